import type { Traffic } from '../devices/run'
import { wireTimeMs } from '../display/line-settings'
import type { Target } from '../models/dialect'
import type { Message } from '../support/messages/message'
import type { PortSettings } from './port-settings'

export const CAPTURE_FORMATS = [
  'raw',
  'capture',
  'pcap',
  'usbmon',
  'hex',
  'xxd',
  'hexdump',
  'od',
  'c',
  'escapes',
  'strace',
  'socat',
  'portmon',
] as const
export type CaptureFormat = (typeof CAPTURE_FORMATS)[number]

/** One write, one delivery from another program, or one feature report. */
export interface Chunk extends Pick<Traffic, 'channel' | 'direction' | 'line' | 'bytes'> {
  /** From the start of the capture. Raw bytes have no times. */
  readonly atMs?: number
  /** The settings that the capture shows for these bytes. Where it shows none, `line` is only an assumption. */
  readonly settings?: PortSettings
}

/** One of the devices, ports or descriptors whose traffic a file holds. */
export interface Source {
  /** What `--source` takes. */
  readonly id: string
  /** `--source` takes this too. Several sources may share it, as the ports of one adapter do. */
  readonly otherId?: string
  readonly label: Message
  /** The file itself says that this is the display, or a serial port. */
  readonly isIdentified?: boolean
  /** The file says that this is a printer or another kind of device. A display may still be connected through it. */
  readonly isOtherKind?: boolean
}

export interface Capture {
  readonly format: CaptureFormat
  /** The display that it was made with, if the file says. */
  readonly target?: Target
  /** The other sources that the user could choose. */
  readonly otherSources?: readonly Source[]
  /** How the file was understood, where that is not obvious. */
  readonly notes: readonly Message[]
  /** Read afresh each time and on demand, so a wrong line is refused only when its turn comes. */
  readonly chunks: Iterable<Chunk>
}

/** Chunks are read in pieces of this size, which bounds a run of text and the work for one call. */
const PIECE_BYTES = 256

export function* piecesOf(chunk: Chunk): Generator<Chunk> {
  const { bytes, atMs, line } = chunk
  if (chunk.channel === 'hid' || bytes.length <= PIECE_BYTES) return yield chunk
  for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
    const delayMs = chunk.direction === 'sent' ? wireTimeMs(start, line) : 0
    const piece = bytes.subarray(start, start + PIECE_BYTES)
    yield { ...chunk, bytes: piece, atMs: atMs === undefined ? undefined : atMs + delayMs }
  }
}

export function joinedBytes(pieces: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0))
  let at = 0
  for (const piece of pieces) {
    bytes.set(piece, at)
    at += piece.length
  }
  return bytes
}
