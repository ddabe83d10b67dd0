import { BOTH_ROWS, COLUMNS, columnOf, rowOf, rowSlice } from '../../shared/display/geometry'
import { LOOKS, type Colour } from '../../shared/display/looks'
import type { Frame } from '../../shared/emulator/frame'
import { GLYPH_WIDTH, isLit } from '../../shared/glyphs/glyph'
import { span } from '../../shared/support/collections'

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

const PITCH = 6
const DOT = 5
const MARGIN = 3 * PITCH

export async function pngOf(frame: Frame): Promise<Buffer> {
  const { PNG } = await import('pngjs')
  const { background, unlit, lit } = LOOKS[frame.look]
  const height = frame.dots[0]?.length ?? 0
  const cell = { width: (GLYPH_WIDTH + 2) * PITCH, height: (height + 3) * PITCH }
  const png = new PNG({
    width: COLUMNS * cell.width - 2 * PITCH + 2 * MARGIN,
    height: 2 * cell.height - 3 * PITCH + 2 * MARGIN,
  })
  const fill = (left: number, top: number, width: number, rows: number, colour: Colour): void => {
    for (let y = top; y < top + rows; y++)
      png.data.fill(
        Buffer.of(...colour, 0xff),
        (y * png.width + left) * 4,
        (y * png.width + left + width) * 4,
      )
  }

  fill(0, 0, png.width, png.height, background)
  frame.dots.forEach((glyph, index) => {
    const left = MARGIN + (columnOf(index) - 1) * cell.width
    const top = MARGIN + (rowOf(index) - 1) * cell.height
    for (const y of span(0, height - 1)) {
      for (const x of span(0, GLYPH_WIDTH - 1))
        fill(left + x * PITCH, top + y * PITCH, DOT, DOT, isLit(glyph, x, y) ? lit : unlit)
    }
  })
  return PNG.sync.write(png)
}
