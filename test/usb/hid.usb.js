import assert from 'node:assert/strict'
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { Posua } from './stand-ins/posua.js'
import { until } from './stand-ins/usb-device.js'
import { GONE } from './stand-ins/usbip.js'
import { POSUA, usbTest } from './support.js'

const LETTER_P = { code: 160, rows: ['####.', '#..#.', '####.', '#....', '#....', '#....', '#....'] }

usbTest('a display with vendor id 0000 is listed, and shows text through a link', async (desk) => {
  const display = await desk.plug(new Posua({ serial: 'A1' }))
  const port = await display.port()
  const { json: ports } = await desk.run(['ports'])
  const { vendorId, productId, serialNumber } = ports.find((listed) => listed.port === port)
  assert.deepEqual([vendorId, productId, serialNumber], [0, 0x132, 'A1'])

  const link = join(desk.folder, 'pole')
  symlinkSync(await display.file(), link)
  const { json } = await desk.run(['show', '--model', POSUA, '--port', `hid:${link}`, 'Hello', 'Total 12.50'])
  assert.deepEqual(display.screen, ['Hello', 'Total 12.50'])
  assert.equal(json.done.filter((label) => label === 'Show the text').length, 1)
})

usbTest('a display that is not ready is asked again, at a bare hidraw path', async (desk) => {
  const display = await desk.plug(new Posua({ busyReads: 3 }))
  const profile = desk.profile({ glyphs: [LETTER_P], screen: ['Hello'] })
  const { code, stdout, stderr } = await desk.start(['apply', profile, '--port', await display.file()])
    .finished
  assert.equal(code, 0, stderr)
  assert.match(stdout, /user characters were read back and verified/)
  assert.deepEqual(display.stored.glyphs[160], [30, 18, 30, 16, 16, 16, 16])
})

usbTest('wrong dots and a pulled cable are noticed, and the third display is verified', async (desk) => {
  const ports = []
  for (const options of [{ wrongDots: true }, { fault: GONE, after: 1 }, {}])
    ports.push(await (await desk.plug(new Posua(options))).port())
  const sheet = desk.write('tills.csv', ['port', ...ports].join('\n'))
  const { json } = await desk.run(['batch', desk.profile({ glyphs: [LETTER_P] }), sheet], { exit: 1 })
  assert.match(json[0].errors[0], /should read/)
  assert.match(json[1].errors[0], /was lost/)
  assert.equal(json[2].status, 'verified')
})

usbTest('a second program is kept off a display until the first has died', async (desk) => {
  const display = await desk.plug(new Posua({ busyReads: Infinity }))
  const port = await display.port()
  const first = desk.start(['apply', desk.profile({ glyphs: [LETTER_P] }), '--port', port])
  await until(() => display.requests.length > 0)
  first.child.kill('SIGSTOP')
  const show = ['show', '--model', POSUA, '--port', port, 'Second']
  assert.match((await desk.run(show, { exit: 1 })).stderr, /in use by another program/)
  assert.deepEqual(display.screen, ['', ''])

  first.child.kill('SIGKILL')
  await first.finished
  await desk.run(show)
  assert.deepEqual(display.screen, ['Second', ''])
})

usbTest('the display passes the conformance run', async (desk) => {
  const display = await desk.plug(new Posua())
  const target = ['--model', POSUA, '--port', await display.port()]
  const { code, stdout, stderr } = await desk.start([
    'check',
    ...target,
    '--only',
    'commands',
    '--stored-writes',
  ]).finished
  assert.equal(code, 0, stderr)
  assert.match(stdout + stderr, / 0 failed/)
})
