import { DEFAULT_LINE } from '../../display/line-settings'
import type { Model } from '../../models/model'
import { MODELS } from '../../models/registry'
import { cached } from '../../support/collections'
import { msg } from '../../support/messages/message'
import type { Chunk, Source } from '../capture'
import { AdapterPorts } from '../usb/adapter-ports'
import { isKeyboardOrMouse } from '../usb/descriptors'
import { payloadOf, type Payload } from '../usb/payload'
import type { UsbDevice, UsbRecording } from '../usb/recording'
import type { TransferStatus, UsbTransfer } from '../usb/transfer'
import { received, withSettings, type Write } from './format'
import { deviceSources, endpointSource, modelOf } from './usb-sources'

/** A display that restarts on a command may not acknowledge it. */
const DELIVERED: readonly TransferStatus[] = ['ok', 'unfinished', 'gone']

/** The serial bytes inside an output report. Without a model, any model's protocol may be the one. */
function bytesInReport(report: Uint8Array, model: Model | undefined): Uint8Array | undefined {
  return (model ? [model] : MODELS)
    .flatMap(({ hid }) => (hid?.protocol.kind === 'stream' ? [hid.protocol.unwrap(report)] : []))
    .find((bytes) => bytes.length > 0)
}

/** Turns one device's transfers into writes. */
class DeviceWrites {
  private readonly ports: AdapterPorts
  private readonly sources = new Map<number, Source>()
  private readonly ownModel: Model | undefined

  constructor(
    private readonly device: UsbDevice,
    private readonly source: Source,
    private readonly chosenModel: Model | undefined,
  ) {
    this.ports = new AdapterPorts(device)
    this.ownModel = modelOf(device)
  }

  sourceAt(endpoint: number): Source {
    return cached(this.sources, endpoint, () => endpointSource(this.source, this.device, endpoint))
  }

  writeOf(transfer: UsbTransfer): Write | undefined {
    const { endpoint, atMs, isTimed, missingBytes } = transfer
    this.ports.follow(transfer)
    const payload = payloadOf(transfer)
    const chunk = payload && this.chunkOf(payload, transfer)
    if (!chunk) return undefined
    return {
      source: this.sourceAt(endpoint),
      chunk: { ...chunk, atMs: isTimed ? atMs : undefined },
      fault: missingBytes > 0 ? msg('dump.usbCut', { seconds: atMs / 1000 }) : undefined,
    }
  }

  private chunkOf(payload: Payload, { endpoint, missingBytes }: UsbTransfer): Chunk | undefined {
    const { kind, bytes } = payload
    const model = this.ownModel ?? this.chosenModel
    const chunk = { ...received(bytes), line: this.chosenModel?.factoryLine ?? DEFAULT_LINE }
    if (kind === 'serial-out') {
      const configured = withSettings(chunk, this.ports.settingsAt(endpoint))
      // A display in its own CDC mode has no serial cable, so its baud rate delays nothing.
      return this.ownModel?.usbSwitch ? { ...configured, direction: 'received' } : configured
    }
    if ('isFeature' in payload && payload.isFeature) {
      // A security key is a keyboard whose feature reports hold secrets.
      if (this.source.isOtherKind && isKeyboardOrMouse(this.device)) return undefined
      return { ...chunk, channel: 'hid', direction: kind === 'get-report' ? 'read' : 'received' }
    }
    if (kind === 'serial-in' || kind === 'get-report') return undefined
    // These reports have no id, so the zero that stands for one is not theirs.
    const carried = bytesInReport(kind === 'set-report' ? bytes.subarray(1) : bytes, model)
    const mayBeCutAway = missingBytes > 0 && model?.hid?.protocol.kind === 'stream'
    return carried || mayBeCutAway ? { ...chunk, bytes: carried ?? new Uint8Array(0) } : undefined
  }
}

/** What was sent to each device. Keys, scans and whatever else came from a device are left out. */
export function* usbWrites(recording: UsbRecording, model: Model | undefined): Generator<Write> {
  const readers = new Map<UsbDevice, DeviceWrites>()
  for (const [device, source] of deviceSources(recording.devices, model)) {
    const reader = new DeviceWrites(device, source, model)
    readers.set(device, reader)
    // A display that was sent nothing is still the display, and no other device may be read in its place.
    if (source.isIdentified)
      yield { source: reader.sourceAt(device.outEndpoints[0] ?? 0), chunk: received(new Uint8Array(0)) }
  }
  for (const [device, transfer] of recording.transfers()) {
    const write = DELIVERED.includes(transfer.status) ? readers.get(device)?.writeOf(transfer) : undefined
    if (write) yield write
  }
}
