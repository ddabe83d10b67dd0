import { joinedBytes } from '../capture'
import { wholeLength, type UsbTransfer } from './transfer'

/** What a transfer means to a HID or CDC device. A report has its id first, which is 0 where the device uses none. */
export type Payload =
  | { readonly kind: 'set-report' | 'get-report'; readonly isFeature: boolean; readonly bytes: Uint8Array }
  | { readonly kind: 'interrupt-out' | 'serial-out' | 'serial-in'; readonly bytes: Uint8Array }

const CLASS_REQUEST = { in: 0xa1, out: 0x21 } as const
const GET_REPORT = 0x01
const SET_REPORT = 0x09
const FEATURE_REPORT = 3

function controlPayload({ setup, data: all, direction }: UsbTransfer): Payload | undefined {
  if (setup?.requestType !== CLASS_REQUEST[direction]) return undefined
  const data = all.subarray(0, setup.length)
  if (setup.request !== (direction === 'in' ? GET_REPORT : SET_REPORT)) return undefined
  return {
    kind: direction === 'in' ? 'get-report' : 'set-report',
    isFeature: setup.value >> 8 === FEATURE_REPORT,
    bytes: (setup.value & 0xff) === 0 ? joinedBytes([Uint8Array.of(0), data]) : data,
  }
}

/** Nothing for requests that only set a device up, nor for interrupt `in`, which is how a keyboard sends its keys. */
export function payloadOf(transfer: UsbTransfer): Payload | undefined {
  const { type, direction, data } = transfer
  if (wholeLength(transfer) === 0) return undefined
  if (type === 'control') return controlPayload(transfer)
  if (type === 'bulk') return { kind: direction === 'out' ? 'serial-out' : 'serial-in', bytes: data }
  return type === 'interrupt' && direction === 'out' ? { kind: 'interrupt-out', bytes: data } : undefined
}
