import { cpus } from 'node:os'
import { TARGET_PEAK_MB, measureDecoding } from './decoding'
import { TARGET_MB_PER_S, measureEmulator } from './emulator'
import { measureManyRecords } from './records'
import { measureDryRun, measureParallelRollout } from './rollout'
import { median } from './statistics'
import { TARGET_STEP_MS, measureTrafficLog } from './traffic-log'
import { measureKeyPress, measureLaunch, measureRest } from './window'
import { measureMirroring, measureWriting } from './writing'

// "npm run bench" runs every group, and "npm run bench -- window writing" those named. It needs Linux.

const round = (value, digits = 0) => value.toFixed(digits)
const atMost = (what, value, limit, unit, details) => ({
  what,
  measured: round(value, 2) + unit,
  target: `≤ ${limit}${unit}`,
  holds: value <= limit,
  details,
})
const atLeast = (what, value, limit, unit, details) => ({
  ...atMost(what, value, limit, unit, details),
  target: `≥ ${limit}${unit}`,
  holds: value >= limit,
})
const ratio = (what, ours, base, limit, unit) =>
  atMost(what, ours / base, limit, '×', `${round(ours)} ${unit} against ${round(base)} ${unit}`)
const dearest = (what, costs, limit) =>
  atMost(what, Math.max(...costs), limit, '', `at least ${Math.min(...costs)}; sets: ${costs.length}`)

const GROUPS = {
  async writing() {
    const { ms, idealMs, shortestMarginMs } = await measureWriting()
    const { binary, decimal } = measureMirroring()
    return [
      ratio('full profile, against wire time and pauses', ms, idealMs, 1.05, 'ms'),
      atLeast('shortest pause, beyond the manual’s', shortestMarginMs, 0, ' ms', 'as seen at the far end'),
      dearest('bytes to mirror one character', binary, 6),
      dearest('the same, with decimal positions', decimal, 8),
    ]
  },
  async window() {
    const { product, empty } = await measureLaunch()
    const rest = await measureRest()
    return [
      ratio('launch, against an empty window', product.ms, empty.ms, 1.25, 'ms'),
      ratio('memory at rest, against the same', product.megabytes, empty.megabytes, 1.2, 'MB'),
      atMost(
        'processor with a still preview',
        rest.product,
        1,
        '%',
        `of one core; a text box takes ${round(rest.textBox, 2)}%`,
      ),
    ]
  },
  async typing() {
    const { product, textBox } = await measureKeyPress()
    const against = (figure) => `${round(product[figure], 1)} ms against ${round(textBox[figure], 1)} ms`
    return [
      atMost(
        'key press to painted preview, 95th percentile, against one text box',
        product.p95 / textBox.p95,
        1.4,
        '×',
        `${against('p95')}; medians ${against('median')}`,
      ),
    ]
  },
  async rollout() {
    const { oneMs, fiftyMs } = await measureParallelRollout()
    const { thousandMs, tenThousandMs } = await measureDryRun()
    return [
      ratio('50 displays, against one', fiftyMs, oneMs, 1.2, 'ms'),
      atMost('dry run of 10,000 rows', tenThousandMs / 1000, 5, ' s', ''),
      ratio('dry run, against 1,000 rows', tenThousandMs, thousandMs, 10, 'ms'),
    ]
  },
  async records() {
    const { manyMs, noneMs, migrationMs } = await measureManyRecords()
    const row = ratio('apply with 5,000 displays on record, against none', manyMs, noneMs, 1.5, 'ms')
    return [{ ...row, details: `${row.details}; the first, which migrates them, ${round(migrationMs)} ms` }]
  },
  emulator() {
    const speeds = measureEmulator()
    const [slowest] = speeds.toSorted((a, b) => a.at10MB - b.at10MB)
    const typical = `median ${round(median(speeds.map(({ at10MB }) => at10MB)))} MB/s`
    const growth = median(speeds.map(({ at1MB, at10MB }) => (10 * at1MB) / at10MB))
    return [
      atLeast(
        'emulator, slowest case',
        slowest.at10MB,
        TARGET_MB_PER_S,
        ' MB/s',
        `${slowest.dialect}, ${slowest.traffic}; ${typical}`,
      ),
      atMost('time for 10 MB, against 1 MB', growth, 12, '×', `median of ${speeds.length} cases`),
    ]
  },
  async decoding() {
    const cases = await measureDecoding()
    return cases.map(({ name, peakMegabytes, seconds }) =>
      atMost(
        `memory to decode 50 MB, ${name}`,
        peakMegabytes,
        TARGET_PEAK_MB,
        ' MB',
        `in ${round(seconds)} s`,
      ),
    )
  },
  log() {
    const { entries, logMs, p99StepMs } = measureTrafficLog()
    return [
      atMost(
        'step in the traffic log, 99th percentile',
        p99StepMs,
        TARGET_STEP_MS,
        ' ms',
        `${entries} entries, decoded in ${round(logMs)} ms`,
      ),
    ]
  },
}

const asked = process.argv.slice(2)
const unknown = asked.find((name) => !(name in GROUPS))
if (unknown)
  throw new Error(`There is no group "${unknown}". Choose from: ${Object.keys(GROUPS).join(', ')}.`)

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`)
for (const name of asked.length > 0 ? asked : Object.keys(GROUPS)) {
  const rows = await GROUPS[name]()
  console.table(rows)
  if (rows.some(({ holds }) => !holds)) process.exitCode = 1
}
