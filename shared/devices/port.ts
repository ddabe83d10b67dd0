import type { LineSettings } from '../display/line-settings'
import { findModel } from '../models/registry'
import type { Channel } from '../planner/plan'
import type { UsbMode } from '../profile/profile'

export const HID_PREFIX = 'hid:'
export const VIRTUAL_PORT = 'virtual'
export const VIRTUAL_HID_PORT = `${HID_PREFIX}${VIRTUAL_PORT}`

/** A port as the system lists it. Nothing is opened to learn this. */
export interface PortInfo {
  /** A serial path, `hid:PATH` or `virtual`. */
  readonly port: string
  readonly name?: string
  readonly vendorId?: number
  readonly productId?: number
  readonly serialNumber?: string
  /** Set where the USB identity is that of a known display. */
  readonly model?: string
  /** The models that it may be, where other devices have its ids too. */
  readonly possibleModels?: readonly string[]
  readonly usbMode?: UsbMode
}

/** How to reach a display as it is set now. */
export interface Connection {
  readonly port: string
  readonly line: LineSettings
  /** Wait while the display signals a full buffer. */
  readonly honourDsr?: boolean
  /** The model that the bytes are for. A HID device of another is not opened. */
  readonly model?: string
}

export function isHid(port: string): boolean {
  return port.startsWith(HID_PREFIX) || /^\/dev\/hidraw\d+$/.test(port)
}

export function hidPathOf(port: string): string {
  return port.startsWith(HID_PREFIX) ? port.slice(HID_PREFIX.length) : port
}

/** What a plan for that model sends to the port. */
export function channelOf(port: string, model: string): Channel {
  return isHid(port) && findModel(model).hid?.protocol.kind !== 'stream' ? 'hid' : 'serial'
}

export function isVirtual(port: string): boolean {
  return port === VIRTUAL_PORT || port === VIRTUAL_HID_PORT
}

export function usbModeOf(port: string): UsbMode {
  return isHid(port) ? 'hid' : 'cdc'
}

interface Numbered {
  readonly serialNumber?: string | null
}

/** Windows gives it in capitals, and makes one up with "&" in it for a device that has none. */
export function ownSerialNumber({ serialNumber }: Numbered): string {
  return !serialNumber || serialNumber.includes('&') ? '' : serialNumber.trim().toUpperCase()
}

export function compareSerialNumbers(
  one: Numbered,
  other: Numbered,
): 'same' | 'differ' | 'onlyOne' | 'neither' {
  const first = ownSerialNumber(one)
  const second = ownSerialNumber(other)
  if (first && second) return first === second ? 'same' : 'differ'
  return first || second ? 'onlyOne' : 'neither'
}
