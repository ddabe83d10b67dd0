import { DEFAULT_LINE } from '../../display/line-settings'
import type { Model } from '../../models/model'
import type { Message } from '../../support/messages/message'
import type { Chunk } from '../capture'
import type { Text } from './text'

/** One of the devices, ports or descriptors whose traffic a file holds. */
export interface Source {
  /** What `--source` takes. */
  readonly id: string
  readonly label: Message
  /** The file itself names it as a display, or as a serial port. */
  readonly isNamed?: boolean
  /** Being the only one does not make it the display. */
  readonly isDoubtful?: boolean
}

export interface Write {
  /** Nothing in a format that holds one stream. */
  readonly source?: Source
  /** Its time is on the recorder's own clock. */
  readonly chunk: Chunk
  /** Why the file does not have all of its bytes. That matters only if its source is chosen. */
  readonly fault?: Message
}

export interface TextFormat {
  /** Whether a file that begins so can be nothing else. */
  recognises(head: Text): boolean
  /** It is one stream, with no sources to choose from. */
  readonly isOneStream?: boolean
  writes(text: Text, model: Model | undefined): Iterable<Write>
}

export const CHUNK_BYTES = 1024

/** What another program wrote, stamped as it was handed over. */
export function received(bytes: Uint8Array, atMs?: number): Chunk {
  return { channel: 'serial', direction: 'received', line: DEFAULT_LINE, bytes, atMs }
}

export function untimed(bytes: Uint8Array): Chunk {
  return { channel: 'serial', direction: 'sent', line: DEFAULT_LINE, bytes }
}

export function* streamOf(bytes: Iterable<number>): Generator<Write> {
  let piece: number[] = []
  for (const byte of bytes) {
    if (piece.push(byte) < CHUNK_BYTES) continue
    yield { chunk: untimed(Uint8Array.from(piece)) }
    piece = []
  }
  if (piece.length > 0) yield { chunk: untimed(Uint8Array.from(piece)) }
}
