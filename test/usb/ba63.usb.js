import assert from 'node:assert/strict'
import { Ba63 } from './stand-ins/ba63.js'
import { usbTest } from './support.js'

const BA63 = 'wincor-ba63'

usbTest('a BA63 is listed once, and shows text through its display interface alone', async (desk) => {
  const display = await desk.plug(new Ba63())
  const firmwarePort = `hid:${await display.file(0)}`
  const port = `hid:${await display.file(1)}`
  const { json: ports } = await desk.run(['ports'])
  assert.deepEqual(
    ports.filter(({ model }) => model === BA63).map((listed) => listed.port),
    [port],
  )

  display.busyAnswers = 3
  await desk.run(['show', '--model', BA63, '--port', port, 'Fresh bread daily 8h', 'Total 12.50'])
  assert.deepEqual(display.screen, ['Fresh bread daily 8h', 'Total 12.50'])

  await desk.run(['show', '--model', BA63, '--port', firmwarePort, 'Hello'], { exit: 1 })
  assert.deepEqual(display.wrongReports, [])
})
