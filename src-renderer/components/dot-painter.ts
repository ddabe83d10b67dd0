import { CELLS } from '../../shared/display/geometry'
import { GLYPH_WIDTH } from '../../shared/display/glyph'
import type { Frame } from '../../shared/emulator/frame'
import { CELL_WIDTH, cellHeight, outerDots } from '../../shared/reports/dot-layout'
import { cached } from '../../shared/support/collections'
import { cellPicture, penOf } from './cell-picture'

/** A canvas is copied whole whenever it changes, which takes a millisecond for a full display. So it is cut into tiles. */
const CELLS_IN_TILE = 5
export const TILES = CELLS / CELLS_IN_TILE

/** Enough for an alphabet in both cases, at each of the sizes that rounding gives a cell. */
const MOST_PICTURES = 256

export function tileAspect(frame: Frame): number {
  return (CELLS_IN_TILE * CELL_WIDTH) / cellHeight(frame)
}

/** What tells a cell's picture from another's. Nearly every cell is plain, and its rows fit one number. */
function keyOf(frame: Frame, cell: number, isPlain: boolean): number | string {
  const rows = (frame.dots[cell] ?? []).reduce((number, row) => number * 2 ** GLYPH_WIDTH + row, 0)
  return isPlain ? rows : `${rows} ${outerDots(frame, cell).join()} ${frame.uncertain.includes(cell)}`
}

/** Paints frames on tiles. Only the cells that changed are painted again, and a cell seen before is only copied. */
export class DotPainter {
  private style = ''
  private painted: (number | string)[] = []
  private readonly pictures = new Map<string, ImageData>()
  private readonly pens: readonly CanvasRenderingContext2D[]

  constructor(tiles: Iterable<HTMLCanvasElement>) {
    this.pens = Array.from(tiles, penOf)
  }

  /** `width` is one tile's, in pixels. */
  paint(frame: Frame, width: number): void {
    if (width < CELLS_IN_TILE) return
    const height = Math.round(width / tileAspect(frame))
    const style = `${frame.look} ${frame.brightness} ${width} ${height}`
    if (style !== this.style) {
      for (const { canvas } of this.pens) Object.assign(canvas, { width, height })
      this.style = style
      this.painted = []
      this.pictures.clear()
    }
    const isPlain = frame.marks.length + frame.annunciators.length + frame.uncertain.length === 0
    for (let cell = 0; cell < CELLS; cell++) {
      const key = keyOf(frame, cell, isPlain)
      if (key === this.painted[cell]) continue
      this.painted[cell] = key
      this.placeCell(frame, cell, key, width, height)
    }
  }

  private placeCell(
    frame: Frame,
    cell: number,
    key: number | string,
    tileWidth: number,
    height: number,
  ): void {
    const step = tileWidth / CELLS_IN_TILE
    const column = cell % CELLS_IN_TILE
    const left = Math.round(column * step)
    const width = Math.round((column + 1) * step) - left
    if (this.pictures.size === MOST_PICTURES) this.pictures.clear()
    const picture = cached(this.pictures, `${key} ${width}`, () =>
      cellPicture(frame, cell, { width, height, pitch: step / CELL_WIDTH }),
    )
    this.pens[Math.floor(cell / CELLS_IN_TILE)]?.putImageData(picture, left, 0)
  }
}
