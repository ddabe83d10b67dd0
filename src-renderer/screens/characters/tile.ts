import type { Glyph } from '../../../shared/display/glyph'

export interface Tile {
  readonly label: string
  readonly dots: Glyph
  readonly caption?: string
  /** A class for the owner to style. */
  readonly kind?: string
  /** Where several can be chosen. Otherwise the tile under the cursor is the selected one. */
  readonly selected?: boolean
}
