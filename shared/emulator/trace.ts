import type { Action } from '../commands/actions'
import { valueName, type Scalar } from '../commands/arguments'
import type { Command } from '../commands/command'
import type { ParseFault } from '../commands/parser'
import { commandTerm, fieldTerm, valueWords } from '../commands/terms'
import { english } from '../support/messages/english'
import { phrase, term, type Phrase } from '../support/messages/message'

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

export function traceName({ command, fault, ignored }: TraceEvent, t = english): string {
  const names = [fault && t(term(FAULT_NAMES[fault])), command && t(commandTerm(command))]
  const name = names.filter(Boolean).join(': ') || t(term('Text'))
  return ignored ? `${name} (${t(term(IGNORED_NAMES[ignored]))})` : name
}

function plainArguments({ action, command }: TraceEvent): [field: string, value: Scalar][] {
  return Object.entries<Scalar | object>(action ?? {}).filter(
    (entry): entry is [string, Scalar] =>
      entry[0] !== 'op' && typeof entry[1] !== 'object' && !(command && entry[0] in command.fixed),
  )
}

/** As programs read them in the output of `decode`, such as `column 3, row 1` or `intervalMs 500`. */
export function traceArguments(event: TraceEvent): string {
  return plainArguments(event)
    .map(([field, value]) => `${field} ${valueName(field, value)}`)
    .join(', ')
}

/** The same for people, such as `interval 500 ms`. */
export function argumentWords(event: TraceEvent): Phrase {
  const named = plainArguments(event).map(([field, value]) =>
    phrase([fieldTerm(field), valueWords(field, value)]),
  )
  return phrase(named, ', ')
}

function isOpenEnded({ command, fault }: TraceEvent): boolean {
  return !command && (fault === undefined || fault === 'overflow')
}

/** Whether two stretches are one run of text, which only the end of a chunk has cut. */
export function isSameRun(earlier: TraceEvent, later: TraceEvent): boolean {
  return (
    isOpenEnded(earlier) &&
    isOpenEnded(later) &&
    earlier.fault === later.fault &&
    earlier.ignored === later.ignored
  )
}

/** Rejoins the runs of text that chunk boundaries cut, so that a trace is the same however the stream came. */
export function joinRuns(events: readonly TraceEvent[], stream: Uint8Array): TraceEvent[] {
  const joined: TraceEvent[] = []
  for (const event of events) {
    const last = joined[joined.length - 1]
    if (last && isSameRun(last, event))
      joined[joined.length - 1] = {
        ...last,
        bytes: stream.subarray(last.offset, event.offset + event.bytes.length),
      }
    else joined.push(event)
  }
  return joined
}
