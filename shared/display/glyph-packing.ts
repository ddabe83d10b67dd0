import { span } from '../support/collections'
import {
  FULL_ROW,
  GLYPH_WIDTH,
  buildGlyph,
  fromColumns,
  isLit,
  toColumns,
  withHeight,
  type Glyph,
  type TopBit,
} from './glyph'

/** How a glyph's dots are laid into bytes. A number is the top dot's bit in a byte for each column. */
export type GlyphLayout = TopBit | 'rows' | 'mirrored-rows' | 'packed'

export interface Packing {
  /** What one byte holds. */
  readonly unit: 'columns' | 'rows' | 'dots'
  readonly length: number
  /** Where each dot goes, for the command reference. */
  readonly order: string
  pack(glyph: Glyph): readonly number[]
  unpack(bytes: readonly number[]): Glyph
}

const HEIGHT = 7
const ROW_BYTES = 8
const PACKED_BYTES = 5

function columns(topBit: TopBit): Packing {
  return {
    unit: 'columns',
    length: GLYPH_WIDTH,
    order: `from the left, bit ${topBit} on top`,
    pack: (glyph) => toColumns(glyph, topBit),
    unpack: (bytes) => fromColumns(bytes, topBit),
  }
}

/** Seven rows of dots, where `placeOf` counts a dot's bit from bit 0 of the first byte. */
function dotByDot(
  shape: Pick<Packing, 'unit' | 'length' | 'order'>,
  placeOf: (column: number, row: number) => number,
): Packing {
  return {
    ...shape,
    pack(glyph) {
      const bytes = new Uint8Array(shape.length)
      for (const row of span(0, HEIGHT - 1))
        for (const column of span(0, GLYPH_WIDTH - 1)) {
          const place = placeOf(column, row)
          if (isLit(glyph, column, row)) bytes[place >> 3] = (bytes[place >> 3] ?? 0) | (1 << (place & 7))
        }
      return [...bytes]
    },
    unpack: (bytes) =>
      buildGlyph(HEIGHT, (column, row) => {
        const place = placeOf(column, row)
        return ((bytes[place >> 3] ?? 0) & (1 << (place & 7))) !== 0
      }),
  }
}

export const PACKINGS: Readonly<Record<GlyphLayout, Packing>> = {
  0: columns(0),
  6: columns(6),
  rows: {
    unit: 'rows',
    length: ROW_BYTES,
    order: 'from the top, bit 4 leftmost',
    pack: (glyph) => withHeight(glyph, ROW_BYTES),
    unpack: (bytes) => bytes.map((row) => row & FULL_ROW),
  },
  'mirrored-rows': dotByDot(
    {
      unit: 'rows',
      length: ROW_BYTES,
      order: 'from the top, bit 3 leftmost and bit 7 rightmost; the last is unused',
    },
    (column, row) => row * 8 + 3 + column,
  ),
  packed: dotByDot(
    {
      unit: 'dots',
      length: PACKED_BYTES,
      order: 'holding the 35 dots row by row from the top left, bit 0 first',
    },
    (column, row) => row * GLYPH_WIDTH + column,
  ),
}

/** Only the order within a column is in doubt on real displays, so only there can it be overridden. */
export function isByColumn(layout: GlyphLayout): layout is TopBit {
  return typeof layout === 'number'
}
