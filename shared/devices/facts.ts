import { distinctLines, sameLine, type LineSettings } from '../display/line-settings'
import type { FactSource } from '../support/fact'
import type { DisplayFacts, FactsNote } from './schemas'

/** A display's facts. All are only remembered, except a character set that was declared since its port was chosen. */
export interface DisplayRecord extends DisplayFacts {
  readonly charsetSource?: FactSource
}

/** The settings at which the display may be listening: none if they are not known, and several after a broken change. */
export function linesOf(facts: DisplayFacts | undefined): readonly LineSettings[] {
  return facts?.possibleLines ?? (facts?.line ? [facts.line] : [])
}

/** Whether the display of these facts could be listening at `line`. */
export function mayBeAt(facts: DisplayFacts | undefined, line: LineSettings): boolean {
  const lines = linesOf(facts)
  return lines.length === 0 || lines.some((other) => sameLine(other, line))
}

/** Of several settings, the first is the one to use until someone settles them. */
export function withLines(facts: DisplayFacts, lines: readonly LineSettings[]): DisplayFacts {
  const distinct = distinctLines(lines)
  return { ...facts, line: distinct[0], possibleLines: distinct.length > 1 ? distinct : undefined }
}

/** The facts that are about the cable, and so hold for any display on it. */
export function cableFacts({ line, possibleLines, unsure, honourDsr }: DisplayFacts): DisplayFacts {
  return { line, possibleLines, unsure, honourDsr }
}

/** What is known if the display is this model. Of another model's facts, only what Find saw carries over. */
export function factsOfModel(facts: DisplayFacts, model: string): DisplayFacts {
  if (facts.model === model) return facts
  const { fittingModels } = facts
  const found = fittingModels?.find((fit) => fit.model === model)
  return { ...cableFacts(facts), model, ...(found && { ...found, fittingModels }) }
}

/** Takes someone's word. Connection settings in a note end any uncertainty about them. */
export function withNote(before: DisplayFacts, { line, charset, ...note }: FactsNote): DisplayFacts {
  const base = note.model ? factsOfModel(before, note.model) : before
  const facts = { ...base, ...note, charset: charset === null ? undefined : (charset ?? base.charset) }
  return line ? { ...withLines(facts, [line]), unsure: undefined } : facts
}
