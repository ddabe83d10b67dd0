import { GLYPH_WIDTH, isLit } from '../../shared/display/glyph'
import type { Frame } from '../../shared/emulator/frame'
import { DOT, MARGIN_X, MARGIN_Y, litOpacity, outerDots } from '../../shared/reports/dot-layout'
import { LOOKS, cssColour, type Look } from '../../shared/reports/looks'

/** In pixels. `pitch` is from one dot to the next. */
export interface CellSize {
  readonly width: number
  readonly height: number
  readonly pitch: number
}

/** In memory: a GPU canvas costs more to set up than these few dots cost to draw. */
export function penOf(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  const pen = canvas.getContext('2d', { willReadFrequently: true })
  if (!pen) throw new Error('This browser cannot draw on a canvas')
  return pen
}

function newPen(width: number, height: number): CanvasRenderingContext2D {
  return penOf(Object.assign(document.createElement('canvas'), { width, height }))
}

function glowSprite(look: Look): HTMLCanvasElement {
  const pen = newPen(24, 24)
  const glow = pen.createRadialGradient(12, 12, 2, 12, 12, 12)
  glow.addColorStop(0, cssColour(look.lit, 0.3))
  glow.addColorStop(1, cssColour(look.lit, 0))
  pen.fillStyle = glow
  pen.fillRect(0, 0, 24, 24)
  return pen.canvas
}

let glow: HTMLCanvasElement | undefined
let sketchPad: CanvasRenderingContext2D | undefined

/** One cell's dots, lit and unlit, on a clear background. */
export function cellPicture(frame: Frame, cell: number, { width, height, pitch }: CellSize): ImageData {
  const pen = (sketchPad ??= newPen(width, height))
  if (pen.canvas.width < width || pen.canvas.height < height) Object.assign(pen.canvas, { width, height })
  pen.clearRect(0, 0, width, height)
  pen.globalAlpha = 1
  const look = LOOKS[frame.look]
  const glyph = frame.dots[cell] ?? []
  // Below three pixels a gap between dots only blurs them.
  const size = pitch < 3 ? pitch : DOT * pitch
  const lit = outerDots(frame, cell)
  const corner = (x: number, y: number): [number, number] => [(MARGIN_X + x) * pitch, (MARGIN_Y + y) * pitch]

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
  return pen.getImageData(0, 0, width, height)
}
