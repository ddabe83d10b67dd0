import { BOTH_ROWS, COLUMNS, rowSlice } from '../../shared/display/geometry'
import type { Frame } from '../../shared/emulator/frame'
import { GLYPH_WIDTH, isLit } from '../../shared/display/glyph'

export function boxedText({ lines }: Frame): string[] {
  const rule = '─'.repeat(COLUMNS)
  return [`┌${rule}┐`, ...lines.map((line) => `│${line}│`), `└${rule}┘`]
}

/** Braille has two by four dots to a character, so the whole display fits an 80-column terminal. */
export function brailleDots({ dots }: Frame): string[] {
  const BRAILLE_BITS = [
    [0x01, 0x08],
    [0x02, 0x10],
    [0x04, 0x20],
    [0x40, 0x80],
  ]
  const braille = (glyph: readonly number[], left: number, top: number): string => {
    const bits = BRAILLE_BITS.flatMap((pair, y) =>
      pair.filter((_, x) => left + x < GLYPH_WIDTH && isLit(glyph, left + x, top + y)),
    )
    return String.fromCharCode(bits.reduce((all, bit) => all | bit, 0x2800))
  }
  return BOTH_ROWS.flatMap((row) =>
    [0, 4].map((top) =>
      rowSlice(dots, row)
        .flatMap((glyph) => [0, 2, 4].map((left) => braille(glyph, left, top)))
        .join(''),
    ),
  )
}
