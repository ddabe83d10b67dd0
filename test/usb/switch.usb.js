import assert from 'node:assert/strict'
import { constants, readFileSync } from 'node:fs'
import { open, readdir } from 'node:fs/promises'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { HIDAsync } from 'node-hid'
import { Posua } from './stand-ins/posua.js'
import { hex, until } from './stand-ins/usb-device.js'
import { POSUA, RECIPE, usbTest } from './support.js'

const BY_ID = '/dev/serial/by-id'

async function writeSerial(display, bytes) {
  const port = await open(await display.file(), constants.O_WRONLY | constants.O_NOCTTY)
  await port.write(bytes)
  await port.close()
}

usbTest(
  'a display that returns under a generic name gets its profile, and another one does not',
  async (desk) => {
    const other = new Posua({ mode: 'cdc', serial: 'B2' })
    const whileAway = () => desk.plug(other).then(() => sleep(1500))
    const display = await desk.plug(
      new Posua({ serial: 'A1', maker: '', cdc: { name: 'USB Serial Device' }, whileAway }),
    )
    const recipe = ['--recipe', desk.write('recipe.json', RECIPE)]
    const profile = desk.profile({ welcome: ['For A'], settings: { usbMode: 'cdc' } })
    const { json } = await desk.run(['apply', profile, '--port', await display.port(), ...recipe])
    assert.equal(json.port, await display.port())
    assert.match(display.text, /For A/)
    assert.equal(other.bytes, '')

    display.options.whileAway = () => sleep(500)
    const link = (await readdir(BY_ID)).find((name) => name.includes('A1'))
    const back = await desk.run(['usb-mode', 'hid', '--port', join(BY_ID, link), ...recipe])
    assert.deepEqual(back.json, { status: 'verified', port: await display.port(), mode: 'hid' })
  },
)

usbTest('a switch recorded with tcpdump is learnt, and takes a second display both ways', async (desk) => {
  // Bytes that nothing else in the project knows.
  const firmware = { toCdc: ['02104070', 'read 4', '0220c0de'], toHid: '1b5e4d4f44453d480d' }
  const printer = await desk.plug(
    new Posua({ mode: 'cdc', maker: 'Acme', cdc: { id: '1234:0001', name: 'Printer' } }),
  )
  const recorded = await desk.plug(new Posua({ ...firmware, serial: 'A1' }))
  const capture = join(desk.folder, 'switch.pcap')
  const tcpdump = desk.startProgram('tcpdump', ['-i', 'usbmon0', '-U', '-Z', 'root', '-w', capture])
  await tcpdump.waitFor('stderr', /listening/)

  // The manufacturer's tool, with a till printing beside it.
  const tool = await HIDAsync.open(await recorded.file())
  await tool.sendFeatureReport(hex(firmware.toCdc[0]))
  await writeSerial(printer, 'RECEIPT 1')
  await tool.getFeatureReport(4, 4)
  await tool.sendFeatureReport(hex(firmware.toCdc[2]))
  await tool.close()
  await recorded.restarted
  await writeSerial(recorded, hex(firmware.toHid))
  await until(() => recorded.mode === 'hid')
  await recorded.file()
  await writeSerial(printer, 'RECEIPT 2')
  await until(() => readFileSync(capture).includes('RECEIPT 2'))
  tcpdump.child.kill('SIGINT')
  await tcpdump.finished
  await recorded.unplug()

  const { json: recipe } = await desk.run([
    'learn-switch',
    capture,
    '--model',
    POSUA,
    '--output',
    join(desk.folder, 'recipe.json'),
  ])
  assert.deepEqual(
    recipe.toCdc.steps.map((step) => step.report ?? step.read),
    ['02 10 40 70', 4, '02 20 c0 de'],
  )
  assert.deepEqual(recipe.toHid.steps, [{ serial: '1b 5e 4d 4f 44 45 3d 48 0d' }])

  const second = await desk.plug(new Posua({ ...firmware, serial: 'B2' }))
  const sheet = desk.write('tills.csv', `port,name\n${await second.port()},Till 2`)
  const { json: rows } = await desk.run([
    'batch',
    desk.profile({ welcome: ['{name}'], settings: { usbMode: 'cdc' } }),
    sheet,
  ])
  assert.deepEqual([second.mode, rows[0].notes], ['cdc', []])
  assert.match(second.text, /Till 2/)
  await desk.run(['usb-mode', 'hid', '--port', await second.port()])
  assert.equal(second.mode, 'hid')
  assert.equal(printer.text, 'RECEIPT 1RECEIPT 2')
})
