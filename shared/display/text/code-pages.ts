import { span } from '../../support/collections'
import { UPPER_HALVES } from './upper-halves.generated'

export type CodePage = keyof typeof UPPER_HALVES | 'katakana' | 'hd44780'

const KATAKANA_FIRST_CODE = 0xa1
const KATAKANA_LAST_CODE = 0xdf
const HALF_WIDTH_KATAKANA = 0xff61

/** E0–FF of the HD44780 A00 ROM. A space stands for a shape that has no character of its own. */
const HD44780_EXTRAS = 'αäβεμσρ √   ¢£ñö  θ∞ΩüΣπ  千万円÷ █'

function katakana(code: number): string | undefined {
  if (code < KATAKANA_FIRST_CODE || code > KATAKANA_LAST_CODE) return undefined
  return String.fromCharCode(HALF_WIDTH_KATAKANA + code - KATAKANA_FIRST_CODE)
}

/** What a code from 80 to FF shows, or nothing where the page is empty. */
export function pageCharacter(page: CodePage, code: number): string | undefined {
  if (page === 'katakana') return katakana(code)
  if (page === 'hd44780') return katakana(code) ?? (HD44780_EXTRAS[code - 0xe0]?.trim() || undefined)
  return UPPER_HALVES[page][code - 0x80]
}

/** The manuals' tables for two pages differ from the standard outside these codes, so text never uses the rest. */
export function trustedCodes(page: CodePage): number[] {
  if (page === '866') return [...span(0x80, 0xaf), ...span(0xe0, 0xef)]
  const wanted = page === '852' ? /(?=\p{L})\P{Lm}/u : /./u
  return span(0x80, 0xff).filter((code) => wanted.test(pageCharacter(page, code) ?? ''))
}
