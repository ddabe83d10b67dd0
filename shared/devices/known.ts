import type { Charset } from '../display/text/charsets'
import type { PlanContext } from '../planner/plan'
import { toUserGlyph } from '../profile/profile'
import { mayBeAt, type DisplayRecord } from './facts'
import { isHid, type Connection } from './port'

/** What is known of a display's stored characters. */
export type Known = Pick<PlanContext, 'charset' | 'storedGlyphs' | 'storedLines'>

/** A record of another model, or of a display at other line settings, says nothing of this one. */
export function knownFrom(
  record: DisplayRecord | undefined,
  model: string,
  { port, line }: Connection,
  declared: { charset?: Charset } = {},
): Known {
  const isOfThis = record?.model === model && (isHid(port) || mayBeAt(record, line))
  const { charset, charsetSource = 'remembered', glyphs } = isOfThis ? record : {}
  const storedGlyphs = glyphs?.map(toUserGlyph)
  return declared.charset
    ? { charset: { value: declared.charset, source: 'declared' }, storedGlyphs }
    : { charset: charset && { value: charset, source: charsetSource }, storedGlyphs }
}
