import { recogniseSerial, sameId } from '../../devices/recognise'
import type { Model } from '../../models/model'
import { MODELS } from '../../models/registry'
import { hexId } from '../../support/hex'
import { msg } from '../../support/messages/message'
import type { Source } from '../capture'
import { USB_CLASS, isKeyboardOrMouse } from '../usb/descriptors'
import type { UsbDevice } from '../usb/recording'

const DISPLAY_CLASSES: readonly number[] = [USB_CLASS.hid, USB_CLASS.cdc, USB_CLASS.cdcData, USB_CLASS.vendor]

/** The model that a device says it is. */
export function modelOf({ vendorId, productId, manufacturer, product }: UsbDevice): Model | undefined {
  if (vendorId === undefined || productId === undefined) return undefined
  const ids = { vendorId, productId }
  const serial = recogniseSerial({ ...ids, name: `${manufacturer} ${product}` }).model
  return MODELS.find(({ id, hid }) => id === serial || (hid && sameId(hid, ids)))
}

/** Its descriptors say that it is a keyboard, a mouse, a printer, a disk or the like. */
function isOtherKind(device: UsbDevice): boolean {
  const { interfaces } = device
  if (isKeyboardOrMouse(device)) return true
  return interfaces.length > 0 && !interfaces.some(({ classCode }) => DISPLAY_CLASSES.includes(classCode))
}

function nameOf({ vendorId, productId, product }: UsbDevice): string {
  const ids = [vendorId, productId].flatMap((id) => (id === undefined ? [] : hexId(id).toUpperCase()))
  return [ids.join(':'), product].filter(Boolean).join(' ')
}

/** A display that was plugged in again, or changed its USB mode, stays one source. */
export function deviceSources(
  devices: readonly UsbDevice[],
  model: Model | undefined,
): Map<UsbDevice, Source> {
  const sources = new Map<UsbDevice, Source>()
  const uses = new Map<string, number>()
  let display: UsbDevice | undefined
  const isOther = (device: UsbDevice): boolean => !modelOf(device) && isOtherKind(device)
  // Other kinds of device are numbered last, so they do not change the id of a display at the same address.
  for (const device of [...devices.filter((each) => !isOther(each)), ...devices.filter(isOther)]) {
    if (device.isHub) continue
    const own = modelOf(device)
    const isIdentified = own !== undefined && own === (model ?? own)
    const hasReturned =
      isIdentified &&
      device.hasArrived &&
      display &&
      display.lastMs <= device.firstMs &&
      display.serialNumber === device.serialNumber
    const earlier = hasReturned && display ? sources.get(display) : undefined
    const address = `${device.bus}.${device.address}`
    const use = (uses.get(address) ?? 0) + 1
    uses.set(address, use)
    const id = use === 1 ? address : `${address}-${use}`
    const name = nameOf(device)
    const label = msg(name ? 'source.usbNamed' : 'source.usb', { address, name })
    sources.set(device, earlier ?? { id, label, isIdentified, isOtherKind: isOther(device) })
    if (isIdentified) display = device
  }
  return sources
}

/** Each OUT endpoint of a device that uses several is a source, with the id `BUS.ADDRESS.ENDPOINT` as in Wireshark. */
export function endpointSource(whole: Source, { outEndpoints }: UsbDevice, endpoint: number): Source {
  if (outEndpoints.length <= 1) return { ...whole, otherId: `${whole.id}.${outEndpoints[0] ?? 0}` }
  const label = msg('source.endpoint', { device: whole.label, endpoint })
  return { ...whole, id: `${whole.id}.${endpoint}`, otherId: whole.id, label }
}
