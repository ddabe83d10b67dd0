import { msg, type Message } from '../../support/messages/message'
import { cached, span } from '../../support/collections'
import { pageCharacter, trustedCodes, type CodePage } from './code-pages'
import { NATIONAL_SETS, nationalCharacter, type NationalSet } from './national-sets'

/** The character sets that a display can keep through power-off. */
export const CHARSETS = [...NATIONAL_SETS, 'user'] as const
export type Charset = (typeof CHARSETS)[number]

/** The built-in characters in force: a national set for codes 20–7F and a page for 80–FF. */
export interface Repertoire {
  readonly national: NationalSet
  readonly page: CodePage
}

export type CharsetTable = Readonly<Partial<Record<Charset, Repertoire>>>

/** Pairs each national set with a page: the one named, or else `otherPage`. */
function pairCharsets(pages: Partial<Record<Charset, CodePage>>, otherPage: CodePage): CharsetTable {
  return Object.fromEntries(
    NATIONAL_SETS.map((national) => [national, { national, page: pages[national] ?? otherPage }]),
  )
}

/** Firich's DIP switch table. */
export const FIRICH_CHARSETS: CharsetTable = {
  ...pairCharsets({ usa: '437', japan: 'katakana', slavonic: '852', russia: '866' }, '858'),
  user: { national: 'usa', page: '437' },
}

/** The same on a display that has no page 858. */
export const CD7220_CHARSETS: CharsetTable = {
  ...pairCharsets({ usa: '437', japan: 'katakana', slavonic: '852', russia: '866' }, '850'),
  user: { national: 'usa', page: '437' },
}

/** The table in the manuals of the LD220 and POS90. */
export const LD220_CHARSETS = pairCharsets(
  { usa: '437', japan: 'katakana-kanji', norway: '865', slavonic: '437', russia: '866' },
  '850',
)

/**
 * For a display whose stored set no source describes, so that its owner can still say what it has. Page 850 is 858
 * without the euro sign. Slavonic and Russia are pages only, since they leave ASCII as it is.
 */
export function usualCharsets(slavonic: CodePage = '852', russia: CodePage = '866'): CharsetTable {
  return {
    ...pairCharsets({ usa: '437', japan: 'katakana' }, '850'),
    slavonic: { national: 'usa', page: slavonic },
    russia: { national: 'usa', page: russia },
  }
}

/** The same character sets, with `page` in place of each of `replaced`. */
export function withPage(table: CharsetTable, page: CodePage, ...replaced: CodePage[]): CharsetTable {
  return Object.fromEntries(
    Object.entries(table).map(([name, set]) => [name, replaced.includes(set.page) ? { ...set, page } : set]),
  )
}

export function characterAt({ national, page }: Repertoire, code: number): string | undefined {
  if (code < 0x20) return undefined
  return code < 0x80 ? nationalCharacter(national, code) : pageCharacter(page, code)
}

type CodeTable = ReadonlyMap<string, readonly number[]>
const codeTables = new Map<NationalSet, Map<CodePage | undefined, CodeTable>>()

/**
 * Every code that shows each character, best first. A page's code comes before a national replacement,
 * since it means the same in more character sets. Without a page, only codes below 80 are offered.
 */
export function codesByCharacter(national: NationalSet, page?: CodePage): CodeTable {
  // Asked for each character of each plan, so no key is put together.
  const byPage = cached(codeTables, national, () => new Map<CodePage | undefined, CodeTable>())
  return cached(byPage, page, () => {
    const table = new Map<string, number[]>()
    const add = (char: string | undefined, code: number): void => {
      if (char !== undefined) cached(table, char, () => []).push(code)
    }
    if (page) for (const code of trustedCodes(page)) add(pageCharacter(page, code), code)
    for (const code of span(0x20, 0x7f)) add(nationalCharacter(national, code), code)
    return table
  })
}

export function charsetName(charset: Charset): Message {
  return msg(`charset.${charset}`)
}
