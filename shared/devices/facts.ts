import { distinctLines, sameLine, type LineSettings } from '../display/line-settings'
import type { DisplayFacts, FactsNote } from './schemas'

/** A display's facts, and how its stored set is known. No display reports it, so it is declared or else remembered. */
export interface DisplayRecord extends DisplayFacts {
  readonly charsetSource?: 'declared'
}

/** The settings at which the display may be listening: none if unknown, and several while in doubt. */
export function linesOf(facts: DisplayFacts | undefined): readonly LineSettings[] {
  return facts?.possibleLines ?? (facts?.line ? [facts.line] : [])
}

/** Whether the display of these facts could be listening at `line`. */
export function mayBeAt(facts: DisplayFacts | undefined, line: LineSettings): boolean {
  const lines = linesOf(facts)
  return lines.length === 0 || lines.some((other) => sameLine(other, line))
}

/** The first of the lines is the one to use while the doubt lasts. */
export function withLines(facts: DisplayFacts, lines: readonly LineSettings[]): DisplayFacts {
  const distinct = distinctLines(lines)
  return { ...facts, line: distinct[0], possibleLines: distinct.length > 1 ? distinct : undefined }
}

/** What was known of another model does not carry over, but how the port was reached does. */
export function factsOfModel(facts: DisplayFacts | undefined, model: string): DisplayFacts {
  if (facts?.model === model) return facts
  return { model, line: facts?.line, possibleLines: facts?.possibleLines, honourDsr: facts?.honourDsr }
}

/** Takes someone's word. A line settles any doubt. */
export function withNote(before: DisplayFacts | undefined, note: FactsNote): DisplayFacts {
  const base = factsOfModel(before, note.model)
  const facts: DisplayFacts = {
    ...base,
    commandSet: 'commandSet' in note ? note.commandSet : base.commandSet,
    honourDsr: note.honourDsr ?? base.honourDsr,
    confirmedModel: note.confirmedModel ?? base.confirmedModel,
    charset: note.charset === null ? undefined : (note.charset ?? base.charset),
    glyphs: note.glyphs ?? base.glyphs,
  }
  return note.line ? withLines(facts, [note.line]) : facts
}
