import {
  CELL_WIDTH,
  DOT,
  MARGIN_X,
  MARGIN_Y,
  cellHeight,
  litOpacity,
  outerDots,
} from '../../shared/reports/dot-layout'
import { COLUMNS, columnOf, rowOf } from '../../shared/display/geometry'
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

/** Paints frames on a canvas. Only the cells that changed are painted again, so a key press costs one cell. */
export class DotPainter {
  private painted: string[] = []

  constructor(private readonly pen: CanvasRenderingContext2D) {}

  paint(frame: Frame, pixelWidth: number): void {
    const { canvas } = this.pen
    const pixelHeight = Math.round(pixelWidth / aspectOf(frame))
    if (canvas.width !== pixelWidth || canvas.height !== pixelHeight) {
      Object.assign(canvas, { width: pixelWidth, height: pixelHeight })
      this.painted = []
    }
    frame.dots.forEach((glyph, cell) => {
      const key = [
        frame.look,
        frame.brightness,
        outerDots(frame, cell),
        glyph,
        frame.uncertain.includes(cell),
      ].join()
      if (key === this.painted[cell]) return
      this.painted[cell] = key
      this.paintCell(frame, cell)
    })
  }

  private paintCell(frame: Frame, cell: number): void {
    const { pen } = this
    const look = LOOKS[frame.look]
    const glyph = frame.dots[cell] ?? []
    const pitch = pen.canvas.width / (COLUMNS * CELL_WIDTH)
    const edgeX = (column: number): number => Math.round(column * CELL_WIDTH * pitch)
    const edgeY = (row: number): number => Math.round((row * pen.canvas.height) / 2)
    const left = edgeX(columnOf(cell) - 1)
    const top = edgeY(rowOf(cell) - 1)
    pen.clearRect(left, top, edgeX(columnOf(cell)) - left, edgeY(rowOf(cell)) - top)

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
