import type { Action, Codes } from '../commands/actions'
import { reportRow, type ReportProtocol } from '../commands/hid/protocol'
import { argumentWords, traceName, type TraceEvent } from '../emulator/trace'
import { english } from '../support/messages/english'
import { term, type Message } from '../support/messages/message'
import { characterAt, type Repertoire } from '../display/text/charsets'
import type { Chunk } from '../captures/capture'
import type { PortSettings } from '../captures/port-settings'

export type LintRule =
  'pause' | 'unknown' | 'ignored' | 'range' | 'broken' | 'repeat' | 'uncertain' | 'settings'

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
  /** The connection settings, on the first entry that was sent with them. */
  readonly newSettings?: PortSettings
  /** It went through the display to a printer behind it. */
  readonly isForPrinter: boolean
  /** What gives a feature report its meaning. */
  readonly protocol?: ReportProtocol
}

/** The characters that an action writes. */
export function codesOf(action: Action | undefined): Codes {
  return action && 'codes' in action ? action.codes : []
}

export function isText({ channel, event }: Entry): boolean {
  return channel === 'serial' && !event.command && !event.fault
}

export function reportName(protocol: ReportProtocol | undefined, [id]: Uint8Array): string {
  return (protocol && reportRow(protocol, id)?.name) ?? 'Unknown report'
}

export function entryName({ channel, event, protocol }: Entry, t = english): string {
  return channel === 'hid' ? t(term(reportName(protocol, event.bytes))) : traceName(event, t)
}

function quoted(codes: ArrayLike<number>, repertoire: Repertoire): string {
  return `“${Array.from(codes, (code) => characterAt(repertoire, code) ?? '\ufffd').join('')}”`
}

/** Its arguments and text, such as `row 1, “Total”`. */
export function entryDetails(entry: Entry, t = english): string {
  const { channel, event, repertoire } = entry
  if (channel === 'hid') return entry.protocol ? t(entry.protocol.describe(event.bytes)) : ''
  if (isText(entry)) return quoted(event.bytes, repertoire)
  const text = event.action && 'codes' in event.action ? quoted(event.action.codes, repertoire) : ''
  return [t(argumentWords(event)), text].filter(Boolean).join(', ')
}
