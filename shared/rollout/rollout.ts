import { succeeded, type RunResult } from '../devices/run'
import type { LineSettings } from '../display/line-settings'
import type { Charset } from '../display/text/charsets'
import type { FactSource } from '../support/fact'
import { msg, type Message } from '../support/messages/message'
import type { DipValues } from '../models/dip-switches'
import type { PlaceholderValues } from '../display/text/placeholders'

/** `ports` writes every row to its own port at once; `one-cable` writes row after row through the chosen port. */
export const ROLLOUT_MODES = ['ports', 'one-cable'] as const

/** What became of a row. */
export interface Outcome {
  readonly status: RunResult['status'] | 'skipped'
  /** In ISO 8601. */
  readonly at: string
  readonly port: string
  /** Where the display was left listening. */
  readonly line: LineSettings
  readonly reasons: readonly Message[]
  readonly notRecorded?: Message
  /** It may no longer be at its row's settings, so another try goes by its record. */
  readonly hasMoved?: boolean
  /** A line change may or may not have arrived. */
  readonly isUnsure?: boolean
}

/** One display of a rollout. */
export interface RolloutRow {
  /** As the spreadsheet shows it. */
  readonly row: number
  readonly port: string
  /** The display's settings before it is written. */
  readonly line: LineSettings
  readonly lineSource?: FactSource
  /** The stored set that the sheet or the command declares. */
  readonly charset?: Charset
  readonly values: PlaceholderValues
  readonly welcome: readonly [string, string]
  readonly switches: DipValues
  readonly problems: readonly Message[]
  /** Some of the problems are empty cells, which the user may allow. */
  readonly hasEmptyCells?: boolean
  /** What is to be done by hand, and warnings. */
  readonly notes: readonly Message[]
  /** Where the display's record says otherwise than the row. */
  readonly warnings: readonly Message[]
  readonly outcome?: Outcome
}

/** Nothing may be sent while the sheet or any row has a problem. */
export interface CheckedSheet {
  readonly problems: readonly Message[]
  readonly rows: readonly RolloutRow[]
}

export type RowStatus = Outcome['status'] | 'planned' | 'refused'

export function statusOf({ problems, outcome }: RolloutRow): RowStatus {
  return problems.length > 0 ? 'refused' : (outcome?.status ?? 'planned')
}

export function statusName(status: RowStatus): Message {
  const isOfRun = status !== 'planned' && status !== 'refused' && status !== 'skipped'
  return msg(isOfRun ? `status.${status}` : `rollout.status.${status}`)
}

export function isWritten({ outcome }: Pick<RolloutRow, 'outcome'>): boolean {
  return outcome !== undefined && outcome.status !== 'skipped' && succeeded({ status: outcome.status })
}

export function outcomeRemarks(outcome: Outcome | undefined): Message[] {
  return [...(outcome?.reasons ?? []), ...(outcome?.notRecorded ? [outcome.notRecorded] : [])]
}

export function remarksOf({ problems, outcome, warnings, notes }: RolloutRow): Message[] {
  return [...problems, ...outcomeRemarks(outcome), ...warnings, ...notes]
}

export function tally(rows: readonly RolloutRow[]): Message {
  const failed = rows.filter((row) => statusOf(row) === 'failed').length
  return msg('rollout.tally', { total: rows.length, written: rows.filter(isWritten).length, failed })
}

const MOST_ROWS_NAMED = 50

/** Why nothing may be sent, by row. Empty for a sheet that is ready. */
export function objectionsTo({ problems, rows }: CheckedSheet): Message[] {
  const bad = rows.filter((row) => row.problems.length > 0)
  const named = bad
    .slice(0, MOST_ROWS_NAMED)
    .flatMap(({ row, problems: reasons }) => reasons.map((reason) => msg('rollout.inRow', { row, reason })))
  const more = bad.length - MOST_ROWS_NAMED
  return [...problems, ...named, ...(more > 0 ? [msg('rollout.moreRows', { count: more })] : [])]
}
