import { pathToFileURL } from 'node:url'
import type { Chunk } from '../../shared/captures/capture'
import { captureLines } from '../../shared/captures/capture-file'
import { readCapture } from '../../shared/captures/read-capture'
import { TrafficLog } from '../../shared/traffic/traffic-log'
import { DEFAULT_LINE } from '../../shared/display/line-settings'
import { dialectOf } from '../../shared/models/dialect'
import { DEFAULT_MODEL_ID } from '../../shared/models/registry'
import { median, percentile } from './statistics'
import { anyCommand, sale, seeded } from './traffic'

// Run alone with "npx tsx test/benchmarks/traffic-log.ts".

/** One step must fit in a frame at 60 Hz. */
export const TARGET_STEP_MS = 16

const STEPS = 1000
const TARGET = { model: DEFAULT_MODEL_ID }

export interface TrafficLogSpeed {
  readonly entries: number
  /** Decoding and linting all of it. */
  readonly logMs: number
  readonly saveMs: number
  /** Parsing the saved file. */
  readonly openMs: number
  /** Finding the screen after an entry, jumping backwards through the whole log. */
  readonly medianStepMs: number
  readonly p99StepMs: number
}

function timed<T>(work: () => T): [T, number] {
  const start = performance.now()
  const result = work()
  return [result, Math.round((performance.now() - start) * 100) / 100]
}

/** A till's sales among random commands, a write every 100 ms. */
function trafficOf(entries: number): Chunk[] {
  const dialect = dialectOf(TARGET)
  const random = seeded()
  const counter = new TrafficLog(dialect)
  const chunks: Chunk[] = []
  while (counter.entries.length < entries) {
    const bytes = Uint8Array.of(0x0c, ...anyCommand(dialect, random), ...sale(dialect, random))
    const chunk: Chunk = {
      atMs: chunks.length * 100,
      bytes,
      channel: 'serial',
      direction: 'sent',
      line: DEFAULT_LINE,
    }
    chunks.push(chunk)
    counter.add(chunk)
  }
  return chunks
}

export function measureTrafficLog(entries = 100_000): TrafficLogSpeed {
  const chunks = trafficOf(entries)
  const log = new TrafficLog(dialectOf(TARGET))
  const [, logMs] = timed(() => chunks.forEach((chunk) => log.add(chunk)))
  const [file, saveMs] = timed(() => Buffer.from([...captureLines(TARGET, chunks)].join('')))
  const [, openMs] = timed(() => [...readCapture(file).chunks])
  const steps = Array.from({ length: STEPS }, (_, step) => {
    const index = Math.floor((entries - 1) * (1 - step / STEPS))
    return timed(() => log.displayAfter(index).frame())[1]
  })
  return {
    entries: log.entries.length,
    logMs,
    saveMs,
    openMs,
    medianStepMs: median(steps),
    p99StepMs: percentile(steps, 0.99),
  }
}

if (import.meta.url === pathToFileURL(process.argv[1] ?? '').href) console.table([measureTrafficLog()])
