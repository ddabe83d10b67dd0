import { DEFAULT_LINE } from '../../display/line-settings'
import type { Model } from '../../models/model'
import type { Message } from '../../support/messages/message'
import type { Chunk, Source } from '../capture'
import type { PortSettings } from '../port-settings'
import type { Text } from './text'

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

/** With a known baud rate a write counts as sent: its time is when its first byte starts along the wire. */
export function withSettings(chunk: Chunk, settings: PortSettings | undefined): Chunk {
  if (!settings) return chunk
  const { baud = chunk.line.baud, parity = chunk.line.parity } = settings
  return { ...chunk, settings, line: { baud, parity }, direction: settings.baud ? 'sent' : chunk.direction }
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
