import { streamOf, type TextFormat } from './format'
import { betweenNumbers, isRemark, linesOf, unreadable, type Line, type Text } from './text'

// Hex as terminals, manuals and loggers print it: `1B 40`, `1b400c`, `0x1B, 0x40`, `1B-40`, `<1B><40>`, `1Bh`.

const WORD = /[^\s,;:'"[\]{}<>-]+/g
const COMMENT = /\s(?:#|\/\/).*/
const PAIR = /^[0-9a-f]{2}$/i
const CONTROL_CODE = /^[01][a-f]/i
const USUAL_OPENING = /^(?:1b|1f|0c)/i
const FEWEST_PAIRS = 3
const FEWEST_PACKED_BYTES = 16
/** A dump with a slip of the finger is still a dump, and is refused at the slip. */
const SHARE_OF_HEX = 0.8

function* wordsOf(text: Text): Generator<[string, Line]> {
  for (const line of linesOf(text, betweenNumbers)) {
    if (isRemark(line)) continue
    for (const [word] of line.text.replace(COMMENT, '').matchAll(WORD)) yield [word, line]
  }
}

function digitsOf(word: string): string | undefined {
  const digits = word.replace(/^(?:0x|\$|#)|h$/gi, '')
  if (/[^0-9a-f]/i.test(digits) || digits === '') return undefined
  if (digits.length === 1 && digits !== word) return `0${digits}`
  return digits.length % 2 === 0 ? digits : undefined
}

function* bytesOf(text: Text): Generator<number> {
  for (const [word, line] of wordsOf(text)) {
    const digits = digitsOf(word)
    if (!digits) throw unreadable(line, word)
    for (let at = 0; at < digits.length; at += 2) yield parseInt(digits.slice(at, at + 2), 16)
  }
}

/** Whether it can be read as hex, though it may as well be prices or a bar code. */
export function mayBeHex(head: Text): boolean {
  const words = Array.from(wordsOf(head), ([word]) => word)
  return words.length >= FEWEST_PAIRS && words.every((word) => PAIR.test(word))
}

export const hex: TextFormat = {
  isOneStream: true,
  recognises(head) {
    const words = Array.from(wordsOf(head), ([word]) => word)
    const digits = words.flatMap((word) => digitsOf(word) ?? [])
    const [first] = digits
    const share = digits.some((word) => USUAL_OPENING.test(word)) ? SHARE_OF_HEX : 1
    if (!first || digits.length < words.length * share) return false
    if (words.every((word) => /^0x/i.test(word)) && words.length > 1) return true
    const packed = digits.join('')
    if (USUAL_OPENING.test(first) && packed.length >= 4) return true
    const isEven = digits.every(({ length }) => length <= first.length)
    if (CONTROL_CODE.test(first) && packed.length >= 6 && isEven) return true
    if (digits.every((word) => PAIR.test(word)))
      return digits.length >= FEWEST_PAIRS && digits.some((word) => /\d[a-f]/i.test(word))
    return packed.length >= 2 * FEWEST_PACKED_BYTES && /^(?:..)*?\d[a-f]/i.test(packed) && first.length > 4
  },
  writes: (text) => streamOf(bytesOf(text)),
}
