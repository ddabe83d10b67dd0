import { lineLabel, possibleLinesLabel, type LineSettings } from '../display/line-settings'
import type { Charset } from '../display/text/charsets'
import { MODELS, findModel } from '../models/registry'
import { msg, type Message } from '../support/messages/message'
import { linesOf, mayBeAt, type DisplayRecord } from './facts'
import { isHid, isVirtual } from './port'

/** What a command or a sheet's row says of the display on a port. */
export interface Claim {
  readonly port: string
  readonly model: string
  /** What this leaves out is as the model leaves the factory. */
  readonly line: Partial<LineSettings>
  readonly charset?: Charset
  /** The recorded line settings go before all others. */
  readonly lastLine?: boolean
}

/** Where a write starts. */
export interface Start {
  readonly line: LineSettings
  readonly lineSource: 'declared' | 'remembered' | 'default'
  /** Where the record says otherwise. */
  readonly warnings: readonly Message[]
  /** The recorded settings, where the write may miss the display. */
  readonly otherLines: readonly LineSettings[]
  /** Why it cannot start. */
  readonly problem?: Message
}

function otherFacts({ model, charset }: Claim, record: DisplayRecord | undefined): Message[] {
  if (record && record.model !== model) {
    const recorded = MODELS.find(({ id }) => id === record.model)?.name ?? record.model
    return [msg('record.otherModel', { recorded, model: findModel(model).name })]
  }
  if (!charset || !record?.charset || record.charset === charset) return []
  const names = { recorded: msg(`charset.${record.charset}`), charset: msg(`charset.${charset}`) }
  return [msg('record.otherCharset', names)]
}

/** Scripts write one new display after another on one cable, so the record only warns unless it is asked for. */
export function startFrom(claim: Claim, record: DisplayRecord | undefined): Start {
  const { port, lastLine } = claim
  const line = { ...findModel(claim.model).factoryLine, ...claim.line }
  const lineSource = (claim.line.baud ?? claim.line.parity) ? 'declared' : 'default'
  const warnings = otherFacts(claim, record)
  const start: Start = { line, lineSource, warnings, otherLines: [] }
  if (isHid(port) || isVirtual(port)) return start

  const recorded = linesOf(record)
  const [last, another] = recorded
  const labels = { lines: possibleLinesLabel(recorded), line: lineLabel(line) }
  const warned = (warning: Message): Start => ({
    ...start,
    warnings: [warning, ...warnings],
    otherLines: recorded,
  })
  if (lastLine && another)
    return { ...start, otherLines: recorded, problem: msg('record.noLastLine', labels) }
  if (lastLine)
    return last ? { ...start, line: last, lineSource: 'remembered' } : warned(msg('record.none', labels))
  if (another) return warned(msg('run.lineWasUnsure', labels))
  return mayBeAt(record, line) ? start : warned(msg('record.otherLine', labels))
}
