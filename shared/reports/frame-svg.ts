import { CELL_WIDTH, DOT, MARGIN_X, MARGIN_Y, cellHeight, litOpacity, outerDots } from './dot-layout'
import { COLUMNS, ROWS, columnOf, rowOf } from '../display/geometry'
import { LOOKS, cssColour } from './looks'
import type { Frame } from '../emulator/frame'
import { GLYPH_WIDTH, toArt } from '../display/glyph'
import { html } from './html'

// A row of dots is one dashed stroke, which keeps a report of thousands of displays small.
const GAP = (1 - DOT).toFixed(2)
const DASHES = `${DOT} ${GAP}`
const GRID_DASHES = `${`${DASHES} `.repeat(GLYPH_WIDTH - 1)}${DOT} ${(CELL_WIDTH - GLYPH_WIDTH + 1 - DOT).toFixed(2)}`
const WIDTH = COLUMNS * CELL_WIDTH

function stroke(frame: Frame, cell: number, x: number, y: number, length: number): string {
  const left = (columnOf(cell) - 1) * CELL_WIDTH + MARGIN_X + x
  const middle = (rowOf(cell) - 1) * cellHeight(frame) + MARGIN_Y + y + 0.5
  return `M${+left.toFixed(1)} ${+middle.toFixed(1)}h${length}`
}

function litStrokes(frame: Frame): string[] {
  return frame.dots.flatMap((glyph, cell) => {
    const outer = outerDots(frame, cell)
    const runs = toArt(glyph).flatMap((row, y) =>
      Array.from(row.matchAll(/#+/g), (run) => stroke(frame, cell, run.index, y, run[0].length)),
    )
    return [...runs, ...outer.map(([x, y]) => stroke(frame, cell, x, y, 1))]
  })
}

/** The display's dots as an inline picture of class `frame`, named by its text. */
export function frameSvg(frame: Frame): string {
  const { background, unlit, lit } = LOOKS[frame.look]
  const grid = [0, COLUMNS].flatMap((cell) =>
    (frame.dots[cell] ?? []).map((_, y) => stroke(frame, cell, 0, y, WIDTH - 2 * MARGIN_X)),
  )
  const label = frame.lines.map((line) => line.trim()).join(' / ')
  const box = `-1 -1 ${WIDTH + 2} ${ROWS * cellHeight(frame) + 2}`
  // prettier-ignore
  return html`<svg xmlns="http://www.w3.org/2000/svg" class="frame" viewBox="${box}" role="img" aria-label="${label}" stroke-width="${DOT}">
<rect x="-1" y="-1" width="100%" height="100%" fill="${cssColour(background)}"/>
<path stroke="${cssColour(unlit)}" stroke-dasharray="${GRID_DASHES}" d="${grid.join('')}"/>
<path stroke="${cssColour(lit, litOpacity(frame))}" stroke-dasharray="${DASHES}" d="${litStrokes(frame).join('')}"/>
</svg>`.toString()
}
