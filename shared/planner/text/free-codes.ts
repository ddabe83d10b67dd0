import { SPACE } from '../../display/geometry'
import { span, unique } from '../../support/collections'

/** Codes whose built-in characters a till is least likely to need: box drawing, then symbols, letters last. */
const LEAST_MISSED: readonly number[] = [
  ...span(0xb0, 0xfe),
  ...span(0x80, 0xaf),
  ...Array.from('{|}~[\\]^_`<=>;"&@#', (char) => char.charCodeAt(0)),
  ...span(0x41, 0x7a).reverse(),
]

/** The codes that a new user character could take, best first. The space is never offered: it pads every line. */
export function freeGlyphCodes(available: readonly number[], taken: Iterable<number>): number[] {
  const usable = new Set(available)
  for (const code of [...taken, SPACE]) usable.delete(code)
  return unique([...LEAST_MISSED, ...available]).filter((code) => usable.has(code))
}
