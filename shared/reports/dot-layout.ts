import type { Frame } from '../emulator/frame'
import { GLYPH_WIDTH } from '../display/glyph'
import { columnOf, rowOf } from '../display/geometry'

// Sizes are in dot pitches. A cell has a margin all round for its glow, its marks and its annunciator.
export const CELL_WIDTH = GLYPH_WIDTH + 2
export const MARGIN_X = 1
export const MARGIN_Y = 1.5
export const DOT = 0.84
const MARK_DOTS = { period: [0], comma: [0, 0.8], semicolon: [-2, 0, 0.8] }

export function cellHeight(frame: Frame): number {
  return (frame.dots[0]?.length ?? 0) + 2 * MARGIN_Y
}

/** The dots of a cell's mark and annunciator, from its upper left dot. */
export function outerDots(frame: Frame, cell: number): [x: number, y: number][] {
  const height = frame.dots[cell]?.length ?? 0
  const mark = frame.marks.find((marked) => marked.cell === cell)?.mark
  const dots: [number, number][] = mark ? MARK_DOTS[mark].map((y) => [GLYPH_WIDTH + 0.1, height - 1 + y]) : []
  if (rowOf(cell) === 2 && frame.annunciators.includes(columnOf(cell)))
    dots.push([1.5, height + 0.4], [2.5, height + 0.4])
  return dots
}

export function litOpacity({ brightness }: Frame): number {
  return 0.2 + brightness / 5
}
