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
