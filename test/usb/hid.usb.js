import assert from 'node:assert/strict'
import { Posua } from './stand-ins/posua.js'
import { POSUA, usbTest } from './support.js'

const LETTER_P = { code: 160, rows: ['####.', '#..#.', '####.', '#....', '#....', '#....', '#....'] }

usbTest('a display with vendor id 0000 is listed, and shows text', async (desk) => {
  const display = await desk.plug(new Posua({ serial: 'A1' }))
  const port = await display.port()
  const { json: ports } = await desk.run(['ports'])
  const { vendorId, productId, serialNumber } = ports.find((listed) => listed.port === port)
  assert.deepEqual([vendorId, productId, serialNumber], [0, 0x132, 'A1'])

  await desk.run(['show', '--model', POSUA, '--port', port, 'Hello', 'Total 12.50'])
  assert.deepEqual(display.screen, ['Hello', 'Total 12.50'])
})

usbTest('a user character is verified', async (desk) => {
  const display = await desk.plug(new Posua())
  const { json } = await desk.run([
    'apply',
    desk.profile({ glyphs: [LETTER_P] }),
    '--port',
    await display.port(),
  ])
  assert.equal(json.status, 'verified')
  assert.deepEqual(display.stored.glyphs[160], [30, 18, 30, 16, 16, 16, 16])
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
