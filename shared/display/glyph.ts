import { padded } from './geometry'
import { span } from '../support/collections'

/** Dot rows, top first. Bit 4 is the leftmost dot. */
export type Glyph = readonly number[]

export const GLYPH_WIDTH = 5
export const FULL_ROW = 0b11111
const COLUMN_HEIGHT = 7

/** Which bit of a column byte is the top dot. Makers disagree. */
export type TopBit = 0 | 6

export interface UserGlyph {
  readonly code: number
  /** The character by which text refers to this glyph. */
  readonly char?: string
  readonly dots: Glyph
}

function dotMask(column: number): number {
  return 1 << (GLYPH_WIDTH - 1 - column)
}

export function isLit(glyph: Glyph, column: number, row: number): boolean {
  return ((glyph[row] ?? 0) & dotMask(column)) !== 0
}

export function buildGlyph(height: number, lit: (column: number, row: number) => boolean): Glyph {
  const rows: number[] = []
  for (let row = 0; row < height; row++) {
    let bits = 0
    for (let column = 0; column < GLYPH_WIDTH; column++) if (lit(column, row)) bits |= dotMask(column)
    rows.push(bits)
  }
  return rows
}

export function withHeight(glyph: Glyph, height: number): Glyph {
  return glyph.length === height ? glyph : padded(glyph, height, 0)
}

export function sameGlyph(a: Glyph, b: Glyph): boolean {
  const height = Math.max(a.length, b.length)
  return withHeight(a, height).every((row, index) => row === (b[index] ?? 0))
}

export function invert(glyph: Glyph): Glyph {
  return glyph.map((row) => row ^ FULL_ROW)
}

const ART_ROWS = span(0, FULL_ROW).map((row) =>
  row.toString(2).padStart(GLYPH_WIDTH, '0').replaceAll('0', '.').replaceAll('1', '#'),
)

export function toArt(glyph: Glyph): string[] {
  return glyph.map((row) => ART_ROWS[row] ?? '')
}

export function fromArt(rows: readonly string[]): Glyph {
  return rows.map((row) => ART_ROWS.indexOf(row))
}

function columnBit(row: number, topBit: TopBit): number {
  return 1 << Math.abs(topBit - row)
}

export function toColumns(glyph: Glyph, topBit: TopBit): number[] {
  const rows = span(0, COLUMN_HEIGHT - 1)
  return span(0, GLYPH_WIDTH - 1).map((column) =>
    rows.reduce((bits, row) => (isLit(glyph, column, row) ? bits | columnBit(row, topBit) : bits), 0),
  )
}

/** Columns that are not given stay dark. Plain loops: the parser calls this for every glyph in a stream. */
export function fromColumns(columns: ArrayLike<number>, topBit: TopBit): Glyph {
  const rows: number[] = []
  for (let row = 0; row < COLUMN_HEIGHT; row++) {
    let bits = 0
    for (let column = 0; column < columns.length; column++) {
      if ((columns[column] ?? 0) & columnBit(row, topBit)) bits |= dotMask(column)
    }
    rows.push(bits)
  }
  return rows
}
