import {
  CELL_WIDTH,
  DOT,
  MARGIN_X,
  MARGIN_Y,
  cellHeight,
  litOpacity,
  outerDots,
} from '../../shared/reports/dot-layout'
import { COLUMNS, ROWS, columnOf, rowOf } from '../../shared/display/geometry'
import { LOOKS } from '../../shared/reports/looks'
import type { Frame } from '../../shared/emulator/frame'
import { GLYPH_WIDTH, isLit } from '../../shared/display/glyph'
import { span } from '../../shared/support/collections'

const PIXELS_PER_PITCH = 6
const BORDER = 2

const pixels = (pitches: number): number => Math.round(pitches * PIXELS_PER_PITCH)

export async function pngOf(frame: Frame): Promise<Buffer> {
  const { PNG } = await import('pngjs')
  const { background, unlit, lit } = LOOKS[frame.look]
  const opacity = litOpacity(frame)
  const shining = lit.map((part, index) => Math.round(part * opacity + (unlit[index] ?? 0) * (1 - opacity)))
  const png = new PNG({
    width: pixels(COLUMNS * CELL_WIDTH + 2 * BORDER),
    height: pixels(ROWS * cellHeight(frame) + 2 * BORDER),
  })

  function drawDot(cell: number, x: number, y: number, colour: readonly number[]): void {
    const left = pixels(BORDER + (columnOf(cell) - 1) * CELL_WIDTH + MARGIN_X + x)
    const top = pixels(BORDER + (rowOf(cell) - 1) * cellHeight(frame) + MARGIN_Y + y)
    for (const row of span(top, top + pixels(DOT) - 1)) {
      const start = row * png.width + left
      png.data.fill(Buffer.of(...colour, 0xff), start * 4, (start + pixels(DOT)) * 4)
    }
  }

  png.data.fill(Buffer.of(...background, 0xff))
  frame.dots.forEach((glyph, cell) => {
    for (const y of glyph.keys()) {
      for (const x of span(0, GLYPH_WIDTH - 1)) drawDot(cell, x, y, isLit(glyph, x, y) ? shining : unlit)
    }
    for (const [x, y] of outerDots(frame, cell)) drawDot(cell, x, y, shining)
  })
  return PNG.sync.write(png)
}
