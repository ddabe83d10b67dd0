import assert from 'node:assert/strict'
import { Posua } from './stand-ins/posua.js'
import { GONE, SILENCE } from './stand-ins/usbip.js'
import { usbTest } from './support.js'

usbTest(
  'stalled and unplugged CDC displays cost only their own writes, and the command exits',
  async (desk) => {
    // More of them stall than libuv has threads.
    const faults = [...Array(5).fill(SILENCE), GONE, undefined]
    const displays = []
    for (const fault of faults) displays.push(await desk.plug(new Posua({ mode: 'cdc', fault, after: 8 })))
    const rows = await Promise.all(
      displays.map(async (display, index) => `${await display.port()},Till ${index}`),
    )
    const sheet = desk.write('tills.csv', ['port,name', ...rows].join('\n'))

    const batch = desk.start(['batch', desk.profile({ welcome: ['{name}'] }), sheet, '--json'])
    await batch.waitFor('stdout', /\]\n/)
    const reportedAt = performance.now()
    const { code, stdout } = await batch.finished
    assert.ok(performance.now() - reportedAt < 20_000, 'the exit waited for the kernel’s 30 s close')
    assert.equal(code, 1)

    const results = JSON.parse(stdout)
    for (const { errors } of results.slice(0, 5)) assert.match(errors[0], /stopped taking data/)
    assert.match(results[5].errors[0], /was lost/)
    assert.equal(results[6].status, 'sent')
    assert.match(displays[6].text, /Till 6/)
  },
)
