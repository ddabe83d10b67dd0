import assert from 'node:assert/strict'
import { Posua } from './stand-ins/posua.js'
import { until } from './stand-ins/usb-device.js'
import { GONE, SILENCE } from './stand-ins/usbip.js'
import { showing, usbTest } from './support.js'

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

usbTest(
  'serve lists ports while displays stall, follows one that is mirrored, and stops when told',
  async (desk) => {
    const stalled = []
    for (let count = 0; count < 4; count++)
      stalled.push(await desk.plug(new Posua({ mode: 'cdc', fault: SILENCE })))
    const mirrored = await desk.plug(new Posua({ mode: 'cdc', serial: 'M1' }))
    const server = await desk.serve()
    const writes = stalled.map(async (display) => server.call(...showing(await display.port(), 'Hello')))
    await until(() => stalled.every(({ bytes }) => bytes))
    const { ports } = await server.call('ports.list')
    assert.equal(ports.filter(({ port }) => port.includes('ttyACM')).length, 5)
    for (const { reasons } of await Promise.all(writes)) assert.equal(reasons[0].key, 'port.stalled')

    const from = await mirrored.port()
    await server.call(...showing(from, 'Typing', { mirror: true }))
    // Mirroring holds the old name, as long as the program has not seen the display go.
    server.child.kill('SIGSTOP')
    await mirrored.unplug()
    await mirrored.plug()
    const to = await mirrored.port()
    server.child.kill('SIGCONT')
    assert.notEqual(to, from)
    assert.deepEqual(await server.event('ports.moved'), { from, to })
    await server.call(...showing(to, 'Still typing', { mirror: true }))
    assert.match(mirrored.text, /Still typing/)

    server.child.kill('SIGTERM')
    assert.equal((await server.finished).code, 0)
  },
)
