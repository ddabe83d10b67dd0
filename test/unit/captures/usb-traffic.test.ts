import { describe, expect, test } from 'vitest'
import { compactHex } from '../../../shared/support/hex'
import { readCapture } from '../../../shared/captures/read-capture'
import { POSUA, ascii } from '../../support/profiles'
import {
  bulkOut,
  getFeature,
  interruptIn,
  pluggedIn,
  setFeature,
  snapped,
  unplugged,
  usbCapture,
} from '../../support/usb-capture'

const HID = { vendorId: 0, productId: 0x0132 }
const CDC = { vendorId: 0, productId: 0x0133, classCode: 10, product: 'POSua LPOS-II-VFD USB CDC' }
const KEY = interruptIn(2, '0000040000000000')
const RECEIPT = bulkOut(6, `1b40 ${ascii('RECEIPT')} 0a 1d564103`)

function read(transfers, source = undefined) {
  const { chunks } = readCapture(usbCapture(transfers), { target: { model: POSUA }, source })
  return Array.from(
    chunks,
    ({ atMs, channel, direction, bytes }) => `${atMs} ${channel} ${direction} ${compactHex(bytes)}`,
  )
}

test('a display is followed from HID to CDC, and other devices are left out', () => {
  const asHid = [...pluggedIn(3, HID), setFeature(3, '0341'), KEY, getFeature(3, '04010000'), unplugged(3)]
  expect(read([...asHid, RECEIPT, ...pluggedIn(4, CDC), bulkOut(4, '42')])).toEqual([
    '0 hid received 0341',
    '20 hid read 04010000',
    '90 serial received 42',
  ])
})

test('a display that was there before the recording is told by its traffic', () => {
  expect(read([KEY, RECEIPT, bulkOut(5, '0c41')])).toEqual(['0 serial received 0c41'])
  expect(read([KEY, RECEIPT, setFeature(5, '0341')])).toEqual(['0 hid received 0341'])
})

test('the only device that was written to is read, with or without a model', () => {
  const plain = [KEY, bulkOut(6, ascii('Tea'))]
  expect(read(plain)).toEqual(['0 serial received 546561'])
  expect([...readCapture(usbCapture(plain)).chunks]).toHaveLength(1)
})

test('where it cannot be told the user is asked, and no traffic is shown', () => {
  const two = [KEY, bulkOut(5, '0c41'), bulkOut(6, '0c42')]
  expect(() => read(two)).toThrow(
    /Choose one:\n--source 1.5 for USB device 1.5\n--source 1.6 for USB device 1.6$/,
  )
  expect(read(two, '1.6')).toEqual(['0 serial received 0c42'])
})

describe('each OUT endpoint is a source', () => {
  const second = (data) => ({ ...bulkOut(5, data), endpoint: 4 })
  const withScale = [bulkOut(5, '0c41'), second('570d'), bulkOut(5, '42')]

  test.each([undefined, '1.5', '1.5.2'])('--source %s reads the display alone', (source) => {
    expect(read(withScale, source)).toEqual(['0 serial received 0c41', '20 serial received 42'])
  })

  test('the other port can be named, and two displays need a choice', () => {
    expect(read(withScale, '1.5.4')).toEqual(['0 serial received 570d'])
    expect(() => read([bulkOut(5, '0c41'), second('0c42')], '1.5')).toThrow(/1\.5\.2[^]*1\.5\.4/)
  })

  test('a device with one endpoint has both ids', () => {
    for (const source of ['1.5', '1.5.2']) expect(read([bulkOut(5, '41')], source)).toHaveLength(1)
  })
})

test('a printer is read if the user names it, or if its traffic is a display’s', () => {
  const printer = pluggedIn(6, { vendorId: 0x04b8, productId: 0x0202, classCode: 7 })
  expect(read([...printer, bulkOut(5, '0c41'), bulkOut(6, '42')], '1.6')).toEqual(['0 serial received 42'])
  expect(read([...printer, bulkOut(5, '41'), RECEIPT])).toEqual(['0 serial received 41'])
  expect(read([...printer, bulkOut(6, '0c41')])).toEqual(['0 serial received 0c41'])
  expect(() => read([...printer, RECEIPT])).toThrow(/such as printers[^]*--source 1\.6/)
})

test.each([
  [{ modified: true }, [0, 10]],
  [{ modified: true, bigEndian: true }, [0, 10]],
  [{ container: 'pcapng', simpleBlocks: true }, [0, 10]],
  [{ container: 'pcapng', simpleBlocks: true, bigEndian: true }, [0, 10]],
  [{ container: 'pcapng', simpleBlocks: true, linkType: 249 }, [undefined, undefined]],
])('%j is read, with the times %j', (form, times) => {
  const { chunks } = readCapture(usbCapture([bulkOut(5, '0c41'), bulkOut(5, '42')], form))
  expect(Array.from(chunks, ({ atMs, bytes }) => [atMs, compactHex(bytes)])).toEqual([
    [times[0], '0c41'],
    [times[1], '42'],
  ])
})

test('a keyboard cannot be chosen, and nothing stands in for a silent display', () => {
  const keyboard = [...pluggedIn(2, { vendorId: 1, productId: 1, protocol: 1 }), KEY, setFeature(2, '0341')]
  expect(() => read([...keyboard, RECEIPT], '1.2')).toThrow(/no traffic to “1.2”/)
  expect(() => read([...pluggedIn(3, HID), bulkOut(6, '0c41')])).toThrow(/Choose one/)
  expect(() => read([...pluggedIn(3, HID), KEY])).toThrow(/empty/)
})

test('a capture of headers alone is refused as cut, not as empty', () => {
  const headers = snapped(usbCapture([bulkOut(5, '0c41')]), 64)
  expect(() => [...readCapture(headers, { target: { model: POSUA }, source: '1.5' }).chunks]).toThrow(
    /only in part/,
  )
})
