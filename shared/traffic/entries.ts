import { isSameRun } from '../emulator/trace'
import type { Dialect } from '../models/dialect'
import { joinedBytes, piecesOf, type Chunk } from '../captures/capture'
import type { Entry } from './entry'
import { TrafficReader } from './traffic-reader'

const PART_ENTRIES = 1024
const LONGEST_RUN = 65_536

/** Every entry of some traffic, a few at a time, so that a long capture needs little memory. Text is kept in one run. */
export function* entriesInParts(dialect: Dialect, chunks: Iterable<Chunk>): Generator<Entry[]> {
  let part: Entry[] = []
  let partBytes = 0
  let run: { first: Entry; pieces: Uint8Array[]; length: number } | undefined
  const closeRun = (): void => {
    if (!run) return
    const { first, pieces } = run
    part.push(
      pieces.length === 1 ? first : { ...first, event: { ...first.event, bytes: joinedBytes(pieces) } },
    )
    partBytes += run.length
  }
  const reader = new TrafficReader(dialect, undefined, (entry) => {
    const { channel, event } = entry
    const isSerial = channel === 'serial' && run?.first.channel === 'serial'
    if (
      !run ||
      !isSerial ||
      entry.newSettings ||
      run.length >= LONGEST_RUN ||
      !isSameRun(run.first.event, event)
    ) {
      closeRun()
      run = { first: entry, pieces: [], length: 0 }
    }
    run.pieces.push(event.bytes)
    run.length += event.bytes.length
  })
  for (const chunk of chunks)
    for (const piece of piecesOf(chunk)) {
      reader.read(piece)
      if (part.length < PART_ENTRIES && partBytes < LONGEST_RUN) continue
      yield part
      part = []
      partBytes = 0
    }
  reader.end()
  closeRun()
  yield part
}
