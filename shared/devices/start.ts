import { lineLabel, possibleLinesLabel, type LineSettings } from '../display/line-settings'
import { charsetName, type Charset } from '../display/text/charsets'
import { dialectToWrite, wayToCommandSet } from '../models/command-set-change'
import { dialectOf } from '../models/dialect'
import { MODELS, findModel } from '../models/registry'
import type { Profile } from '../profile/profile'
import type { FactSource } from '../support/fact'
import { msg, optionHint, type Message } from '../support/messages/message'
import { factsOfModel, linesOf, mayBeAt } from './facts'
import { channelOf, isHid, isVirtual } from './port'
import type { RecordWarning } from './run'
import type { DisplayFacts } from './schemas'

/** What a command or a sheet's row says of the display on a port. */
export interface Claim extends Pick<Profile, 'model' | 'commandSet' | 'settings'> {
  readonly port: string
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

/** The recorded command set, if a display in it would not understand the write. */
function otherCommandSet(claim: Claim, facts: DisplayFacts): RecordWarning[] {
  const dialect = dialectOf(claim)
  const recorded = dialect.model.commandSets.find(({ id }) => id === facts.commandSet)
  if (!recorded || channelOf(claim.port, claim.model) === 'hid') return []
  const isUsed = [dialect, dialectToWrite(claim)].some(({ set }) => set.id === recorded.id)
  if (isUsed || wayToCommandSet(dialect, recorded.id) === 'automatic') return []
  const names = { recorded: recorded.name, set: dialect.set.name, option: optionHint(recorded.id) }
  return [{ topic: 'model', ...msg('record.otherCommandSet', names) }]
}

function otherCharset({ charset }: Claim, facts: DisplayFacts): RecordWarning[] {
  if (!charset || !facts.charset || facts.charset === charset) return []
  const names = { recorded: charsetName(facts.charset), charset: charsetName(charset) }
  return [{ topic: 'charset', ...msg('record.otherCharset', names) }]
}

function disagreements(claim: Claim, record: DisplayFacts): RecordWarning[] {
  const { model } = claim
  const facts = factsOfModel(record, model)
  if (!record.model || record.model === model || facts.fittingModels)
    return [...otherCommandSet(claim, facts), ...otherCharset(claim, facts)]
  const recorded = MODELS.find(({ id }) => id === record.model)?.name ?? record.model
  const key = record.fittingModels ? 'record.modelNotFound' : 'record.otherModel'
  return [{ topic: 'model', ...msg(key, { recorded, model: findModel(model).name }) }]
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
