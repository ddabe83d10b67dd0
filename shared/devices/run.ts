import { lineLabel, type LineSettings } from '../display/line-settings'
import { msg, type Message } from '../support/messages/message'
import type { Channel } from '../planner/plan'

export const RUN_STATUSES = ['sent', 'verified', 'failed', 'cancelled'] as const

export interface Progress {
  readonly stepsDone: number
  readonly steps: number
  /** The step under way. */
  readonly label: Message
  /** From 0 to 1, by time. */
  readonly fraction: number
}

/**
 * `connection`: the write may miss the display. `model` and `charset`: the record has another.
 * `not-recorded`: the record could not be saved.
 */
export interface RecordWarning extends Message {
  readonly topic: 'connection' | 'model' | 'charset' | 'not-recorded'
}

export interface RunResult {
  /** `verified` only where everything stored was read back. A serial display never answers. */
  readonly status: (typeof RUN_STATUSES)[number]
  readonly stepsDone: number
  readonly steps: number
  /** The labels of the steps done. */
  readonly done: readonly Message[]
  /** Always 0: every write sends its whole plan. Kept for programs that read it. */
  readonly skipped: number
  readonly line: LineSettings
  /** More than one where a line change may or may not have arrived. */
  readonly possibleLines: readonly LineSettings[]
  readonly reasons: readonly Message[]
  /** Some of it was read back, even if the status is only `sent`. */
  readonly hasReadBack?: boolean
  /** Set where the display's record could not be saved. It names any new connection settings. */
  readonly notRecorded?: RecordWarning
}

export function succeeded({ status }: Pick<RunResult, 'status'>): boolean {
  return status === 'sent' || status === 'verified'
}

export function describeRun({ status, stepsDone, steps, line, hasReadBack }: RunResult): Message {
  const key = status === 'sent' && hasReadBack ? 'run.partlyVerified' : (`run.${status}` as const)
  return msg(key, { stepsDone, steps, line: lineLabel(line) })
}

/** Bytes that went to a display or came from a POS program, or a report that was read. */
export interface Traffic {
  readonly port: string
  readonly channel: Channel
  readonly direction: 'sent' | 'received' | 'read'
  /** Milliseconds since 1970, with fractions. For sent bytes, when the first went out. */
  readonly at: number
  readonly line: LineSettings
  readonly bytes: Uint8Array
}
