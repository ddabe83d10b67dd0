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
    idealMs: estimateMs(plan),
    shortestMarginMs: Math.min(...runs.map(({ margin }) => margin)),
  }
}

/** The most bytes that one changed character costs, over every set that can place the cursor in binary. */
export function measureMirroring() {
  const isBinary = (row) => row?.parts.every(({ kind }) => kind !== 'digits')
  const placing = EVERY_TARGET.filter((target) =>
    ['moveTo', 'moveToCell'].some((op) => isBinary(dialectOf(target).row(op))),
  )
  const costs = placing.map(
    (target) =>
      hexOf(changesSince(show(target, ['Total 2.40']), show(target, ['Total 2.90']), dialectOf(target)))
        .length / 2,
  )
  return { sets: placing.length, least: Math.min(...costs), most: Math.max(...costs) }
}
