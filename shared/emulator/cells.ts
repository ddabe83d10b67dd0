import type { Punctuation } from '../commands/actions'
import { CELLS, SPACE, padded } from '../display/geometry'
import { fontGlyph } from '../display/font/font'
import type { Glyph } from '../display/glyph'
import type { Dialect } from '../models/dialect'
import { cached, span } from '../support/collections'
import { trustedCodes } from '../display/text/code-pages'
import { characterAt, type Repertoire } from '../display/text/charsets'

/** One position on the screen. It keeps the look it was written with, whatever set is chosen later. */
export interface Cell {
  readonly code: number
  readonly char: string
  /** Set for a user character. */
  readonly glyph?: Glyph
  readonly reverse?: boolean
  readonly mark?: Punctuation
  /** The display's page may have something else at this code, or nothing. */
  readonly isUncertain?: boolean
  /** The code is right for the page, but displays of this model do not all have that character there. */
  readonly isDisputed?: boolean
}

export const USER_CHARACTER = '\ufffd'
export const BLANK: Cell = { code: SPACE, char: ' ' }

const BLANK_SCREEN: readonly Cell[] = padded([], CELLS, BLANK)

export function blankScreen(): Cell[] {
  return BLANK_SCREEN.slice()
}

/** Field by field, which is several times faster than spreading cells of mixed shapes. */
export function withMark(
  { code, char, glyph, reverse, isUncertain, isDisputed }: Cell,
  mark: Punctuation,
): Cell {
  return { code, char, glyph, reverse, mark, isUncertain, isDisputed }
}

const FIRST_LITERAL = 0x100

/** A code beyond a byte, which shows this character in any page. It draws text as its sender meant it. */
export function literalCode(char: string): number {
  return FIRST_LITERAL + (char.codePointAt(0) ?? SPACE)
}

export function literalCell(code: number): Cell {
  return { code, char: String.fromCodePoint(code - FIRST_LITERAL) }
}

export function dotsOf(cell: Cell): Glyph {
  return cell.glyph ?? fontGlyph(cell.char) ?? []
}

type TablesBySet = Map<string, Map<string, readonly Cell[]>>
const tables = new WeakMap<readonly number[], TablesBySet>()

/** The built-in character for each of the 256 codes. */
export function romCells(dialect: Dialect, repertoire: Repertoire): readonly Cell[] {
  const disputed = dialect.disputedCodes(repertoire.page)
  const bySet = cached(tables, disputed, (): TablesBySet => new Map())
  const byPage = cached(bySet, repertoire.national, () => new Map<string, readonly Cell[]>())
  return cached(byPage, repertoire.page, () => {
    const trusted = new Set(trustedCodes(repertoire.page))
    return span(0, 0xff).map((code) => ({
      code,
      char: characterAt(repertoire, code) ?? ' ',
      isUncertain: code >= 0x80 && !trusted.has(code),
      isDisputed: disputed.includes(code),
    }))
  })
}
