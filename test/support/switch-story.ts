// A manufacturer's tool switching a display, as USB transfers. The bytes are made up.
import { bulkOut, getFeature, pluggedIn, setFeature, unplugged } from './usb-capture'

export const AS_HID = { vendorId: 0, productId: 0x132, product: 'LPOS-VFD' }
export const AS_CDC = { vendorId: 0, productId: 0x133, classCode: 2, product: 'POSua LPOS-II-VFD USB CDC' }
export const RECEIPT = '52 45 43 45 49 50 54'

/** What the two stories below teach. */
export const TO_CDC = {
  steps: [{ report: '07 c0 de', waitMs: 40 }, { read: 8, length: 3, waitMs: 250 }, { report: '02 11 22 33' }],
  expect: { vendorId: '0000', productId: '0133' },
}
export const TO_HID = {
  steps: [{ serial: '1b 7e', waitMs: 80 }, { serial: '48 0d' }],
  expect: { vendorId: '0000', productId: '0132' },
}

export const receipt = (address) => bulkOut(address, RECEIPT)

export const switchToCdc = (address, nextAddress, meanwhile = [unplugged(address)]) => [
  setFeature(address, '07 c0 de'),
  { ...getFeature(address, '08 12 34'), afterMs: 40 },
  { ...setFeature(address, '02 11 22 33'), afterMs: 250 },
  meanwhile,
  pluggedIn(nextAddress, AS_CDC),
]

export const switchToHid = (address, nextAddress, meanwhile = [unplugged(address)]) => [
  bulkOut(address, '1b 7e'),
  { ...bulkOut(address, '48 0d'), afterMs: 80 },
  meanwhile,
  pluggedIn(nextAddress, AS_HID),
]

/** Each transfer takes 1 ms, and begins `afterMs` after the one before it has ended. */
export function inOrder(story) {
  let endMs = 0
  return story.flat(Infinity).map(({ afterMs = 1, ...transfer }) => {
    const atMs = endMs + afterMs
    endMs = atMs + 1
    return { ...transfer, atMs }
  })
}
