import { expect, test } from 'vitest'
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

test('where it cannot be told the user is asked, and no traffic is shown', () => {
  const asked = /^It does not show[^\n]*\n--source 1.6 for USB device 1.6$/
  expect(() => read([KEY, RECEIPT])).toThrow(asked)
  expect(() => read([bulkOut(5, '0c41'), bulkOut(6, '0c42')])).toThrow(/1\.5[^]*1\.6/)
  expect(read([bulkOut(5, '0c41'), bulkOut(6, '0c42')], '1.6')).toEqual(['0 serial received 0c42'])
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
