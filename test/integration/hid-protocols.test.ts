import { describe, expect, test, vi } from 'vitest'
import { english } from '../../shared/support/messages/english'
import { spacedHex } from '../../shared/support/hex'
import { bytes } from '../support/emulator'
import { useFakeClock } from '../support/fake-clock'
import { POSUA, padLines, profile } from '../support/profiles'
import { at, testServices } from '../support/services'

useFakeClock()

const BA63 = 'wincor-ba63'
const BA63_ID = { vendorId: 0x0aa7, productId: 0x0200 }
const READY = '04 00 00 00'
const BUSY = '04 80 00 00'

/** A BA63 that gives these answers, and then the last one for ever. */
function withBa63(answers = [READY]) {
  const written = []
  const handle = {
    write: async (report) => written.push(spacedHex(report)),
    read: async () => bytes(answers.length > 1 ? answers.shift() : answers[0]),
    close: async () => undefined,
  }
  const open = vi.fn(async () => handle)
  const list = async () => [0, 1].map((number) => ({ ...BA63_ID, path: `if${number}`, interface: number }))
  return { written, open, ...testServices({ hid: { list, open }, listSerial: async () => [] }) }
}

/** As hidapi takes it: id 00, then 32 bytes. */
const report = (hex) => `00 ${hex}`.padEnd(33 * 3 - 1, ' 00')
const show = (model) => ({ kind: 'show', profile: profile(model, { screen: ['Hello'] }) })

describe.concurrent('a BA63 over USB', () => {
  test('gets its serial bytes, 29 to a report', async () => {
    const { transports, written } = withBa63()
    const link = await transports.open(at('hid:if1'))
    await link.write(bytes(`1B 5B 32 4A "${'A'.repeat(26)}"`))
    expect(written).toEqual([report(`02 00 1D 1B 5B 32 4A${' 41'.repeat(25)}`), report('02 00 01 41')])
  })

  test('is asked for its status while it is busy, and is not sent the bytes twice', async () => {
    const { transports, written } = withBa63([BUSY, '04 20 00 00', READY])
    await (await transports.open(at('hid:if1'))).write(bytes('41'))
    expect(written).toEqual([report('02 00 01 41'), report('00 20'), report('00 20')])
  })

  test('fails the write if it stays busy', async () => {
    const { status, reasons } = await withBa63([BUSY]).devices.run(at('hid:if1'), show(BA63))
    expect([status, english(reasons[0])]).toEqual(['failed', expect.stringContaining(BUSY)])
  })

  test.for([
    ['on its firmware interface', 'hid:if0', BA63, /No display in HID mode/],
    ['for another model’s reports', 'hid:if1', POSUA, /BA63.*, not a POSUA/],
  ])('is not opened %s', async ([, port, model, reason]) => {
    const { devices, open } = withBa63()
    const { reasons } = await devices.run(at(port), show(model))
    expect(english(reasons[0])).toMatch(reason)
    expect(open).not.toHaveBeenCalled()
  })

  test('is told by its usage where the system gives no interface number', async () => {
    const list = async () => [
      { ...BA63_ID, path: 'unknown', interface: -1 },
      { ...BA63_ID, path: 'other', interface: -1, usagePage: 0xff45, usage: 0x2101 },
      { ...BA63_ID, path: 'display', interface: -1, usagePage: 0xff45, usage: 0x2400 },
    ]
    const { ports } = await testServices({ hid: { list }, listSerial: async () => [] }).transports.list()
    expect(ports.map(({ port }) => port)).toEqual(['virtual', 'hid:display'])
  })

  test('has a virtual twin', async () => {
    const { transports, devices } = testServices()
    transports.virtual.setUp({ model: BA63, usbMode: 'hid' }, 0)
    await devices.run(at('hid:virtual'), show(BA63))
    expect(transports.virtual.state.frame.lines).toEqual(padLines('Hello'))
  })
})

test('a serial port is named by its USB ids, and an id that other devices share is only a hint', async () => {
  const listSerial = async () => [
    { port: 'COM3', vendorId: 0x03f0, productId: 0x3524 },
    { port: 'COM4', vendorId: 0x1208, productId: 0x0780 },
    { port: 'COM5', vendorId: 0x0403, productId: 0x6001 },
    { port: 'COM6', vendorId: 0x03f0, productId: 0x0001, name: 'Printer' },
  ]
  const { ports } = await testServices({ listSerial }).transports.list()
  expect(ports.slice(1).map(({ model, possibleModels }) => [model, possibleModels])).toEqual([
    ['hp-ld220', undefined],
    ['epson-dm-d110', undefined],
    [undefined, ['bixolon-bcd1100']],
    [undefined, undefined],
  ])
})
