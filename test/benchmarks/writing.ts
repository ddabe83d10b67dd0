import { DEFAULT_LINE } from '../../shared/display/line-settings'
import { dialectOf } from '../../shared/models/dialect'
import { planJob } from '../../shared/planner/plan-job'
import { changesSince } from '../../shared/planner/repeat'
import { estimateMs } from '../../shared/planner/timing'
import { createServices } from '../../src-main/services'
import { EVERY_TARGET, hexOf, show } from '../support/plans'
import { FULL_PROFILE } from '../support/profiles'
import { ptyDisplay } from '../support/pty-display'
import { scratchFolder } from '../support/scratch'
import { median } from './statistics'

const RUNS = 5

/** By how much the silence at the far end outlasted each pause that the manual asks for. */
function pauseMargins({ steps }, chunks) {
  const arrivals = chunks.flatMap(({ at, bytes }) => Array(bytes.length).fill(at))
  let end = 0
  return steps.flatMap(({ bytes, waitMs }) => {
    end += bytes.length
    return waitMs > 0 && end < arrivals.length ? arrivals[end] - arrivals[end - 1] - waitMs : []
  })
}

/** A full profile through serialport to a pseudo-terminal, opening the port and keeping the history included. */
export async function measureWriting() {
  const folder = scratchFolder()
  const { devices } = createServices(folder.path, () => undefined)
  const job = { kind: 'store', profile: FULL_PROFILE }
  const plan = planJob(job)
  const runs = []
  for (let run = 0; run < RUNS; run++) {
    const display = ptyDisplay()
    const startedAt = performance.now()
    await devices.run({ port: display.path, line: DEFAULT_LINE }, job)
    runs.push({ ms: performance.now() - startedAt, margin: Math.min(...pauseMargins(plan, display.chunks)) })

    await devices.disconnectAll()
    display.close()
  }
  folder.remove()
  return {
    ms: median(runs.map(({ ms }) => ms)),
    idealMs: estimateMs(plan, DEFAULT_LINE),
    shortestMarginMs: Math.min(...runs.map(({ margin }) => margin)),
  }
}

/** What one changed character costs in its dearest cell, over every set that can place the cursor. */
export function measureMirroring() {
  const costs = { binary: [], decimal: [] }
  for (const target of EVERY_TARGET) {
    const dialect = dialectOf(target)
    const row = dialect.row('moveTo') ?? dialect.row('moveToCell')
    if (!row) continue
    const showing = (price) => show(target, ['Total', price.padStart(20)])
    const bytes = hexOf(changesSince(showing('2.40'), showing('2.49'), dialect)).length / 2
    costs[row.parts.some(({ kind }) => kind === 'digits') ? 'decimal' : 'binary'].push(bytes)
  }
  return costs
}
