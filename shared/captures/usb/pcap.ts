import { Refusal } from '../../support/errors'
import { msg } from '../../support/messages/message'

// The two containers that Wireshark and tcpdump write. Packets are views of the file, never copies.

export interface Packet {
  readonly linkType: number
  /** Since 1970. A simple packet block has no time. */
  readonly atMs?: number
  readonly littleEndian: boolean
  readonly bytes: Uint8Array
  /** Where its record begins in the file. */
  readonly offset: number
}

interface Interface {
  readonly linkType: number
  readonly msPerTick: number
  /** The most bytes that were kept of a packet. */
  readonly snapLength: number
}

const USUAL_LAYOUT = { msPerTick: 1e-3, recordHeaderBytes: 16 }
const LAYOUT_BY_MAGIC = new Map([
  [0xa1b2c3d4, USUAL_LAYOUT],
  [0xa1b23c4d, { ...USUAL_LAYOUT, msPerTick: 1e-6 }],
  // Wireshark calls this one "modified tcpdump".
  [0xa1b2cd34, { ...USUAL_LAYOUT, recordHeaderBytes: 24 }],
])
const FILE_HEADER_BYTES = 24

const BLOCK = { section: 0x0a0d0d0a, interface: 1, oldPacket: 2, simplePacket: 3, packet: 6 } as const
const BYTE_ORDER_MAGIC = 0x1a2b3c4d
const BLOCK_FRAME_BYTES = 12
const INTERFACE_OPTIONS_AT = 16
const PACKET_DATA_AT = 28
const SIMPLE_PACKET_DATA_AT = 12
const RESOLUTION_OPTION = 9

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
}

export function damagedAt(offset: number): Refusal {
  return new Refusal(msg('pcap.damaged', { offset }))
}

function cutAt(offset: number): Refusal {
  return new Refusal(msg('pcap.cut', { offset }))
}

function* classicPackets(file: Uint8Array): Generator<Packet> {
  if (file.length < FILE_HEADER_BYTES) throw cutAt(0)
  const view = viewOf(file)
  const littleEndian = LAYOUT_BY_MAGIC.has(view.getUint32(0, true))
  const word = (at: number): number => view.getUint32(at, littleEndian)
  const { msPerTick, recordHeaderBytes } = LAYOUT_BY_MAGIC.get(word(0)) ?? USUAL_LAYOUT
  const linkType = word(20) & 0xffff
  for (let offset = FILE_HEADER_BYTES; offset < file.length;) {
    const start = offset + recordHeaderBytes
    if (start > file.length) throw cutAt(offset)
    const end = start + word(offset + 8)
    if (end > file.length) throw cutAt(offset)
    const atMs = word(offset) * 1000 + word(offset + 4) * msPerTick
    yield { linkType, atMs, littleEndian, bytes: file.subarray(start, end), offset }
    offset = end
  }
}

function readInterface(block: DataView, littleEndian: boolean): Interface {
  const linkType = block.getUint16(8, littleEndian)
  const snapLength = block.getUint32(12, littleEndian) || Infinity
  for (let at = INTERFACE_OPTIONS_AT; at + 8 <= block.byteLength;) {
    if (block.getUint16(at, littleEndian) === RESOLUTION_OPTION) {
      const resolution = block.getUint8(at + 4)
      return { linkType, snapLength, msPerTick: 1000 / (resolution & 0x80 ? 2 : 10) ** (resolution & 0x7f) }
    }
    at += 4 + Math.ceil(block.getUint16(at + 2, littleEndian) / 4) * 4
  }
  return { linkType, snapLength, msPerTick: 1e-3 }
}

function* blockPackets(file: Uint8Array): Generator<Packet> {
  const view = viewOf(file)
  let littleEndian = true
  let interfaces: Interface[] = []
  const word = (at: number): number => view.getUint32(at, littleEndian)
  for (let offset = 0; offset < file.length;) {
    if (offset + BLOCK_FRAME_BYTES > file.length) throw cutAt(offset)
    const type = word(offset)
    if (type === BLOCK.section) {
      littleEndian = view.getUint32(offset + 8, true) === BYTE_ORDER_MAGIC
      interfaces = []
    }
    const length = word(offset + 4)
    const end = offset + length
    if (length < BLOCK_FRAME_BYTES || length % 4 !== 0) throw damagedAt(offset)
    if (end > file.length) throw cutAt(offset)
    if (word(end - 4) !== length) throw damagedAt(offset)

    if (type === BLOCK.interface) {
      if (length < INTERFACE_OPTIONS_AT) throw damagedAt(offset)
      interfaces.push(readInterface(viewOf(file.subarray(offset, end)), littleEndian))
    }
    if (type === BLOCK.simplePacket) {
      const start = offset + SIMPLE_PACKET_DATA_AT
      const [source] = interfaces
      const dataEnd = start + Math.min(word(offset + 8), source?.snapLength ?? 0)
      if (!source || dataEnd > end - 4) throw damagedAt(offset)
      yield { linkType: source.linkType, littleEndian, bytes: file.subarray(start, dataEnd), offset }
    }
    if (type === BLOCK.packet || type === BLOCK.oldPacket) {
      const start = offset + PACKET_DATA_AT
      const source =
        interfaces[type === BLOCK.packet ? word(offset + 8) : view.getUint16(offset + 8, littleEndian)]
      if (!source || start > end || start + word(offset + 20) > end - 4) throw damagedAt(offset)
      const atMs = (word(offset + 12) * 2 ** 32 + word(offset + 16)) * source.msPerTick
      const bytes = file.subarray(start, start + word(offset + 20))
      yield { linkType: source.linkType, atMs, littleEndian, bytes, offset }
    }
    offset = end
  }
}

/** Which container a file is, by its first bytes. */
export function pcapKind(file: Uint8Array): 'pcap' | 'pcapng' | undefined {
  const view = viewOf(file)
  const isAt = (at: number, isMagic: (word: number) => boolean): boolean =>
    file.length >= at + 4 && (isMagic(view.getUint32(at, true)) || isMagic(view.getUint32(at, false)))
  if (isAt(0, (word) => LAYOUT_BY_MAGIC.has(word))) return 'pcap'
  const isSection = isAt(0, (word) => word === BLOCK.section) && isAt(8, (word) => word === BYTE_ORDER_MAGIC)
  return isSection ? 'pcapng' : undefined
}

export function packetsOf(file: Uint8Array): Iterable<Packet> {
  const kind = pcapKind(file)
  if (!kind) throw new Refusal(msg('pcap.notPcap'))
  return kind === 'pcap' ? classicPackets(file) : blockPackets(file)
}
