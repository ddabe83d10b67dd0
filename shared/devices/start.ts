import { lineLabel, possibleLinesLabel, type LineSettings } from '../display/line-settings'
import type { Charset } from '../display/text/charsets'
import { MODELS, findModel } from '../models/registry'
import type { FactSource } from '../support/fact'
import { msg, type Message } from '../support/messages/message'
import { factsOfModel, linesOf, mayBeAt } from './facts'
import { isHid, isVirtual } from './port'
import type { RecordWarning } from './run'
import type { DisplayFacts } from './schemas'

/** What a command or a sheet's row says of the display on a port. */
export interface Claim {
  readonly port: string
  readonly model: string
  /** What this leaves out is as the model leaves the factory. */
  readonly line: Partial<LineSettings>
  readonly charset?: Charset
  /** The recorded connection settings go before all others. */
  readonly lastLine?: boolean
}

/** Where a write starts. */
export interface Start {
  readonly line: LineSettings
  /** Absent for the model's default. */
  readonly lineSource?: FactSource
  readonly warnings: readonly RecordWarning[]
  /** The recorded settings, where the write may miss the display. */
  readonly otherLines: readonly LineSettings[]
  /** Why it cannot start. */
  readonly problem?: Message
}

/** Why the record's connection settings cannot be relied on, if they cannot. */
export function doubtsAbout({ possibleLines, unsure }: DisplayFacts = {}): Message[] {
  return [
    ...(possibleLines ? [msg('run.lineWasUnsure', { lines: possibleLinesLabel(possibleLines) })] : []),
    ...(unsure ? [msg('record.unsure', { reason: msg(`record.unsure.${unsure}`) })] : []),
  ]
}

function disagreements({ model, charset }: Claim, record: DisplayFacts): RecordWarning[] {
  const facts = factsOfModel(record, model)
  if (record.model && record.model !== model && !facts.fittingModels) {
    const recorded = MODELS.find(({ id }) => id === record.model)?.name ?? record.model
    const key = record.fittingModels ? 'record.modelNotFound' : 'record.otherModel'
    return [{ topic: 'model', ...msg(key, { recorded, model: findModel(model).name }) }]
  }
  if (!charset || !facts.charset || facts.charset === charset) return []
  const names = { recorded: msg(`charset.${facts.charset}`), charset: msg(`charset.${charset}`) }
  return [{ topic: 'charset', ...msg('record.otherCharset', names) }]
}

/** Scripts write one new display after another on one cable, so the record only warns unless it is asked for. */
export function startFrom(claim: Claim, record: DisplayFacts = {}): Start {
  const { port, lastLine } = claim
  const given: Start = {
    line: { ...findModel(claim.model).factoryLine, ...claim.line },
    lineSource: (claim.line.baud ?? claim.line.parity) ? 'declared' : undefined,
    warnings: disagreements(claim, record),
    otherLines: [],
  }
  if (isHid(port) || isVirtual(port)) return given

  const recorded = linesOf(record)
  const labels = { lines: possibleLinesLabel(recorded), line: lineLabel(given.line) }
  if (lastLine && record.possibleLines)
    return { ...given, otherLines: recorded, problem: msg('record.noLastLine', labels) }

  const start: Start =
    lastLine && record.line ? { ...given, line: record.line, lineSource: 'remembered' } : given
  const doubts = doubtsAbout(record)
  if (lastLine && !record.line) doubts.push(msg('record.none', labels))
  if (!record.possibleLines && !mayBeAt(record, start.line)) doubts.unshift(msg('record.otherLine', labels))
  return {
    ...start,
    warnings: [
      ...doubts.map((doubt): RecordWarning => ({ topic: 'connection', ...doubt })),
      ...start.warnings,
    ],
    otherLines: doubts.length > 0 ? recorded : [],
  }
}
