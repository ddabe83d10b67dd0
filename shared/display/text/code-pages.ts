import { cached, keysOf, span } from '../../support/collections'
import { UPPER_HALVES } from './upper-halves.generated'

export const PAGE_LENGTH = 0x80
const EMPTY = ' '.repeat(PAGE_LENGTH)
const HALF_WIDTH_KATAKANA = String.fromCharCode(...span(0xff61, 0xff9f))

/** Codes 80–FF, from runs of characters by their first code. */
function upperHalf(runs: Record<number, string>): string {
  return Object.entries(runs).reduce((half, [code, run]) => {
    const start = Number(code) - 0x80
    return half.slice(0, start) + run + half.slice(start + run.length)
  }, EMPTY)
}

/** A space stands for a code with no character. What follows a hyphen tells apart pages of one name. */
const PAGES = {
  ...UPPER_HALVES,
  '852-whole': UPPER_HALVES['852'],
  '866-whole': UPPER_HALVES['866'],
  '437-euro': `€${UPPER_HALVES['437'].slice(1)}`,
  katakana: upperHalf({ 0xa1: HALF_WIDTH_KATAKANA }),
  'katakana-kanji': upperHalf({
    0x9b: '×÷±',
    0xa1: HALF_WIDTH_KATAKANA,
    0xee: '½¼日月火水木金土年円分人大中小',
  }),
  hd44780: upperHalf({ 0xa1: HALF_WIDTH_KATAKANA, 0xe0: 'αäβεμσρ √   ¢£ñö  θ∞ΩüΣπ  千万円÷ █' }),
  /** The Oxhoo AF-240's, from escpos-printer-db (CC BY 4.0). */
  oxhoo: upperHalf({
    0x80: 'ÇüéâäàåçêëèïîìÄÅ',
    0x90: 'ÉæÆôöòûùÿÖÜñÑªº¿',
    0xa0: 'áíóú¢£¥₧ƒ¡ÃãÕõØø',
    0xb0: '·¨°`´½¼×÷≤≥«»≠√¯',
    0xc0: '⌠⌡∞◤↵↑↓→←┌┐└┘•®©',
    0xd0: '™†§¶Γ◢Θ',
    0xe0: 'ß   ε',
    0xf0: 'τ',
  }),
  /** Stands for a page whose table is not published, or whose letters a 5×7 cell cannot hold. */
  unknown: EMPTY,
}

export type NamedPage = keyof typeof PAGES

const OWN = 'own-'
/** A table that one display's owner gave. It carries its characters, so it needs no list to be looked up in. */
type OwnPage = `${typeof OWN}${string}`

export type CodePage = NamedPage | OwnPage

export const NAMED_PAGES = keysOf(PAGES).filter((page) => page !== 'unknown')

/** Variants that the sources of one model disagree on, with the page that its manual gives. */
export const STANDARD_OF: Readonly<Partial<Record<CodePage, NamedPage>>> = { '437-euro': '437' }

export function isNamedPage(text: string): text is NamedPage {
  return Object.hasOwn(PAGES, text)
}

/** A POS program may offer it as an encoding. */
export function isStandardPage(page: CodePage): boolean {
  return page.replace('-whole', '') in UPPER_HALVES || page === 'katakana'
}

export function ownPage(table: string): CodePage {
  return `${OWN}${table}`
}

/** As the manuals call it. */
export function pageName(page: string): string {
  return page.replace(/-.*/, '')
}

const tables = new Map<CodePage, readonly string[]>()

/** What a code from 80 to FF shows, or nothing where the page is empty. */
export function pageCharacter(page: CodePage, code: number): string | undefined {
  const table = cached(tables, page, () => [...(isNamedPage(page) ? PAGES[page] : page.slice(OWN.length))])
  const char = table[code - 0x80]
  return char === ' ' ? undefined : char
}

/**
 * Most makers' Russian and Slavonic pages differ from 866 and 852 outside these codes, so text never uses the rest.
 * A display that has the standard page itself has it as `-whole`.
 */
export function trustedCodes(page: CodePage): number[] {
  if (page === '866') return [...span(0x80, 0xaf), ...span(0xe0, 0xef)]
  const wanted = page === '852' ? /(?=\p{L})\P{Lm}/u : /./u
  return span(0x80, 0xff).filter((code) => wanted.test(pageCharacter(page, code) ?? ''))
}
