import { argumentWords, traceName, type TraceEvent } from '../emulator/trace'
import { english } from '../support/messages/english'
import { term, type Message } from '../support/messages/message'
import { characterAt, type Repertoire } from '../display/text/charsets'
import type { Chunk } from './capture'
import { reportArguments, reportName } from './report-meaning'

export type LintRule = 'pause' | 'unknown' | 'ignored' | 'range' | 'broken' | 'repeat'

export interface Finding {
  readonly rule: LintRule
  readonly message: Message
}

/** One row of the log: a command, a run of text, a fault or a feature report. */
export interface Entry extends Pick<Chunk, 'channel' | 'direction' | 'atMs'> {
  readonly event: TraceEvent
  /** The characters in force when it arrived. */
  readonly repertoire: Repertoire
  readonly findings: readonly Finding[]
}

export function isText({ channel, event }: Entry): boolean {
  return channel === 'serial' && !event.command && !event.fault
}

export function entryName({ channel, event }: Entry, t = english): string {
  return channel === 'hid' ? t(term(reportName(event.bytes))) : traceName(event, t)
}

function quoted(codes: ArrayLike<number>, repertoire: Repertoire): string {
  return `“${Array.from(codes, (code) => characterAt(repertoire, code) ?? '\ufffd').join('')}”`
}

/** Its arguments and text, such as `row 1, “Total”`. */
export function entryDetails(entry: Entry, t = english): string {
  const { channel, event, repertoire } = entry
  if (channel === 'hid') return reportArguments(event.bytes)
  if (isText(entry)) return quoted(event.bytes, repertoire)
  const text = event.action && 'codes' in event.action ? quoted(event.action.codes, repertoire) : ''
  return [t(argumentWords(event)), text].filter(Boolean).join(', ')
}
