import { Refusal } from '../../support/errors'
import { markedEncoding, type UnicodeEncoding } from '../../support/marked-encoding'
import { msg, type Message } from '../../support/messages/message'

// A dump is read as one character for each byte of its UTF-8, so that text written in it keeps its bytes.

const BLOCK = 8192
const LONG_LINE = 8 * BLOCK
const LONGEST_LINE = 1024 * 1024
const LINE_END = /\r{0,2}\n|\r/
const LONGEST_QUOTE = 24
/** Comes with a dump that was copied from a chat or a ticket. */
const CODE_FENCE = /^```\w*$/
/** Latin, Greek, Cyrillic and Hebrew. Two bytes of a display's traffic rarely make one of these. */
const USUAL_CHARACTER = /[\t\n\r -\u05ff]/g
const UTF8_MARKS = /^(?:\xef\xbb\xbf)+/

/** Never held whole: a long string makes the heap grow to several times its size. */
export interface Text {
  /** Its beginning, which is enough to tell its kind. */
  readonly head: string
  readonly blocks: Iterable<string>
}

export interface Line {
  readonly text: string
  readonly number: number
}

function utf8Of(char: string): string {
  const isHalfAPair = /^\p{Cs}$/u.test(char)
  return isHalfAPair
    ? '?'
    : encodeURI(char).replace(/%(..)/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
}

export function asUtf8(text: string): string {
  return text.replace(/\P{ASCII}/gu, utf8Of)
}

/** Commands hold zero bytes too, so a file is UTF-16 only if it also reads as text in that encoding. */
export function textEncoding(file: Uint8Array): UnicodeEncoding | undefined {
  const encoding = markedEncoding(file)
  if (encoding === undefined || encoding === 'utf-8') return encoding
  const head = wideText(file.subarray(0, BLOCK), encoding === 'utf-16le')
  const usual = head.match(USUAL_CHARACTER)?.length ?? 0
  return usual >= head.length * (head.startsWith('\ufeff') ? 1 / 4 : 3 / 4) ? encoding : undefined
}

function* blocksOf(file: Uint8Array): Generator<string> {
  const encoding = textEncoding(file)
  const isWide = encoding === 'utf-16le' || encoding === 'utf-16be'
  for (let start = 0; start < file.length; start += BLOCK) {
    const block = file.subarray(start, start + BLOCK)
    const text = isWide ? asUtf8(wideText(block, encoding === 'utf-16le')) : String.fromCharCode(...block)
    yield start === 0 ? text.replace(UTF8_MARKS, '') : text
  }
}

function wideText(block: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(block.buffer, block.byteOffset, block.length)
  return String.fromCharCode(
    ...Array.from({ length: block.length >> 1 }, (_, unit) => view.getUint16(2 * unit, littleEndian)),
  )
}

/** A file's text, whichever Unicode encoding it was saved in. */
export function textOf(file: Uint8Array): Text {
  const blocks = { [Symbol.iterator]: () => blocksOf(file) }
  const [first = '', second = ''] = blocks
  return { head: first + second, blocks }
}

export function headAlone({ head }: Text): Text {
  return { head, blocks: [head] }
}

/** Every line, whatever ends it. `cut` says how much of an unfinished one may be given already, as a line of its own. */
export function* allLinesOf({ blocks }: Text, cut?: (begun: string) => number): Generator<Line> {
  let number = 1
  let begun = ''
  let returns = ''
  for (const block of blocks) {
    // A carriage return may have its line feed in the next block.
    const text = returns + block
    returns = /\r{0,2}$/.exec(text.slice(-2))?.[0] ?? ''
    const [first = '', ...others] = text.slice(0, text.length - returns.length).split(LINE_END)
    begun += first
    for (const other of others) {
      yield { text: begun, number: number++ }
      begun = other
    }
    const end = begun.length > LONG_LINE ? cut?.(begun) : undefined
    if (begun.length > LONGEST_LINE) throw new Refusal(msg('capture.longLine', { line: number }))
    if (!end) continue
    yield { text: begun.slice(0, end), number }
    begun = begun.slice(end)
  }
  if (begun !== '') yield { text: begun, number }
}

/** The lines that are not blank. */
export function* linesOf(text: Text, cut?: (begun: string) => number): Generator<Line> {
  for (const line of allLinesOf(text, cut))
    if (/\S/.test(line.text) && !CODE_FENCE.test(line.text)) yield line
}

/** Cuts a list of numbers between two of them, or packed hex between two bytes. */
export function betweenNumbers(begun: string): number {
  const separator = Math.max(...[...' \t,;:->'].map((char) => begun.lastIndexOf(char)))
  return separator > 0 ? separator + 1 : LONG_LINE
}

export function* withNext<Item>(items: Iterable<Item>): Generator<[Item, Item | undefined]> {
  let previous: Item | undefined
  for (const item of items) {
    if (previous) yield [previous, item]
    previous = item
  }
  if (previous) yield [previous, undefined]
}

export function inLine({ number }: Pick<Line, 'number'>, reason: Message): Message {
  return msg('capture.inLine', { line: number, reason })
}

/** hexdump and od print a star for rows that are like the one before. */
export function isRepeatMark({ text }: Line): boolean {
  return text.trim() === '*'
}

/** The refusal of something that does not belong to the format. */
export function unreadable(line: Line, part = line.text): Refusal {
  if (isRepeatMark(line)) return new Refusal(inLine(line, msg('dump.openRepeat')))
  const text = part
    .trim()
    .slice(0, LONGEST_QUOTE)
    .replace(/[^ -~]/g, '?')
  return new Refusal(inLine(line, msg('dump.unreadable', { text })))
}

/** The command that printed a dump, or a remark on it. */
export function isRemark({ text }: Line): boolean {
  return /^\s*(?:#|\/\/|\$\s|\$$|PS [A-Z]:|[\w.-]+@[\w.-]+[: ])/.test(text)
}

/** The leading pairs of `1b 40 0c`, up to the first thing that is no pair. */
export function leadingHexPairs(text: string): Uint8Array {
  const pair = / {0,2}([0-9a-f]{2})(?=\s|$)/iy
  const bytes = new Uint8Array(Math.ceil(text.length / 3))
  let count = 0
  for (let match; (match = pair.exec(text));) bytes[count++] = parseInt(match[1] ?? '', 16)
  return bytes.subarray(0, count)
}

/** `07:03:30.266` in milliseconds. */
export function timeOfDayMs(clock: string): number {
  return clock.split(':').reduce((seconds, part) => seconds * 60 + Number(part), 0) * 1000
}
