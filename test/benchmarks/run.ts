import { cpus } from 'node:os'
import { TARGET_PEAK_MB, measureDecoding } from './decoding'
import { measureDiagnosis } from './diagnosis'
import { TARGET_MB_PER_S, measureEmulator } from './emulator'
import { measureManyRecords } from './records'
import { measureDisplays, measureDryRun } from './rollout'
import { measureShow } from './show'
import { median } from './statistics'
import { TARGET_STEP_MS, measureTrafficLog } from './traffic-log'
import { measureIdle, measureKeyPress, measureLaunch } from './window'
import { measureMirroring, measureWriting } from './writing'

// "npm run bench" runs every group, and "npm run bench -- launch writing" those named. It needs Linux.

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
  async launch() {
    const { product, empty } = await measureLaunch()
    return [
      ratio('launch until a write can start, against an empty window', product.ms, empty.ms, 1.5, 'ms'),
      ratio('memory at rest, against the same', product.megabytes, empty.megabytes, 1.2, 'MB'),
    ]
  },
  async idle() {
    const { product, textBox } = await measureIdle()
    const details = `${round(product, 1)}% of one core against ${round(textBox, 1)}%`
    return [atMost('idle processor, above a text box', product - textBox, 0.5, ' points', details)]
  },
  async typing() {
    const { product, textBox } = await measureKeyPress()
    const against = (figure) => `${round(product[figure], 1)} ms against ${round(textBox[figure], 1)} ms`
    return [
      atMost(
        'key press to preview, count and notes, 95th percentile, above a text box',
        product.p95 - textBox.p95,
        16,
        ' ms',
        `${against('p95')}; medians ${against('median')}`,
      ),
    ]
  },
  async show() {
    const { showMs, nodeMs } = await measureShow()
    return [ratio('show as a whole process, against node -e 0', showMs, nodeMs, 2.5, 'ms')]
  },
  async rollout() {
    const oneMs = await measureDisplays(1)
    const [thousandMs, tenThousandMs] = [await measureDryRun(1000), await measureDryRun(10_000)]
    return [
      ratio('50 displays, against one', await measureDisplays(50), oneMs, 1.2, 'ms'),
      ratio('200 displays, against one', await measureDisplays(200), oneMs, 1.5, 'ms'),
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
  diagnosis() {
    const { spoilt, good } = measureDiagnosis()
    const share = (count) => (100 * count) / spoilt.cases
    return [
      atLeast('right cause named', share(spoilt.right), 95, '%', `of ${spoilt.cases} spoilt sales`),
      atMost('wrong cause named', share(spoilt.wrong), 1, '%', ''),
      atMost('good sales with a hint', good.wrong, 0, '', `of ${good.cases}`),
    ]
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
