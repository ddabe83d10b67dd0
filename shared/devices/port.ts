import type { LineSettings } from '../display/line-settings'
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
  readonly usbMode?: UsbMode
}

/** How to reach a display as it is set now. */
export interface Connection {
  readonly port: string
  readonly line: LineSettings
  /** Wait while the display signals a full buffer. */
  readonly honourDsr?: boolean
}

export function channelOf(port: string): Channel {
  return port.startsWith(HID_PREFIX) ? 'hid' : 'serial'
}

export function isVirtual(port: string): boolean {
  return port === VIRTUAL_PORT || port === VIRTUAL_HID_PORT
}

export function usbModeOf(port: string): UsbMode {
  return channelOf(port) === 'hid' ? 'hid' : 'cdc'
}
