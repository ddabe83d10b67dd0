import { recogniseSerial, sameId } from '../devices/recognise'
import type { Model } from '../models/model'
import type { UsbMode } from '../profile/profile'
import { cached } from '../support/collections'
import { Refusal } from '../support/errors'
import { msg } from '../support/messages/message'
import { GET_DESCRIPTOR, USB_CLASS } from '../captures/usb/descriptors'
import type { UsbDevice, UsbRecording } from '../captures/usb/recording'
import type { UsbTransfer } from '../captures/usb/transfer'
import { requestsIn, type Requests } from './requests'

/** A display restarts soon after the request that switches it. */
const LEAVES_WITHIN_MS = 10_000
/** Each costs one pass through the file. */
const MOST_DEVICES_READ = 64
const PORT_STATUS_REQUEST = 0xa3

/** A hub's answer that one of its ports has changed, and is now empty. */
function showsEmptiedPort({ setup, data }: UsbTransfer): boolean {
  const [status = 1, , change = 0] = data
  return setup?.requestType === PORT_STATUS_REQUEST && (status & 1) === 0 && (change & 1) === 1
}

/** What one capture can tell about each of its devices, as a display of one model. */
export class Witness {
  readonly devices: readonly UsbDevice[]
  private readonly requests = new Map<UsbDevice, Requests>()
  private readonly emptiedPorts = new Map<UsbDevice, number[]>()

  constructor(
    private readonly recording: UsbRecording,
    private readonly model: Model,
  ) {
    this.devices = recording.devices.filter(({ isHub }) => !isHub)
  }

  requestsTo(device: UsbDevice): Requests {
    return cached(this.requests, device, () => requestsIn(device, this.transfersOf(device)))
  }

  /** Its ids or its name are the model's. */
  recognises(device: UsbDevice): boolean {
    const name = `${device.manufacturer ?? ''} ${device.product ?? ''}`
    return this.hasHidId(device) || recogniseSerial({ name }).model === this.model.id
  }

  /** Nothing for a device that cannot be the display. One that was there before the capture is told by what it is sent. */
  modeOf(device: UsbDevice): UsbMode | undefined {
    if (device.vendorId === undefined) return this.requestsTo(device).mode
    if (this.hasHidId(device)) return 'hid'
    const classes = [device.classCode, ...device.interfaces.map(({ classCode }) => classCode)]
    const isSerialPort = classes.includes(USB_CLASS.cdc) || classes.includes(USB_CLASS.cdcData)
    return isSerialPort || this.recognises(device) ? 'cdc' : undefined
  }

  /** Whether it left soon after its last write. A hub says only that something left, not what. */
  signOfLeaving(device: UsbDevice): 'own' | 'hub' | undefined {
    const { lastWriteMs } = this.requestsTo(device)
    const latestMs = lastWriteMs + LEAVES_WITHIN_MS
    if (device.leftMs !== undefined) return device.leftMs <= latestMs ? 'own' : undefined
    const hubs = this.recording.devices.filter(({ isHub, bus }) => isHub && bus === device.bus)
    const times = hubs.flatMap((hub) => cached(this.emptiedPorts, hub, () => this.timesEmptied(hub)))
    return times.some((atMs) => atMs >= lastWriteMs && atMs <= latestMs) ? 'hub' : undefined
  }

  /** A short snapshot length leaves the devices without their ids. */
  hasCutDescriptors(): boolean {
    for (const [, { setup, missingBytes }] of this.recording.transfers())
      if (setup?.request === GET_DESCRIPTOR && missingBytes > 0) return true
    return false
  }

  private timesEmptied(hub: UsbDevice): number[] {
    const times: number[] = []
    for (const transfer of this.transfersOf(hub)) if (showsEmptiedPort(transfer)) times.push(transfer.endMs)
    return times
  }

  private hasHidId(device: UsbDevice): boolean {
    return this.model.hid !== undefined && sameId(this.model.hid, device)
  }

  private transfersOf(device: UsbDevice): Iterable<UsbTransfer> {
    if (this.requests.size + this.emptiedPorts.size >= MOST_DEVICES_READ)
      throw new Refusal(msg('learn.crowded'))
    return this.recording.transfersOf(device)
  }
}
