import { describe, expect, test } from 'vitest'
import { compactHex } from '../../../shared/support/hex'
import { settingsRequestOf } from '../../../shared/captures/usb/adapter-requests'
import { payloadOf } from '../../../shared/captures/usb/payload'
import { readUsbRecording } from '../../../shared/captures/usb/recording'
import {
  bulkOut,
  getFeature,
  interruptIn,
  pluggedIn,
  setFeature,
  unplugged,
  usbCapture,
} from '../../support/usb-capture'

const HID = { vendorId: 0, productId: 0x0132, product: 'LPOS-VFD' }
const CDC = { vendorId: 0x1234, productId: 0x5678, classCode: 10 }

const SWITCH = [
  ...pluggedIn(3, HID),
  getFeature(3, '04010000'),
  interruptIn(2, '0000040000000000'),
  setFeature(3, '02aa55cd'),
  unplugged(3),
  ...pluggedIn(4, CDC),
  { address: 4, setup: '21 20 0000 0000 0700', data: '004b0000 00 02 08' },
  bulkOut(4, '0c41'),
]

function payloadsOf(recording, device) {
  return [...recording.transfersOf(device)].flatMap((transfer) => {
    const payload = payloadOf(transfer)
    return payload ? [[transfer.atMs, payload.kind, compactHex(payload.bytes)]] : []
  })
}

const FORMS = ['pcap', 'pcapng'].flatMap((container) =>
  [189, 220, 249].flatMap((linkType) =>
    [false, true].flatMap((bigEndian) =>
      [false, true].map((nanoseconds) => ({ container, linkType, bigEndian, nanoseconds })),
    ),
  ),
)

test.each(FORMS)('a display leaves and returns in %j', (form) => {
  const recording = readUsbRecording(usbCapture(SWITCH, form))
  const [before, keyboard, after] = recording.devices
  expect(recording.devices).toMatchObject([
    { ...HID, bus: 1, address: 3, hasArrived: true, leftMs: 71, interfaces: [{ classCode: 3 }] },
    { address: 2, hasArrived: false, leftMs: undefined },
    { vendorId: 0x1234, productId: 0x5678, address: 4, hasArrived: true, firstMs: 80 },
  ])
  expect(payloadsOf(recording, before)).toEqual([
    [40, 'get-report', '04010000'],
    [60, 'set-report', '02aa55cd'],
  ])
  expect(payloadsOf(recording, keyboard)).toEqual([])
  expect(payloadsOf(recording, after)).toEqual([[120, 'serial-out', '0c41']])
  expect(
    [...recording.transfersOf(after)].flatMap((each) => settingsRequestOf(each, after) ?? []),
  ).toMatchObject([{ settings: { baud: 19200, parity: 'even' } }])
})

describe('one address', () => {
  const devicesOf = (transfers) => readUsbRecording(usbCapture(transfers, { linkType: 249 })).devices

  test('is two devices where Windows gives it out again', () => {
    const there = pluggedIn(3, { ...HID, injected: true })
    expect(devicesOf([...there, setFeature(3, '02aa55cd'), ...pluggedIn(3, CDC)])).toMatchObject([
      { productId: 0x0132, hasArrived: false, leftMs: 41 },
      { productId: 0x5678, hasArrived: true, leftMs: undefined },
    ])
  })

  test('stays one device when a program only asks who it is, or one transfer fails', () => {
    const asked = pluggedIn(3, HID)[0]
    const transfers = [bulkOut(3, '41'), asked, unplugged(3), bulkOut(3, '42')]
    expect(devicesOf(transfers)).toMatchObject([{ productId: 0x0132, hasArrived: false, leftMs: undefined }])
  })
})

test.each(['pcap', 'pcapng'])('a cut %s file is refused', (container) => {
  expect(() => readUsbRecording(usbCapture(SWITCH, { container }).subarray(0, -5))).toThrow(/cut short/)
})

test('a USB capture from another recorder is refused by name', () => {
  expect(() => readUsbRecording(usbCapture(SWITCH, { linkType: 266 }))).toThrow(/macOS/)
})

test('a capture of a network card is refused', () => {
  expect(() => readUsbRecording(usbCapture(SWITCH, { linkType: 1 }))).toThrow(/no USB traffic/)
})
