import pLimit from 'p-limit'
import { isVirtual, usbModeOf } from '../../shared/devices/port'
import type { Recipe } from '../../shared/devices/recipe'
import { succeeded, type Progress } from '../../shared/devices/run'
import type { SwitchProgress } from '../../shared/devices/usb-switch'
import { possibleLinesLabel, sameLine } from '../../shared/display/line-settings'
import { reasonsOf } from '../../shared/support/errors'
import { msg, type Message } from '../../shared/support/messages/message'
import type { Profile } from '../../shared/profile/profile'
import type { Outcome, RolloutRow } from '../../shared/rollout/rollout'
import { applyProfile } from '../devices/apply-profile'
import type { JobOptions, JobResult } from '../devices/devices'
import type { UsbSurvey } from '../devices/usb-switch'
import type { Services } from '../services'

/** More than any computer has ports, and well within its limit on open files. */
const MOST_AT_ONCE = 200

export interface WriteOptions extends Pick<JobOptions, 'signal' | 'approve'> {
  readonly honourDsr?: boolean
  readonly onProgress?: (row: RolloutRow, progress: Progress) => void
  /** In place of the remembered one. */
  readonly recipe?: Recipe
  readonly onPhase?: (row: RolloutRow, progress: SwitchProgress) => void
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
  services: Services,
  profile: Profile,
  row: RolloutRow,
  survey: UsbSurvey,
  { signal, approve, honourDsr, recipe, isOneCable, onProgress, onPhase }: WriteOptions,
): Promise<Outcome> {
  const { devices, transports } = services
  const { port, line, lineSource, charset, values } = row
  // The virtual display stands in for whichever display the row describes.
  if (isVirtual(port))
    transports.virtual.setUp({ model: profile.model, commandSet: profile.commandSet, line, charset }, 0)
  const job = { kind: 'store', profile, values } as const
  const result = await applyProfile(services, { port, line, honourDsr }, job, {
    signal,
    approve,
    recipe,
    survey,
    declared: { charset },
    lineSource,
    isOneCable,
    onProgress: (progress) => onProgress?.(row, progress),
    onPhase: (progress) => onPhase?.(row, progress),
  })
  // The next thing on this cable may be another display.
  await devices.disconnect(result.port)
  if (isVirtual(port) && result.port !== port) transports.virtual.setUp({ usbMode: usbModeOf(port) }, 0)
  const reasons = [...result.reasons, ...whereLeft(row, result)]
  return {
    status: result.status,
    at: new Date().toISOString(),
    port: result.port,
    line: result.line,
    reasons,
    notRecorded: result.notRecorded,
    hasMoved: lineSource === 'remembered' || result.possibleLines.some((other) => !sameLine(other, line)),
    isUnsure: result.possibleLines.length > 1,
  }
}

/** The plan is made again from the display's record, which may have changed since the row was checked. */
function unsent({ port, line, lineSource }: RolloutRow, error: unknown): Outcome {
  const at = new Date().toISOString()
  return {
    status: 'failed',
    at,
    port,
    line,
    reasons: reasonsOf(error),
    hasMoved: lineSource === 'remembered',
  }
}

/** Writes checked rows, all at once, and gives them back with their outcomes. One failure stops no other. */
export async function writeRows(
  services: Services,
  profile: Profile,
  rows: readonly RolloutRow[],
  options: WriteOptions = {},
): Promise<RolloutRow[]> {
  const survey = await services.usb.surveyFor(profile, options.recipe)
  return pLimit(MOST_AT_ONCE).map(rows, async (row) => {
    const outcome = await writeRow(services, profile, row, survey, options).catch((error: unknown) =>
      unsent(row, error),
    )
    const done = { ...row, outcome }
    await options.onDone?.(done)
    return done
  })
}
