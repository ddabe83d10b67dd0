import { describe, expect, test } from 'vitest'
import { DeviceFault } from '../../shared/support/errors'
import { explainOpenError } from '../../src-main/transports/serial/open-port'
import { SerialLink } from '../../src-main/transports/serial/serial-link'
import { plugIn } from '../support/plug-in'
import { padLines } from '../support/profiles'
import { hasPseudoTerminals } from '../support/pty-display'
import { at, testServices } from '../support/services'

function onPty() {
  const display = plugIn()
  return {
    ...display,
    port: display.path,
    transports: testServices().transports,
    bytesOf: Buffer.from,
    unplug: display.close,
  }
}

function onVirtual(port, usbMode) {
  const { transports, virtual } = testServices()
  virtual.setUp({ usbMode }, 0)
  return {
    port,
    transports,
    bytesOf: (char) => (usbMode === 'hid' ? Uint8Array.of(3, char.charCodeAt(0)) : Buffer.from(char)),
    lines: () => virtual.state.frame.lines,
    unplug: () => virtual.setUp({ usbMode: usbMode === 'hid' ? 'cdc' : 'hid' }, 0),
  }
}

const KINDS = [
  ['virtual serial', () => onVirtual('virtual', 'cdc')],
  ['virtual HID', () => onVirtual('hid:virtual', 'hid')],
  ...(hasPseudoTerminals ? [['serialport on a pseudo-terminal', onPty]] : []),
]

describe.each(KINDS)('a link over %s', (_, setUp) => {
  test('delivers writes in order, and can be opened again after closing', async () => {
    const { transports, port, bytesOf, lines } = setUp()
    for (const word of ['ab', 'cd']) {
      const link = await transports.open(at(port))
      for (const char of word) await link.write(bytesOf(char))
      await link.close()
      // Opening a pseudo-terminal discards what its far end has not read yet.
      await expect.poll(() => lines()[0]).toContain(word)
    }
    expect(lines()).toEqual(padLines('abcd'))
  })

  test('fails a write once it is closed, rather than waiting for ever', async () => {
    const { transports, port, bytesOf } = setUp()
    const link = await transports.open(at(port))
    await link.close()
    await expect(link.write(bytesOf('x'))).rejects.toBeInstanceOf(DeviceFault)
  })

  test('fails a write once the device is gone, and still closes', async () => {
    const { transports, port, bytesOf, unplug } = setUp()
    const link = await transports.open(at(port))
    unplug()
    await expect(link.write(bytesOf('x'))).rejects.toBeInstanceOf(DeviceFault)
    await expect(link.close()).resolves.toBeUndefined()
  })
})

describe.runIf(hasPseudoTerminals)('a serial port', () => {
  test('that is in use, missing or an ordinary file has its own message', async () => {
    const { transports, port } = onPty()
    const { folder } = testServices()
    const holder = await transports.open(at(port))
    await expect(transports.open(at(port))).rejects.toThrow(
      /in use by another program. Close the POS program/,
    )
    await holder.close()
    await expect(transports.open(at(folder.pathOf('ttyGone')))).rejects.toThrow(
      /was not found. Check the cable/,
    )
    await expect(transports.open(at(folder.write('notes.txt', 'mine')))).rejects.toThrow(/not a serial port/)
  })

  test.each(['mark', 'space'])('is refused %s parity, which only Windows has', async (parity) => {
    const { transports, port } = onPty()
    await expect(transports.open(at(port, { baud: 9600, parity }))).rejects.toThrow(
      /Only Windows can use .* Choose one of: none, even, odd\./,
    )
  })

  test('without modem lines counts as ready when DSR is honoured', async () => {
    const { transports, port, lines } = onPty()
    const link = await transports.open({ ...at(port), honourDsr: true })
    await link.write(Buffer.from('ok'))
    await link.close()
    await expect.poll(lines).toEqual(padLines('ok'))
  })
})

test.each([
  ['Error: Permission denied, cannot open /dev/ttyUSB0', 'port.forbidden'],
  ['Opening COM3: Access denied', 'port.busy'],
  ['Error: Device or resource busy, cannot open /dev/ttyUSB0', 'port.busy'],
  ['Opening COM9: File not found', 'port.missing'],
  ['Opening /DEV/TTYUSB0: Unknown error code 3', 'port.missing'],
  ['Opening COM3: Unknown error code 31', 'port.cannotOpen'],
])('serialport’s "%s" is understood', (detail, key) => expect(explainOpenError('P', detail).key).toBe(key))

describe('at the serialport boundary', () => {
  function fakePort(readsDsr) {
    const calls = []
    const note = (name) => async (argument) =>
      void calls.push([name, argument?.length ?? argument].filter(Boolean))
    const port = Object.fromEntries(
      ['write', 'drain', 'update', 'set', 'close'].map((name) => [name, note(name)]),
    )
    const open = async (_, line) => (
      calls.push(['open', line]),
      { ...port, get: async () => ({ dsr: readsDsr(calls) }) }
    )
    return { calls, open }
  }
  const FAST = { baud: 115200, parity: 'none' }

  test('a new baud rate is an update, and a new parity a reopening, each with DTR and RTS raised', async () => {
    const { calls, open } = fakePort()
    const link = await SerialLink.open(at('P'), { open })
    await link.setLine({ baud: 19200, parity: 'none' })
    await link.setLine({ baud: 19200, parity: 'odd' })
    const raised = ['set', { dtr: true, rts: true }]
    expect(calls.slice(1)).toEqual([
      raised,
      ['update', { baudRate: 19200 }],
      raised,
      ['close'],
      ['open', { baud: 19200, parity: 'odd' }],
      raised,
    ])
  })

  test('a long write stops at the chunk where DSR goes low', async () => {
    const { calls, open } = fakePort((seen) => !seen.some(([name]) => name === 'write'))
    const link = await SerialLink.open({ ...at('P', FAST), honourDsr: true }, { open, stallMs: 50 })
    await expect(link.write(new Uint8Array(200))).rejects.toThrow(/not ready/)
    expect(calls.slice(2)).toEqual([['write', 64], ['drain']])
  })
})
