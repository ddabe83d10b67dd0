import { sameGlyph } from '../display/glyph'
import { sameLine, type LineSettings } from '../display/line-settings'
import type { Charset } from '../display/text/charsets'
import { targetOf, type Job } from '../planner/job'
import { anyStored, type Plan } from '../planner/plan'
import { toProfileGlyph, toUserGlyph } from '../profile/profile'
import { factsOfModel, linesOf, mayBeAt, withLines } from './facts'
import { isHid, type Connection } from './port'
import type { DisplayFacts } from './schemas'

/** A job on its way to a display. */
export interface Attempt {
  readonly connection: Connection
  readonly job: Job
  readonly plan: Plan
  /** The user named the line settings. Otherwise they are a default, a trial, or the record's own. */
  readonly isLineDeclared?: boolean
  readonly declaredCharset?: Charset
  /** The display is on this cable for one write, and the next will be another. */
  readonly isVisitor?: boolean
}

/** How far an attempt may have got. */
export interface Reach {
  /** The one under way included. */
  readonly stepsSent: number
  readonly possibleLines: readonly LineSettings[]
  readonly isComplete: boolean
}

type Stored = Pick<DisplayFacts, 'charset' | 'glyphs'>

/** Where the write may not have arrived, only what holds either way stays known. */
function storedAfter({ charset, glyphs = [] }: Stored, { job, plan }: Attempt, arrived: boolean): Stored {
  // A tester's own bytes, or an erase, may have changed anything.
  if (job.kind !== 'store' && job.kind !== 'orientation') return { charset: undefined, glyphs: undefined }
  const deleted = (job.kind === 'store' && job.profile.deleteGlyphs) || []
  const untouched = glyphs.filter((glyph) => {
    const written = plan.glyphs.find(({ code }) => code === glyph.code)
    if (!written) return !deleted.includes(glyph.code)
    return !arrived && sameGlyph(written.dots, toUserGlyph(glyph).dots)
  })
  const known = arrived ? [...untouched, ...plan.glyphs.map(toProfileGlyph)] : untouched
  const wanted = plan.charset ?? charset
  return { charset: arrived || wanted === charset ? wanted : undefined, glyphs: known[0] && known }
}

/** What is known of a display once an attempt has got this far. */
export function factsAfter(before: DisplayFacts | undefined, attempt: Attempt, reach: Reach): DisplayFacts {
  const { connection, job, plan, declaredCharset } = attempt
  const { model, commandSet } = targetOf(job)
  const { possibleLines, isComplete } = reach
  const start = connection.line
  const hasLine = !isHid(connection.port)
  const recorded = linesOf(before)
  const stores = anyStored(plan.steps.slice(0, reach.stepsSent)) || (job.kind === 'store' && isComplete)
  const movesLine = hasLine && possibleLines.some((line) => !sameLine(line, start))
  const isAsRecorded = !hasLine || mayBeAt(before, start)

  if (attempt.isVisitor) {
    const cable = { ...factsOfModel(before, model), charset: undefined, glyphs: undefined }
    const usual = recorded[0] ?? start
    if (isComplete) return withLines(cable, [usual])
    return movesLine ? withLines(cable, [usual, ...recorded, ...possibleLines]) : cable
  }

  // Trying other settings, or another model's bytes, teaches nothing until someone says what they saw.
  if (!stores) {
    if (before && (before.model !== model || !isAsRecorded)) return before
    const facts = before ?? { model, commandSet }
    const line = facts.line ?? (hasLine && job.kind === 'show' && isComplete ? start : undefined)
    return { ...facts, line, charset: declaredCharset ?? facts.charset }
  }

  // Settings that nobody vouched for may have missed the recorded display, which then stays as it was.
  const isVouchedFor = !hasLine || attempt.isLineDeclared === true
  const hasReached = isVouchedFor || (recorded.length <= 1 && (isAsRecorded || movesLine))
  const base = factsOfModel(before, model)
  const old: Stored = hasReached && !isAsRecorded ? {} : base
  const charset = hasReached ? (declaredCharset ?? old.charset) : old.charset
  const stored = storedAfter({ charset, glyphs: old.glyphs }, attempt, hasReached && isComplete)
  const facts = { ...base, commandSet: hasLine ? commandSet : base.commandSet, ...stored }

  if (!hasLine) return facts
  if (hasReached && (isComplete || movesLine || recorded.length === 0)) return withLines(facts, possibleLines)
  if (!movesLine) return facts
  return withLines(facts, [...possibleLines, ...recorded.filter((line) => !sameLine(line, start))])
}
