import { recogniseSerial, sameId } from '../../devices/recognise'
import { DEFAULT_LINE, type LineSettings } from '../../display/line-settings'
import type { Model } from '../../models/model'
import { MODELS } from '../../models/registry'
import { hexId } from '../../support/hex'
import { msg } from '../../support/messages/message'
import type { Chunk } from '../capture'
import { USB_CLASS, isKeyboardOrMouse } from '../usb/descriptors'
import { payloadOf, type Payload } from '../usb/payload'
import type { UsbDevice, UsbRecording } from '../usb/recording'
import type { TransferStatus } from '../usb/transfer'
import { received, type Source, type Write } from './format'

const DISPLAY_CLASSES: readonly number[] = [USB_CLASS.hid, USB_CLASS.cdc, USB_CLASS.cdcData, USB_CLASS.vendor]
/** A display that restarts on a command may not acknowledge it. */
const DELIVERED: readonly TransferStatus[] = ['ok', 'unfinished', 'gone']

/** The model that a device says it is. */
function modelOf({ vendorId, productId, manufacturer, product }: UsbDevice): Model | undefined {
  if (vendorId === undefined || productId === undefined) return undefined
  const ids = { vendorId, productId }
  const serial = recogniseSerial({ ...ids, name: `${manufacturer} ${product}` }).model
  return MODELS.find(({ id, hid }) => id === serial || (hid && sameId(hid, ids)))
}

/** Not a hub, nor by its own account a keyboard, a mouse, a printer or a disk. */
function mayBeDisplay(device: UsbDevice): boolean {
  const { isHub, interfaces } = device
  if (isHub || isKeyboardOrMouse(device)) return false
  return interfaces.length === 0 || interfaces.some(({ classCode }) => DISPLAY_CLASSES.includes(classCode))
}

function nameOf({ vendorId, productId, product }: UsbDevice): string {
  const ids = [vendorId, productId].flatMap((id) => (id === undefined ? [] : hexId(id).toUpperCase()))
  return [ids.join(':'), product].filter(Boolean).join(' ')
}

/** A display that was plugged in again, or changed its USB mode, stays one source. */
function sourcesOf(devices: readonly UsbDevice[], model: Model | undefined): Map<UsbDevice, Source> {
  const sources = new Map<UsbDevice, Source>()
  const uses = new Map<string, number>()
  let display: UsbDevice | undefined
  for (const device of devices) {
    const own = modelOf(device)
    const isNamed = own !== undefined && own === (model ?? own)
    if (!own && !mayBeDisplay(device)) continue
    const hasReturned =
      isNamed &&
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
    sources.set(device, earlier ?? { id, label, isNamed, isDoubtful: !own })
    if (isNamed) display = device
  }
  return sources
}

function chunkOf(payload: Exclude<Payload, { kind: 'line' }>, model: Model | undefined): Chunk | undefined {
  const { kind, bytes } = payload
  if (kind === 'serial-out') return received(bytes)
  if ('isFeature' in payload && payload.isFeature)
    return { ...received(bytes), channel: 'hid', direction: kind === 'get-report' ? 'read' : 'received' }
  const protocol = model?.hid?.protocol
  if (protocol?.kind !== 'stream' || kind === 'serial-in' || kind === 'get-report') return undefined
  // These reports have no id, so the zero that stands for one is not theirs.
  return received(protocol.unwrap(kind === 'set-report' ? bytes.subarray(1) : bytes))
}

/** What was sent to each device that could be a display. Keys, scans and whatever else came from one are left out. */
export function* usbWrites(recording: UsbRecording, model: Model | undefined): Generator<Write> {
  const sources = sourcesOf(recording.devices, model)
  const models = new Map(recording.devices.map((device) => [device, modelOf(device) ?? model]))
  const lines = new Map<UsbDevice, LineSettings>()
  // A display that was sent nothing is still the display, and another device must not stand in for it.
  for (const source of sources.values())
    if (source.isNamed) yield { source, chunk: received(new Uint8Array(0)) }
  for (const [device, transfer] of recording.transfers()) {
    const source = sources.get(device)
    const payload = source && DELIVERED.includes(transfer.status) ? payloadOf(transfer) : undefined
    if (payload?.kind === 'line') lines.set(device, payload.line)
    const chunk = payload && payload.kind !== 'line' ? chunkOf(payload, models.get(device)) : undefined
    if (!chunk) continue
    yield {
      source,
      chunk: { ...chunk, atMs: transfer.atMs, line: lines.get(device) ?? model?.factoryLine ?? DEFAULT_LINE },
      fault: transfer.missingBytes > 0 ? msg('dump.usbCut', { seconds: transfer.atMs / 1000 }) : undefined,
    }
  }
}
