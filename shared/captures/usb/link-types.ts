import { Refusal } from '../../support/errors'
import { msg } from '../../support/messages/message'
import { damagedAt, packetsOf, viewOf, type Packet } from './pcap'
import { readSetup, type TransferStatus, type TransferType, type UsbEvent } from './transfer'

// The headers that Linux's usbmon and Windows' USBPcap put before each packet.

const TRANSFER_TYPES: readonly TransferType[] = ['isochronous', 'interrupt', 'control', 'bulk']
const SETUP_BYTES = 8

const ERRNO_STATUSES = new Map<number, TransferStatus>([
  [0, 'ok'],
  [-2, 'cancelled'], // ENOENT
  [-19, 'gone'], // ENODEV
  [-32, 'stalled'], // EPIPE
  [-62, 'gone'], // ETIME
  [-71, 'gone'], // EPROTO
  [-84, 'gone'], // EILSEQ
  [-104, 'cancelled'], // ECONNRESET
  [-108, 'gone'], // ESHUTDOWN
  [-121, 'ok'], // EREMOTEIO: a short answer
])

const USBD_STATUSES = new Map<number, TransferStatus>([
  [0, 'ok'],
  [0xc0000004, 'stalled'], // STALL_PID
  [0xc0000005, 'gone'], // DEV_NOT_RESPONDING
  [0xc0000011, 'gone'], // XACT_ERROR
  [0xc0000030, 'stalled'], // ENDPOINT_HALTED
  [0xc0007000, 'gone'], // DEVICE_GONE
  [0xc0010000, 'cancelled'], // CANCELED
])

const USBPCAP_HEADER_BYTES = 27
const USBPCAP_STAGES = ['submit', 'data', 'complete', 'complete'] as const

export function statusOfErrno(errno: number): TransferStatus {
  return ERRNO_STATUSES.get(errno) ?? 'failed'
}

function idOf(view: DataView, at: number): string {
  return `${view.getUint32(at)}.${view.getUint32(at + 4)}`
}

function usbmonEvent({ bytes, atMs, littleEndian, offset }: Packet, headerBytes: number): UsbEvent {
  if (bytes.length < headerBytes) throw damagedAt(offset)
  const view = viewOf(bytes)
  const kind = String.fromCharCode(view.getUint8(8))
  const type = TRANSFER_TYPES[view.getUint8(9)]
  if (!type || !'SCE'.includes(kind)) throw damagedAt(offset)
  const direction = view.getUint8(10) & 0x80 ? 'in' : 'out'
  const carriesData = kind === (direction === 'in' ? 'C' : 'S') && type !== 'isochronous'
  const length = carriesData ? view.getUint32(32, littleEndian) : 0
  const data = bytes.subarray(headerBytes, headerBytes + length)
  return {
    id: idOf(view, 0),
    phase: kind === 'S' ? 'submit' : 'complete',
    // usbmon's own header has the time too.
    atMs: atMs ?? Number(view.getBigInt64(16, littleEndian)) * 1000 + view.getInt32(24, littleEndian) / 1000,
    isTimed: true,
    bus: view.getUint16(12, littleEndian),
    address: view.getUint8(11),
    endpoint: view.getUint8(10) & 0x0f,
    type,
    direction,
    setup: type === 'control' && view.getUint8(14) === 0 ? readSetup(view, 40) : undefined,
    data,
    missingBytes: length - data.length,
    status: statusOfErrno(view.getInt32(28, littleEndian)),
    isInjected: false,
  }
}

/** Its header is little-endian in any file. Requests that move no data, such as resetting a pipe, give nothing. */
function usbpcapEvent({ bytes, atMs, offset }: Packet): UsbEvent | undefined {
  if (bytes.length < USBPCAP_HEADER_BYTES) throw damagedAt(offset)
  const view = viewOf(bytes)
  const type = TRANSFER_TYPES[view.getUint8(22)]
  if (!type) return undefined
  const headerBytes = view.getUint16(0, true)
  const isControl = type === 'control'
  if (headerBytes < USBPCAP_HEADER_BYTES + Number(isControl) || headerBytes > bytes.length)
    throw damagedAt(offset)
  const dataPhase = view.getUint8(16) & 1 ? 'complete' : 'submit'
  const phase = isControl ? USBPCAP_STAGES[view.getUint8(27)] : dataPhase
  const hasSetup = isControl && phase === 'submit'
  const start = headerBytes + (hasSetup ? SETUP_BYTES : 0)
  const end = headerBytes + view.getUint32(23, true)
  if (!phase || start > Math.min(end, bytes.length)) throw damagedAt(offset)
  const id = idOf(view, 2)
  return {
    id,
    phase,
    atMs: atMs ?? 0,
    isTimed: atMs !== undefined,
    bus: view.getUint16(17, true),
    address: view.getUint16(19, true),
    endpoint: view.getUint8(21) & 0x0f,
    type,
    direction: view.getUint8(21) & 0x80 ? 'in' : 'out',
    setup: hasSetup ? readSetup(view, headerBytes) : undefined,
    data: bytes.subarray(start, end),
    missingBytes: Math.max(0, end - bytes.length),
    status: USBD_STATUSES.get(view.getUint32(10, true)) ?? 'failed',
    isInjected: id === '0.0',
  }
}

const READERS = new Map<number, (packet: Packet) => UsbEvent | undefined>([
  [189, (packet) => usbmonEvent(packet, 48)],
  [220, (packet) => usbmonEvent(packet, 64)],
  [249, usbpcapEvent],
])

/** USB as other recorders write it, which is refused by name. */
const OTHER_USB_RECORDERS = new Map([
  [186, 'FreeBSD usbdump'],
  [266, 'macOS'],
  [278, 'OpenVizsla'],
  ...[288, 293, 294, 295].map((linkType) => [linkType, 'USB 2.0 link layer'] as const),
])

/** The USB records of a pcap or pcapng file. Those of a network card recorded beside them are passed over. */
export function* pcapEvents(file: Uint8Array): Generator<UsbEvent> {
  let hasUsb = false
  let recorder: string | undefined
  for (const packet of packetsOf(file)) {
    const event = READERS.get(packet.linkType)?.(packet)
    hasUsb ||= READERS.has(packet.linkType)
    recorder ??= OTHER_USB_RECORDERS.get(packet.linkType)
    if (event) yield event
  }
  if (!hasUsb) throw new Refusal(recorder ? msg('pcap.otherRecorder', { recorder }) : msg('pcap.noUsb'))
}
