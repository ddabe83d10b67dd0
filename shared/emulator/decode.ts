import type { Dialect } from '../models/dialect'
import { Emulator } from './emulator'
import { joinRuns, type TraceEvent } from './trace'

/** Every stretch of a whole stream. It runs the emulator, since meaning depends on what came before. */
export function decode(dialect: Dialect, stream: Uint8Array): TraceEvent[] {
  const events: TraceEvent[] = []
  const emulator = new Emulator(dialect)
  emulator.onTrace = (event) => events.push(event)
  emulator.write(stream)
  emulator.end()
  return joinRuns(events, stream)
}
