import { fontGlyph } from '../../display/font/font'
import { sameGlyph, type Glyph, type UserGlyph } from '../../display/glyph'
import { characterAt, codesByCharacter, type Repertoire } from '../../display/text/charsets'
import { cached, unique } from '../../support/collections'
import type { WholeFont } from '../text/fonts'

/** A built-in character, or a user character with its dots. */
export interface Shown {
  readonly char?: string
  readonly dots?: Glyph
}

/** A code that a POS program may send, and that would look different. */
export interface CodeChange {
  readonly code: number
  readonly before: Shown
  readonly after: Shown
}

const tables = new Map<string, ReadonlyMap<number, Shown>>()

/** Leaves out the codes that are not trusted: nobody knows what they show. */
function builtIn(repertoire: Repertoire): ReadonlyMap<number, Shown> {
  const { national, page } = repertoire
  return cached(tables, `${national} ${page}`, () => {
    const codes = [...codesByCharacter(national, page).values()].flat().sort((a, b) => a - b)
    return new Map(codes.map((code) => [code, { char: characterAt(repertoire, code) }]))
  })
}

function findShown(font: WholeFont, code: number): Shown | undefined {
  return font.overlay?.find((glyph) => glyph.code === code) ?? builtIn(font).get(code)
}

export function shownAt(font: WholeFont, code: number): Shown {
  return findShown(font, code) ?? {}
}

export function dotsOf({ char, dots }: Shown): Glyph {
  return dots ?? fontGlyph(char ?? ' ') ?? []
}

function looksSame(a: Shown, b: Shown): boolean {
  return (!a.dots && !b.dots && a.char === b.char) || sameGlyph(dotsOf(a), dotsOf(b))
}

export function changesBetween(from: WholeFont, to: WholeFont): CodeChange[] {
  // Over the same built-in characters, only user characters can differ.
  const isSameRom = from.national === to.national && from.page === to.page
  const overlaidCodes = [...(from.overlay ?? []), ...(to.overlay ?? [])].map(({ code }) => code)
  const codes = unique([...(isSameRom ? [] : builtIn(from).keys()), ...overlaidCodes]).sort((a, b) => a - b)
  return codes.flatMap((code) => {
    const before = findShown(from, code)
    const after = findShown(to, code)
    return before && !(after && looksSame(before, after)) ? { code, before, after: after ?? {} } : []
  })
}

export function isLineDrawing({ char = '' }: Shown): boolean {
  return /[\u2500-\u259f]/u.test(char)
}

/** A user character that only stands in for a letter or sign of our font, and is nobody's own drawing. */
export function isFromFont({ char, dots }: UserGlyph): boolean {
  const shape = char && fontGlyph(char)
  return !!shape && sameGlyph(shape, dots)
}
