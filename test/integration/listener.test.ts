import { appendFileSync, existsSync } from 'node:fs'
import { describe, expect, onTestFinished, test } from 'vitest'
import { DEFAULT_LINE } from '../../shared/display/line-settings'
import { Listener } from '../../src-main/bench/listener'
import { VirtualDisplay } from '../../src-main/transports/virtual/virtual-display'
import { plugIn } from '../support/plug-in'
import { padLines } from '../support/profiles'
import { hasPseudoTerminals } from '../support/pty-display'
import { scratchFolder } from '../support/scratch'

function setUp() {
  const scratch = scratchFolder()
  const display = new VirtualDisplay()
  const listener = new Listener(display, scratch.pathOf('display'))
  const traffic = []
  listener.traffic.subscribe((chunk) => traffic.push(chunk))
  onTestFinished(() => listener.stop().then(scratch.remove))
  return { display, listener, traffic, lines: () => display.state.frame.lines }
}

describe.runIf(hasPseudoTerminals)('listen mode', () => {
  test('takes writes far faster than a wire, at any baud rate, and loses none', async () => {
    const { display, listener, traffic, lines } = setUp()
    display.setUp({ line: { baud: 300, parity: 'even' } })
    const path = await listener.start(DEFAULT_LINE)
    const sales = Array.from({ length: 100 }, (_, sale) => `\x0cSale\x0d\x0a${sale + 1}`)
    for (const sale of sales) appendFileSync(path, sale)

    await expect.poll(lines, { timeout: 10_000 }).toEqual(padLines('Sale', '100'))
    expect(Buffer.concat(traffic.map(({ bytes }) => bytes)).toString()).toBe(sales.join(''))
    expect(traffic[0]).toMatchObject({ port: path, direction: 'received' })
    await listener.stop()
    expect(existsSync(path)).toBe(false)
  })

  test.each([
    ['as bytes arrive', (unplug) => unplug()],
    ['in silence', (unplug) => setTimeout(unplug, 600)],
  ])('listens on a serial port, and says when that is lost %s', async (_, afterBytes) => {
    const { listener, lines } = setUp()
    const cable = plugIn()
    const lost = new Promise((resolve) => listener.lost.subscribe(resolve))
    listener.traffic.subscribe(() => afterBytes(cable.close))
    await listener.start(DEFAULT_LINE, cable.path)
    cable.send('Hello')

    expect((await lost).message).toMatch(/was lost.*listen again/)
    expect([listener.path, lines()]).toEqual([undefined, padLines('Hello')])
  })

  test('refuses a port that is no serial one', async () => {
    await expect(setUp().listener.start(DEFAULT_LINE, 'virtual')).rejects.toThrow(/cannot listen on virtual/)
  })
})
