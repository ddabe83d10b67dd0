import type { Dialect } from '../models/dialect'
import { Emulator } from './emulator'
import { joinRuns, type TraceEvent } from './trace'

const PART_BYTES = 4096

/**
 * Every stretch of a whole stream, in order and a few at a time, so that a long capture needs little memory.
 * It runs the emulator, since meaning depends on what came before.
 */
export function* decodeInParts(dialect: Dialect, stream: Uint8Array): Generator<TraceEvent[]> {
  let events: TraceEvent[] = []
  const emulator = new Emulator(dialect)
  emulator.onTrace = (event) => events.push(event)
  for (let start = 0; start < stream.length; start += PART_BYTES) {
    emulator.write(stream.subarray(start, start + PART_BYTES))
    const part = joinRuns(events, stream)
    // The last may be a run of text that goes on.
    events = part.splice(-1)
    yield part
  }
  emulator.end()
  yield events
}

export function decode(dialect: Dialect, stream: Uint8Array): TraceEvent[] {
  return [...decodeInParts(dialect, stream)].flat()
}
