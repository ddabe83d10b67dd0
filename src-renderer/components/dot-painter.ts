import {
  CELL_WIDTH,
  DOT,
  MARGIN_X,
  MARGIN_Y,
  cellHeight,
  litOpacity,
  outerDots,
} from '../../shared/reports/dot-layout'
import { CELLS, COLUMNS, ROWS, columnOf, rowOf } from '../../shared/display/geometry'
import { LOOKS, cssColour, type Look } from '../../shared/reports/looks'
import type { Frame } from '../../shared/emulator/frame'
import { GLYPH_WIDTH, isLit } from '../../shared/display/glyph'

export function aspectOf(frame: Frame): number {
  return (COLUMNS * CELL_WIDTH) / (2 * cellHeight(frame))
}

function glowSprite(look: Look): HTMLCanvasElement {
  const sprite = Object.assign(document.createElement('canvas'), { width: 24, height: 24 })
  const pen = sprite.getContext('2d')
  if (!pen) return sprite
  const glow = pen.createRadialGradient(12, 12, 2, 12, 12, 12)
  glow.addColorStop(0, cssColour(look.lit, 0.3))
  glow.addColorStop(1, cssColour(look.lit, 0))
  pen.fillStyle = glow
  pen.fillRect(0, 0, 24, 24)
  return sprite
}

let glow: HTMLCanvasElement | undefined

/** Enough for an alphabet in both cases, at each of the sizes that rounding gives a cell. */
const MOST_PICTURES = 256

/** What tells a cell's picture from another's. Nearly every cell is plain, and its rows fit one number. */
function keyOf(frame: Frame, cell: number, isPlain: boolean): number | string {
  const rows = (frame.dots[cell] ?? []).reduce((number, row) => number * 2 ** GLYPH_WIDTH + row, 0)
  return isPlain ? rows : `${rows} ${outerDots(frame, cell).join()} ${frame.uncertain.includes(cell)}`
}

/** Paints frames on a canvas. Only the cells that changed are painted again, and a cell seen before is only copied. */
export class DotPainter {
  private style = ''
  private painted: (number | string)[] = []
  private readonly pictures = new Map<string, ImageData>()

  constructor(private readonly pen: CanvasRenderingContext2D) {}

  paint(frame: Frame, pixelWidth: number): void {
    const pixelHeight = Math.round(pixelWidth / aspectOf(frame))
    const style = `${frame.look} ${frame.brightness} ${pixelWidth} ${pixelHeight}`
    if (style !== this.style) {
      Object.assign(this.pen.canvas, { width: pixelWidth, height: pixelHeight })
      this.style = style
      this.painted = []
      this.pictures.clear()
    }
    const isPlain = frame.marks.length + frame.annunciators.length + frame.uncertain.length === 0
    for (let cell = 0; cell < CELLS; cell++) {
      const key = keyOf(frame, cell, isPlain)
      if (key === this.painted[cell]) continue
      this.painted[cell] = key
      this.placeCell(frame, cell, key)
    }
  }

  private placeCell(frame: Frame, cell: number, key: number | string): void {
    const { pen, pictures } = this
    const { width: fullWidth, height: fullHeight } = pen.canvas
    const edgeX = (column: number): number => Math.round((column * fullWidth) / COLUMNS)
    const edgeY = (row: number): number => Math.round((row * fullHeight) / ROWS)
    const left = edgeX(columnOf(cell) - 1)
    const top = edgeY(rowOf(cell) - 1)
    const width = edgeX(columnOf(cell)) - left
    const height = edgeY(rowOf(cell)) - top
    if (width === 0 || height === 0) return

    const name = `${key} ${width} ${height}`
    const picture = pictures.get(name)
    if (picture) return pen.putImageData(picture, left, top)
    pen.clearRect(left, top, width, height)
    this.paintCell(frame, cell, left, top)
    if (pictures.size === MOST_PICTURES) pictures.clear()
    pictures.set(name, pen.getImageData(left, top, width, height))
  }

  private paintCell(frame: Frame, cell: number, left: number, top: number): void {
    const { pen } = this
    const look = LOOKS[frame.look]
    const glyph = frame.dots[cell] ?? []
    const pitch = pen.canvas.width / (COLUMNS * CELL_WIDTH)
    // Below three pixels a gap between dots only blurs them.
    const size = pitch < 3 ? pitch : DOT * pitch
    const lit = outerDots(frame, cell)
    const corner = (x: number, y: number): [number, number] => [
      left + (MARGIN_X + x) * pitch,
      top + (MARGIN_Y + y) * pitch,
    ]

    pen.globalAlpha = 1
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
    for (const [x, y] of lit) {
      if (look.glows && x < GLYPH_WIDTH && y < glyph.length)
        pen.drawImage((glow ??= glowSprite(look)), ...corner(x - 0.9, y - 0.9), 2.65 * pitch, 2.65 * pitch)
      pen.fillRect(...corner(x, y), size, size)
    }
  }
}
