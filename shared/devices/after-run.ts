import { sameLine, type LineSettings } from '../display/line-settings'
import { lineOfDipValues } from '../models/dip-switches'
import { targetOf, type Job } from '../planner/job'
import { unchangedBy } from '../planner/memory'
import { anyStored, askedSwitches, type Plan } from '../planner/plan'
import type { FactSource } from '../support/fact'
import { cableFacts, factsOfModel, linesOf, mayBeAt, withLines } from './facts'
import { factsOfMemory, memoryOf, type Declared } from './known'
import { isHid, type Connection } from './port'
import type { DisplayFacts } from './schemas'

/** A job on its way to a display. */
export interface Attempt {
  readonly connection: Connection
  readonly job: Job
  readonly plan: Plan
  /** How the connection settings are known. Without a source they are a default or a trial. */
  readonly lineSource?: FactSource
  readonly declared?: Declared
  /** Displays take turns on this cable, so the next write is to another one. */
  readonly isOneCable?: boolean
}

/** How far an attempt may have got. */
export interface Reach {
  /** The one under way included. */
  readonly stepsSent: number
  readonly possibleLines: readonly LineSettings[]
  readonly isComplete: boolean
}

interface Write extends Attempt, Reach {
  readonly before: DisplayFacts
}

interface Rule {
  readonly when: (write: Write) => boolean
  /** What is then known of the display itself. */
  readonly facts: (write: Write) => DisplayFacts
  /** What is then known of its connection settings. A write over HID leaves those as they were. */
  readonly lines: (write: Write, facts: DisplayFacts) => DisplayFacts
}

/** The first row that applies decides. docs/data-folder.md has the same table in words. */
const RULES: readonly Rule[] = [
  { when: ({ isOneCable }) => isOneCable === true, facts: nextDisplay, lines: cableLines },
  { when: storesNothing, facts: declaredOnly, lines: (_, facts) => facts },
  { when: startsAsRecorded, facts: recordedDisplayWritten, lines: reachedLines },
  { when: ({ lineSource }) => lineSource === 'declared', facts: nextDisplayWritten, lines: reachedLines },
  {
    when: (write) => changesLine(write) && !write.before.possibleLines,
    facts: nextDisplayWritten,
    lines: unconfirmedLines,
  },
]
const OTHERWISE: Omit<Rule, 'when'> = { facts: mayHaveBeenWritten, lines: everyPossibleLine }

/** What is known of a display once an attempt has got this far. */
export function factsAfter(before: DisplayFacts, attempt: Attempt, reach: Reach): DisplayFacts {
  const write = { ...attempt, ...reach, before, possibleLines: withSwitchedLine(attempt, reach) }
  const { facts, lines } = RULES.find(({ when }) => when(write)) ?? OTHERWISE
  return isHid(attempt.connection.port) ? facts(write) : lines(write, facts(write))
}

/** Nobody can see whether the user has moved the DIP switches that a finished write asks for. */
function withSwitchedLine({ plan }: Attempt, { possibleLines, isComplete }: Reach): readonly LineSettings[] {
  const asked = isComplete ? lineOfDipValues(askedSwitches(plan)) : {}
  return [...possibleLines, ...possibleLines.map((line) => ({ ...line, ...asked }))]
}

function storesNothing({ job, plan, stepsSent, isComplete }: Write): boolean {
  return !anyStored(plan.steps.slice(0, stepsSent)) && !(job.kind === 'store' && isComplete)
}

function startsAsRecorded({ before, connection, lineSource }: Write): boolean {
  if (isHid(connection.port)) return true
  return mayBeAt(before, connection.line) && (!before.possibleLines || lineSource === 'declared')
}

function changesLine({ possibleLines, connection }: Write): boolean {
  return possibleLines.some((line) => !sameLine(line, connection.line))
}

/** Settings and a model that only showed text may have been a trial, so neither is kept for its own sake. */
function declaredOnly(write: Write): DisplayFacts {
  const { before, declared, job, connection } = write
  const { model } = targetOf(job)
  const facts = factsOfModel(before, model)
  const isOtherModel = before.model !== undefined && before.model !== model && !facts.fittingModels
  const isOtherLine = !isHid(connection.port) && !mayBeAt(before, connection.line)
  return declared?.charset && !isOtherModel && !isOtherLine ? { ...facts, charset: declared.charset } : before
}

/** Only what the write leaves alone is still known. */
function mayHaveBeenWritten({ before, job, plan, connection }: Write): DisplayFacts {
  const { model, commandSet } = targetOf(job)
  const facts = factsOfModel(before, model)
  return {
    ...facts,
    ...factsOfMemory(unchangedBy(memoryOf(facts), plan.memory.writes)),
    commandSet: isHid(connection.port) ? facts.commandSet : commandSet,
    fittingModels: undefined,
  }
}

function recordedDisplayWritten(write: Write): DisplayFacts {
  const { memory, steps } = write.plan
  const facts = mayHaveBeenWritten(write)
  const sets = steps.slice(0, write.stepsSent).flatMap(({ newCommandSet }) => newCommandSet ?? [])
  const { commandSet: switchedTo = facts.commandSet } = askedSwitches(write.plan)
  return {
    ...facts,
    ...factsOfMemory(write.isComplete ? memory.after : unchangedBy(memory.before, memory.writes)),
    commandSet: switchedTo === facts.commandSet ? (sets.at(-1) ?? facts.commandSet) : undefined,
  }
}

function nextDisplay({ before, job }: Write): DisplayFacts {
  const { model, commandSet, confirmedModel } = factsOfModel(before, targetOf(job).model)
  return { ...cableFacts(before), model, commandSet, confirmedModel, storedLines: [] }
}

function nextDisplayWritten(write: Write): DisplayFacts {
  return recordedDisplayWritten({ ...write, before: nextDisplay(write) })
}

/** The next display starts at the cable's usual settings. One that was left halfway may stay on the cable. */
function cableLines(write: Write, facts: DisplayFacts): DisplayFacts {
  const usual = facts.line ?? write.connection.line
  if (write.isComplete) return withLines(facts, [usual])
  return changesLine(write) ? withLines(facts, [usual, ...linesOf(facts), ...write.possibleLines]) : facts
}

function reachedLines(write: Write, facts: DisplayFacts): DisplayFacts {
  if (!write.isComplete && !changesLine(write)) return facts
  const unsure = write.lineSource === 'declared' ? undefined : facts.unsure
  return { ...withLines(facts, write.possibleLines), unsure }
}

/** Either a new display took the write, or the recorded one missed it and is still at its old settings. */
function unconfirmedLines({ possibleLines }: Write, facts: DisplayFacts): DisplayFacts {
  const holdsEitherWay = possibleLines.some((line) => mayBeAt(facts, line))
  return { ...withLines(facts, possibleLines), unsure: holdsEitherWay ? facts.unsure : 'startedElsewhere' }
}

/** The display either took the write, or is at one of the other settings on record. */
function everyPossibleLine(write: Write, facts: DisplayFacts): DisplayFacts {
  const others = linesOf(facts).filter((line) => !sameLine(line, write.connection.line))
  return changesLine(write) ? withLines(facts, [...write.possibleLines, ...others]) : facts
}
