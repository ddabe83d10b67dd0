import { isVirtual } from '../../shared/devices/port'
import { succeeded, type Progress } from '../../shared/devices/run'
import { possibleLinesLabel, sameLine } from '../../shared/display/line-settings'
import { msg, type Message } from '../../shared/support/messages/message'
import type { Job } from '../../shared/planner/job'
import type { Profile } from '../../shared/profile/profile'
import type { Outcome, RolloutRow } from '../../shared/rollout/rollout'
import type { JobResult } from '../devices/devices'
import type { Services } from '../services'

/** More than any computer has ports, and well within its limit on open files. */
const MOST_AT_ONCE = 200

export interface WriteOptions {
  readonly signal?: AbortSignal
  readonly honourDsr?: boolean
  readonly onProgress?: (row: RolloutRow, progress: Progress) => void
  /** The rows take turns on one cable. */
  readonly isOneCable?: boolean
  readonly onDone?: (row: RolloutRow & { outcome: Outcome }) => Promise<void> | void
}

/** Whoever tries the row again must know where a write that stopped has left the display. */
function whereLeft({ line }: RolloutRow, result: JobResult): Message[] {
  const lines = possibleLinesLabel(result.possibleLines)
  if (result.possibleLines.length > 1) return [msg('run.lineUnsure', { lines })]
  return succeeded(result) || sameLine(line, result.line) ? [] : [msg('write.lineIs', { lines })]
}

async function writeRow(
  { devices, transports }: Services,
  profile: Profile,
  row: RolloutRow,
  { signal, honourDsr, isOneCable, onProgress, onDone }: WriteOptions,
): Promise<RolloutRow> {
  const { port, line, lineSource, charset, values } = row
  // The virtual display stands in for whichever display the row describes.
  if (isVirtual(port))
    transports.virtual.setUp({ model: profile.model, commandSet: profile.commandSet, line, charset }, 0)
  const job: Job = { kind: 'store', profile, values }
  const result = await devices.run({ port, line, honourDsr }, job, {
    signal,
    known: { charset },
    isLineDeclared: lineSource === 'declared',
    isVisitor: isOneCable,
    onProgress: (progress) => onProgress?.(row, progress),
  })
  // The next thing on this cable may be another display.
  await devices.disconnect(port)
  const reasons = [...result.reasons, ...whereLeft(row, result)]
  const outcome: Outcome = {
    status: result.status,
    at: new Date().toISOString(),
    port,
    line: result.line,
    reasons,
    hasMoved: lineSource === 'remembered' || result.possibleLines.some((other) => !sameLine(other, line)),
    isUnsure: result.possibleLines.length > 1,
  }
  const done = { ...row, outcome }
  await onDone?.(done)
  return done
}

/** Writes checked rows, all at once, and gives them back with their outcomes. One failure stops no other. */
export async function writeRows(
  services: Services,
  profile: Profile,
  rows: readonly RolloutRow[],
  options: WriteOptions = {},
): Promise<RolloutRow[]> {
  const written = [...rows]
  const waiting = rows.entries()
  async function work(): Promise<void> {
    for (const [index, row] of waiting) written[index] = await writeRow(services, profile, row, options)
  }
  await Promise.all(rows.slice(0, MOST_AT_ONCE).map(work))
  return written
}
