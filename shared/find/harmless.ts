import { BAUD_RATES, PARITIES, type LineSettings } from '../display/line-settings'
import { levelsOf, sample, type Receiver } from '../display/uart'
import { groupsOf, unique } from '../support/collections'
import { candidatesFor } from './candidates'
import type { Chunk } from './search'

// Even plain text can arrive as a stored command: `CODE` at 38400 baud can be 1B 3F at 57600.

const RECEIVERS: readonly Receiver[] = BAUD_RATES.flatMap((baud) =>
  PARITIES.flatMap((parity) =>
    [-0.02, 0, 0.02].flatMap((clockError) =>
      [false, true].map((restartsOnLow) => ({ line: { baud, parity }, clockError, restartsOnLow })),
    ),
  ),
)

/** A receiver this much faster has at most one edge in each byte: 00, 80, C0 and so on, which begin nothing. */
const ONLY_EDGES_FROM_RATIO = 12

const ROWS_BY_PREFIX = groupsOf(
  candidatesFor().flatMap(({ commands }) => commands),
  ({ prefix }) => String(prefix),
)

/** The bytes with which the stored commands of all models begin. A setting that nobody documents may be stored too. */
const OPENINGS = ROWS_BY_PREFIX.filter(
  (rows) =>
    rows.some(({ stored }) => stored) ||
    rows.every(({ op, parts }) => op === 'undocumented' && parts.length > 0),
).map(([{ prefix }]) => String.fromCharCode(...prefix))
/** The next try could finish one of these. */
const UNFINISHED = unique(
  OPENINGS.flatMap((opening) => Array.from(opening.slice(1), (_, index) => opening.slice(0, index + 1))),
)

function beginsStoredCommand(stream: string): boolean {
  return (
    OPENINGS.some((opening) => stream.includes(opening)) || UNFINISHED.some((part) => stream.endsWith(part))
  )
}

function isMisled(receiver: Receiver, levels: readonly number[], baud: number): boolean {
  if (receiver.line.baud >= baud * ONLY_EDGES_FROM_RATIO) return false
  const streams = { kept: '', dropped: '', marked: '' }
  for (const { byte, faulty } of sample(levels, baud, receiver)) {
    const char = String.fromCharCode(byte)
    streams.kept += char
    streams.dropped += faulty ? '' : char
    streams.marked += faulty ? '?' : char
  }
  return Object.values(streams).some(beginsStoredCommand)
}

/**
 * Gives the test of whether no display, of any model and at any settings, would take some bytes for the start of a
 * stored command. Similar bytes mislead the same receivers, so it asks those first that it has seen misled.
 */
export function harmlessAt({ baud, parity }: LineSettings): (bytes: Uint8Array) => boolean {
  const receivers = [...RECEIVERS]
  return (bytes) => {
    const levels = levelsOf(bytes, parity)
    const misled = receivers.findIndex((receiver) => isMisled(receiver, levels, baud))
    if (misled >= 0) receivers.unshift(...receivers.splice(misled, 1))
    return misled < 0
  }
}

/** Whether no display of any model that is at the sender's own settings would find a stored command in the bytes. */
export function isHarmlessAsSent(bytes: readonly number[]): boolean {
  return !beginsStoredCommand(bytes.map((byte) => String.fromCharCode(byte)).join(''))
}

/** The slowest receiver finishes a byte in this time, and then starts afresh with the next one. */
const GAP_MS = 40
/** A serial link sends this much without a gap. A gap would change what a receiver at other settings gets. */
export const LONGEST_PIECE = 64

/**
 * For bytes that cannot be reworded: gives a function that cuts them into pieces which are each harmless, with a gap
 * between them. It gives nothing if there is no such cut.
 */
export function inHarmlessPieces(line: LineSettings): (bytes: Uint8Array) => Chunk[] | undefined {
  const isHarmless = harmlessAt(line)
  return (bytes) => {
    const deadEnds = new Set<number>()
    const cutFrom = (start: number): Chunk[] | undefined => {
      if (start === bytes.length) return []
      for (let end = Math.min(bytes.length, start + LONGEST_PIECE); end > start; end--) {
        const piece = bytes.subarray(start, end)
        const rest = !deadEnds.has(end) && isHarmless(piece) && cutFrom(end)
        if (rest) return [{ bytes: piece, waitMs: GAP_MS }, ...rest]
      }
      deadEnds.add(start)
      return undefined
    }
    return cutFrom(0)
  }
}
