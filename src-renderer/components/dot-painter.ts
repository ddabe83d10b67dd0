import { CELLS, COLUMNS, columnOf, rowOf } from '../../shared/display/geometry'
import { GLYPH_WIDTH, isLit } from '../../shared/display/glyph'
import type { Frame } from '../../shared/emulator/frame'
import {
  CELL_WIDTH,
  DOT,
  MARGIN_X,
  MARGIN_Y,
  cellHeight,
  litOpacity,
  outerDots,
} from '../../shared/reports/dot-layout'
import { LOOKS, cssColour } from '../../shared/reports/looks'

type Pen = CanvasRenderingContext2D

/** Width divided by height. */
export function aspectOf(frame: Frame): number {
  return (COLUMNS * CELL_WIDTH) / (2 * cellHeight(frame))
}

/** Draws one cell at the pen's origin. `pitch` is the distance from one dot to the next, in pixels. */
function drawCell(pen: Pen, frame: Frame, cell: number, pitch: number): void {
  const look = LOOKS[frame.look]
  const glyph = frame.dots[cell] ?? []
  // Below three pixels a gap between dots only blurs them.
  const size = pitch < 3 ? pitch : DOT * pitch
  const corner = (x: number, y: number): [number, number] => [(MARGIN_X + x) * pitch, (MARGIN_Y + y) * pitch]
  const lit = outerDots(frame, cell)

  pen.fillStyle = cssColour(look.unlit)
  glyph.forEach((_, y) => {
    for (let x = 0; x < GLYPH_WIDTH; x++) {
      if (isLit(glyph, x, y)) lit.push([x, y])
      pen.fillRect(...corner(x, y), size, size)
    }
  })

  if (frame.uncertain.includes(cell)) {
    pen.strokeStyle = cssColour(look.doubt)
    pen.lineWidth = Math.max(1, pitch / 3)
    pen.setLineDash([pitch, pitch / 2])
    pen.strokeRect(...corner(-0.6, -0.8), (GLYPH_WIDTH + 1) * pitch, (glyph.length + 1.4) * pitch)
  }

  pen.globalAlpha = litOpacity(frame)
  pen.fillStyle = cssColour(look.lit)
  if (look.glows) {
    pen.shadowColor = cssColour(look.lit, 0.6)
    pen.shadowBlur = pitch
  }
  pen.beginPath()
  for (const [x, y] of lit) pen.rect(...corner(x, y), size, size)
  pen.fill()
}

/** Paints frames on a canvas. Only the cells that changed are painted again. */
export class DotPainter {
  private readonly pen: Pen
  /** What each cell shows now, as text that is easy to compare. */
  private painted: string[] = []

  constructor(private readonly canvas: HTMLCanvasElement) {
    const pen = canvas.getContext('2d')
    if (!pen) throw new Error('This browser cannot draw on a canvas')
    this.pen = pen
  }

  /** `width` is in pixels. */
  paint(frame: Frame, width: number): void {
    const height = Math.round(width / aspectOf(frame))
    if (width !== this.canvas.width || height !== this.canvas.height) {
      Object.assign(this.canvas, { width, height })
      this.painted = []
    }
    for (let cell = 0; cell < CELLS; cell++) {
      const { look, brightness, dots, uncertain } = frame
      const content = JSON.stringify([
        look,
        brightness,
        dots[cell],
        outerDots(frame, cell),
        uncertain.includes(cell),
      ])
      if (content !== this.painted[cell]) this.paintCell(frame, cell)
      this.painted[cell] = content
    }
  }

  private paintCell(frame: Frame, cell: number): void {
    const { pen, canvas } = this
    // Cells meet at whole pixels, so that clearing one leaves its neighbours alone.
    const rightOf = (column: number): number => Math.round((column * canvas.width) / COLUMNS)
    const bottomOf = (row: number): number => Math.round((row * canvas.height) / 2)
    const left = rightOf(columnOf(cell) - 1)
    const top = bottomOf(rowOf(cell) - 1)
    const width = rightOf(columnOf(cell)) - left
    const height = bottomOf(rowOf(cell)) - top
    pen.save()
    pen.translate(left, top)
    pen.beginPath()
    pen.rect(0, 0, width, height)
    pen.clip()
    pen.clearRect(0, 0, width, height)
    drawCell(pen, frame, cell, canvas.width / (COLUMNS * CELL_WIDTH))
    pen.restore()
  }
}
