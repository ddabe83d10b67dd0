import { span } from '../support/collections'
import { GLYPH_WIDTH, buildGlyph, isLit, type Glyph } from '../display/glyph'

export interface Dot {
  readonly column: number
  readonly row: number
}

export function isBlank(glyph: Glyph): boolean {
  return !glyph.some(Boolean)
}

export function cleared(glyph: Glyph): Glyph {
  return glyph.map(() => 0)
}

/** Dots that leave at one edge come back at the other, so shifting loses none. */
export function shifted(glyph: Glyph, right: number, down: number): Glyph {
  const height = glyph.length
  return buildGlyph(height, (column, row) =>
    isLit(glyph, (column - right + GLYPH_WIDTH) % GLYPH_WIDTH, (row - down + height) % height),
  )
}

export function mirrored(glyph: Glyph): Glyph {
  return buildGlyph(glyph.length, (column, row) => isLit(glyph, GLYPH_WIDTH - 1 - column, row))
}

export function upsideDown(glyph: Glyph): Glyph {
  return [...glyph].reverse()
}

/** Lights or darkens every dot on the way, since a fast pointer reports only some of those that it crosses. */
export function withLine(glyph: Glyph, from: Dot, to: Dot, lit: boolean): Glyph {
  const steps = Math.max(Math.abs(to.column - from.column), Math.abs(to.row - from.row), 1)
  const crossed = span(0, steps).map((step): Dot => ({
    column: Math.round(from.column + ((to.column - from.column) * step) / steps),
    row: Math.round(from.row + ((to.row - from.row) * step) / steps),
  }))
  return buildGlyph(glyph.length, (column, row) =>
    crossed.some((dot) => dot.column === column && dot.row === row) ? lit : isLit(glyph, column, row),
  )
}
