import type { Action } from '../commands/actions'
import type { Command } from '../commands/command'
import type { ParseFault } from '../commands/parser'

/** Why a display took no notice of something that it understood. */
export type IgnoredBecause = 'string-mode' | 'not-selected' | 'outside-frame'

/** A stretch of the stream and what the emulator made of it. Text has neither a command nor a fault. */
export interface TraceEvent {
  readonly offset: number
  readonly bytes: Uint8Array
  readonly command?: Command
  readonly action?: Action
  readonly fault?: ParseFault
  readonly ignored?: IgnoredBecause
}

export type TraceListener = (event: TraceEvent) => void

const FAULT_NAMES: Record<ParseFault, string> = {
  unknown: 'Unknown command',
  'out-of-range': 'Argument out of range',
  malformed: 'Malformed frame',
  'too-long': 'Text too long',
  overflow: 'Excess text, dropped',
  incomplete: 'Incomplete command',
}

const IGNORED_NAMES: Record<IgnoredBecause, string> = {
  'string-mode': 'ignored in string mode',
  'not-selected': 'ignored: display not selected',
  'outside-frame': 'ignored outside a frame',
}

export function traceName({ command, fault, ignored }: TraceEvent): string {
  const name = [fault && FAULT_NAMES[fault], command?.name].filter(Boolean).join(': ') || 'Text'
  return ignored ? `${name} (${IGNORED_NAMES[ignored]})` : name
}

/** An action's plain arguments, such as `column 3, row 1`. */
export function traceArguments({ action, command }: TraceEvent): string {
  return Object.entries(action ?? {})
    .filter(
      ([field, value]) => field !== 'op' && typeof value !== 'object' && !(command && field in command.fixed),
    )
    .map(([field, value]) => `${field} ${String(value)}`)
    .join(', ')
}

function isOpenEnded({ command, fault }: TraceEvent): boolean {
  return !command && (fault === undefined || fault === 'overflow')
}

/** Rejoins the runs of text that chunk boundaries cut, so that a trace is the same however the stream came. */
export function joinRuns(events: readonly TraceEvent[], stream: Uint8Array): TraceEvent[] {
  const joined: TraceEvent[] = []
  for (const event of events) {
    const last = joined[joined.length - 1]
    const goesOn = last && isOpenEnded(last) && isOpenEnded(event) && traceName(last) === traceName(event)
    if (goesOn)
      joined[joined.length - 1] = {
        ...last,
        bytes: stream.subarray(last.offset, event.offset + event.bytes.length),
      }
    else joined.push(event)
  }
  return joined
}
