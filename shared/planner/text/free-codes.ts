import { SPACE } from '../../display/geometry'
import { sameGlyph, type UserGlyph } from '../../display/glyph'
import { span, unique } from '../../support/collections'

/** Codes whose built-in characters a POS program is least likely to need: box drawing, then symbols, letters last. */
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

/**
 * Gives each shape one of the `free` codes, while they last. Text stored earlier may use the `stored` characters,
 * so a shape goes where it is already, and covers another only when no code is empty.
 */
export function placeGlyphs(
  shapes: readonly Omit<UserGlyph, 'code'>[],
  free: readonly number[],
  stored: readonly UserGlyph[],
): UserGlyph[] {
  const occupied = new Set(stored.map(({ code }) => code))
  const unclaimed = new Set([...free.filter((code) => !occupied.has(code)), ...free])
  const take = (code: number | undefined): number | undefined =>
    code !== undefined && unclaimed.delete(code) ? code : undefined
  const homes = shapes.map(({ dots }) =>
    take(stored.find((glyph) => unclaimed.has(glyph.code) && sameGlyph(glyph.dots, dots))?.code),
  )
  return shapes.flatMap((shape, index) => {
    const code = homes[index] ?? take([...unclaimed][0])
    return code === undefined ? [] : [{ ...shape, code }]
  })
}
