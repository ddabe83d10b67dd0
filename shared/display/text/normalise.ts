import { span } from '../../support/collections'

const PLAIN_ASCII = /^[ -~]*$/
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu
const ANY_SPACE = /\p{Zs}/gu
const KATAKANA = /[、。「」\u30a1-\u30fc]/gu

const HALF_WIDTH = new Map(
  span(0xff61, 0xff9f).map((code) => [
    String.fromCharCode(code).normalize('NFKC'),
    String.fromCharCode(code),
  ]),
)

/** Displays have half-width Katakana, where a voicing mark takes a cell of its own. */
function toHalfWidth(kana: string): string {
  const parts = Array.from(kana.normalize('NFD'), (part) => HALF_WIDTH.get(part))
  return parts.includes(undefined) ? kana : parts.join('')
}

/** Splits text into one character for each cell. Only changes that a reader would not notice are made. */
export function toCells(text: string): string[] {
  if (PLAIN_ASCII.test(text)) return text.split('')
  const visible = text.replace(INVISIBLE, '').normalize('NFC')
  return Array.from(visible.replace(ANY_SPACE, ' ').replace(KATAKANA, toHalfWidth))
}

export function isControl(char: string): boolean {
  return /[\p{Cc}\p{Zl}\p{Zp}]/u.test(char)
}

export function codePointLabel(char: string): string {
  return `U+${(char.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`
}
