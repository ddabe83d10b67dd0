import type { Charset } from '../display/text/charsets'
import type { Memory } from '../planner/memory'
import { contextOf, type PlanContext } from '../planner/plan'
import { toProfileGlyph, toUserGlyph } from '../profile/profile'
import { factsOfModel, mayBeAt, type DisplayRecord } from './facts'
import { isHid, type Connection } from './port'
import type { DisplayFacts } from './schemas'

/** What the planner is told of a display's memory. */
export type Known = Omit<PlanContext, 'channel' | 'line'>

/** What the user states for one job. It goes before the display's record. */
export interface Declared {
  readonly charset?: Charset
}

export function memoryOf({ charset, glyphs = [], storedLines = [] }: DisplayFacts): Memory {
  return { charset, glyphs: glyphs.map(toUserGlyph), lines: storedLines }
}

export function factsOfMemory({ charset, glyphs, lines }: Memory): DisplayFacts {
  return { charset, glyphs: glyphs[0] && glyphs.map(toProfileGlyph), storedLines: lines }
}

/** A record of another model, or of a display at other connection settings, says nothing of this one. */
export function knownFrom(
  record: DisplayRecord | undefined,
  model: string,
  { port, line }: Connection,
  { charset }: Declared = {},
): Known {
  const facts: DisplayRecord =
    record && (isHid(port) || mayBeAt(record, line)) ? factsOfModel(record, model) : {}
  const value = charset ?? facts.charset
  const source = charset ? 'declared' : (facts.charsetSource ?? 'remembered')
  return { ...contextOf(memoryOf(facts)), charset: value && { value, source }, foundPages: facts.foundPages }
}
