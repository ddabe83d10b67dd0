import { viewOf } from './pcap'
import type { UsbTransfer } from './transfer'

export const USB_CLASS = { cdc: 2, hid: 3, hub: 9, cdcData: 10, vendor: 0xff } as const

export interface UsbInterface {
  readonly number: number
  readonly classCode: number
  /** For HID, 1 is a keyboard and 2 a mouse. */
  readonly protocol: number
  /** Their addresses, with the direction's bit. */
  readonly endpoints: readonly number[]
}

/** What a device said of itself. Each part is there only if the capture has the host asking for it. */
export interface UsbIdentity {
  readonly vendorId?: number
  readonly productId?: number
  /** `bcdUSB` and `bcdDevice`, which tell a maker's chips apart. */
  readonly usbVersion?: number
  readonly release?: number
  readonly classCode?: number
  readonly manufacturer?: string
  readonly product?: string
  readonly serialNumber?: string
  readonly interfaces: readonly UsbInterface[]
}

export const GET_DESCRIPTOR = 6
const DESCRIPTOR = { device: 1, configuration: 2, string: 3, interface: 4, endpoint: 5 } as const
const DEVICE_DESCRIPTOR_BYTES = 18

export const DEVICE_DESCRIPTOR = DESCRIPTOR.device << 8

/** Which descriptor a transfer read: its type in the high byte, and its index in the low one. */
export function descriptorRead({ setup, status }: UsbTransfer): number | undefined {
  return setup?.requestType === 0x80 && setup.request === GET_DESCRIPTOR && status === 'ok'
    ? setup.value
    : undefined
}

function interfacesIn(configuration: Uint8Array): UsbInterface[] {
  const interfaces: (UsbInterface & { endpoints: number[] })[] = []
  for (let at = 0; at < configuration.length;) {
    const [length = 0, type, number = 0, , , classCode, , protocol = 0] = configuration.subarray(at, at + 8)
    if (length < 2) break
    if (type === DESCRIPTOR.interface && classCode !== undefined)
      interfaces.push({ number, classCode, protocol, endpoints: [] })
    if (type === DESCRIPTOR.endpoint) interfaces.at(-1)?.endpoints.push(number)
    at += length
  }
  return interfaces
}

function textIn(descriptor: Uint8Array): string {
  const view = viewOf(descriptor)
  let text = ''
  for (let at = 2; at + 2 <= Math.min(descriptor.length, descriptor[0] ?? 0); at += 2)
    text += String.fromCharCode(view.getUint16(at, true))
  // It is printed in a terminal, where a control character could act.
  return text.replace(/\p{Cc}/gu, '')
}

export function identityOf(descriptors: ReadonlyMap<number, Uint8Array>): UsbIdentity {
  const interfaces = interfacesIn(descriptors.get(DESCRIPTOR.configuration << 8) ?? new Uint8Array(0))
  const device = descriptors.get(DEVICE_DESCRIPTOR)
  if (!device || device.length < DEVICE_DESCRIPTOR_BYTES) return { interfaces }
  const view = viewOf(device)
  const textNamedAt = (at: number): string | undefined => {
    const index = view.getUint8(at)
    const descriptor = index === 0 ? undefined : descriptors.get((DESCRIPTOR.string << 8) | index)
    return descriptor && textIn(descriptor)
  }
  return {
    vendorId: view.getUint16(8, true),
    productId: view.getUint16(10, true),
    usbVersion: view.getUint16(2, true),
    release: view.getUint16(12, true),
    classCode: view.getUint8(4),
    manufacturer: textNamedAt(14),
    product: textNamedAt(15),
    serialNumber: textNamedAt(16),
    interfaces,
  }
}

export function isKeyboardOrMouse({ interfaces }: UsbIdentity): boolean {
  return interfaces.some(({ classCode, protocol }) => classCode === USB_CLASS.hid && protocol !== 0)
}
