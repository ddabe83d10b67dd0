import type { Punctuation } from '../commands/actions'
import { CELLS, SPACE, padded } from '../display/geometry'
import { fontGlyph } from '../display/font/font'
import type { Glyph } from '../display/glyph'
import { cached, span } from '../support/collections'
import { characterAt, type Repertoire } from '../display/text/charsets'

/** One position on the screen. It keeps the look it was written with, whatever set is chosen later. */
export interface Cell {
  readonly code: number
  readonly char: string
  /** Set for a user character. */
  readonly glyph?: Glyph
  readonly reverse?: boolean
  readonly mark?: Punctuation
}

export const USER_CHARACTER = '\ufffd'
export const BLANK: Cell = { code: SPACE, char: ' ' }

const BLANK_SCREEN: readonly Cell[] = padded([], CELLS, BLANK)

export function blankScreen(): Cell[] {
  return BLANK_SCREEN.slice()
}

/** Field by field, which is several times faster than spreading cells of mixed shapes. */
export function withMark({ code, char, glyph, reverse }: Cell, mark: Punctuation): Cell {
  return { code, char, glyph, reverse, mark }
}

export function dotsOf(cell: Cell): Glyph {
  return cell.glyph ?? fontGlyph(cell.char) ?? []
}

const tables = new Map<string, Map<string, readonly Cell[]>>()

/** The built-in character for each of the 256 codes. */
export function romCells(repertoire: Repertoire): readonly Cell[] {
  const byPage = cached(tables, repertoire.national, () => new Map<string, readonly Cell[]>())
  return cached(byPage, repertoire.page, () =>
    span(0, 0xff).map((code) => ({ code, char: characterAt(repertoire, code) ?? ' ' })),
  )
}
