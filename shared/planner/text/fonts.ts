import type { UserGlyph } from '../../display/glyph'
import { characterAt, codesByCharacter, type Charset, type Repertoire } from '../../display/text/charsets'
import { STANDARD_OF, trustedCodes, type CodePage } from '../../display/text/code-pages'
import type { NationalSet } from '../../display/text/national-sets'
import type { Capabilities } from '../../models/capabilities'
import type { Model } from '../../models/model'
import { cached, keysOf, unique } from '../../support/collections'

export const FIRST_PAGE_CODE = 0x80

/** The characters that a display shows for its codes, and so what a text could be encoded for. */
export interface Font {
  readonly national: NationalSet
  /** Absent where nothing is known of the page, so that only codes below 80 are safe. */
  readonly page?: CodePage
  /** Where only some of the page's codes may be used. */
  readonly pageCodes?: ReadonlySet<number>
  /** User characters that are on, and hide the built-in ones at their codes. */
  readonly overlay?: readonly UserGlyph[]
}

export type WholeFont = Font & Repertoire

export interface Selectable
  extends Pick<Capabilities, 'nationals' | 'pages'>, Partial<Pick<Capabilities, 'setOrPage'>> {
  /** Nothing returns to the stored set once another was selected, so it is of use only if it can be selected too. */
  readonly cannotInitialise?: boolean
}

/** Where only some displays have a variant of a page, the others have the standard character. So both may be sent. */
function codesInStandard(page: CodePage | undefined, char: string): readonly number[] {
  const standard = page && STANDARD_OF[page]
  return (
    (standard &&
      codesByCharacter('usa', standard)
        .get(char)
        ?.filter((code) => code >= FIRST_PAGE_CODE)) ??
    []
  )
}

/** The codes of a built-in character, best first, whether or not a user character hides them. */
export function builtInCodes({ national, page, pageCodes }: Font, char: string): readonly number[] {
  const codes = codesByCharacter(national, page).get(char) ?? codesInStandard(page, char)
  return pageCodes ? codes.filter((code) => code < FIRST_PAGE_CODE || pageCodes.has(code)) : codes
}

/** The space pads every line, so it stays where it is whatever lies over it. */
export function visibleCodes(font: Font, char: string): readonly number[] {
  const { overlay } = font
  const codes = builtInCodes(font, char)
  return overlay && char !== ' '
    ? codes.filter((code) => !overlay.some((glyph) => glyph.code === code))
    : codes
}

export function fontHas(font: Font, char: string): boolean {
  return visibleCodes(font, char).length > 0 || (font.overlay?.some((glyph) => glyph.char === char) ?? false)
}

/** `under`, with `over` in place of any at the same codes. */
export function overlaid(under: readonly UserGlyph[], over: readonly UserGlyph[]): UserGlyph[] {
  return [...under.filter(({ code }) => !over.some((glyph) => glyph.code === code)), ...over]
}

/** What a display shows after power-on in this stored set. Only in `user` are its stored characters on. */
export function fontOfSet(
  model: Model,
  charset?: Charset,
  storedGlyphs: readonly UserGlyph[] = [],
): WholeFont {
  const repertoire = (charset && model.charsets[charset]) ?? model.factoryRepertoire
  return charset === 'user' ? { ...repertoire, overlay: storedGlyphs } : repertoire
}

/** The same, if that is known. A fixed ROM always is. */
export function restingFont(
  model: Model,
  charset?: Charset,
  storedGlyphs?: readonly UserGlyph[],
): WholeFont | undefined {
  const isKnown = charset ? charset in model.charsets : keysOf(model.charsets).length === 0
  return isKnown ? fontOfSet(model, charset, storedGlyphs) : undefined
}

/** The set that a new display has. */
export function factoryCharset({ charsets, factoryRepertoire }: Model): Charset | undefined {
  return keysOf(charsets).find((charset) => charset === factoryRepertoire.national)
}

const commonFonts = new WeakMap<Model, WholeFont>()

/** For a display whose stored set is to be left alone: ASCII, and what most of its sets have at the same code. */
export function commonFont(model: Model): WholeFont {
  return cached(commonFonts, model, () => {
    const { factoryRepertoire: factory } = model
    const sets = Object.values(model.charsets)
    const dissenters = (code: number): Repertoire[] =>
      sets.filter((set) => characterAt(set, code) !== characterAt(factory, code))
    const pageCodes = trustedCodes(factory.page).filter((code) => dissenters(code).length <= sets.length / 2)
    return { ...factory, pageCodes: new Set(pageCodes) }
  })
}

/** The fonts to try for text that lasts until power-off: the one in force first, and guesses last. */
export function temporaryFonts(
  model: Model,
  { nationals, pages, setOrPage, cannotInitialise }: Selectable,
  inForce?: Charset,
): Font[] {
  const known = restingFont(model, inForce)
  const canReturn = known && !cannotInitialise
  const resting = known ?? model.factoryRepertoire
  const restingFirst = <T>(selectable: readonly T[], value: T): T[] =>
    unique([
      ...(canReturn || selectable.length === 0 || selectable.includes(value) ? [value] : []),
      ...selectable,
    ])

  const nationalChoices = restingFirst(nationals, resting.national)
  const fonts = nationalChoices.flatMap((national): Font[] =>
    setOrPage && national !== 'usa'
      ? [{ national }]
      : restingFirst(pages, resting.page).map((page) => ({ national, page })),
  )
  const pageIsGuess = !known && pages.length === 0
  return pageIsGuess ? [...nationalChoices.map((national) => ({ national })), ...fonts] : fonts
}
