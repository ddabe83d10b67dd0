import { Refusal } from '../../support/errors'
import { markedEncoding } from '../../support/marked-encoding'
import { msg, type Message } from '../../support/messages/message'

// A dump is read as one character for each byte of its UTF-8, so that text written in it keeps its bytes.

const BLOCK = 8192
const LONGEST_QUOTE = 24
/** Comes with a dump that was copied from a chat or a ticket. */
const CODE_FENCE = /^```\w*$/
const UTF8_MARKS = /^(?:\xef\xbb\xbf)+/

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

/** A file's text, whichever Unicode encoding it was saved in. */
export function textOf(file: Uint8Array): string {
  const encoding = markedEncoding(file)
  const isWide = encoding === 'utf-16le' || encoding === 'utf-16be'
  const high = encoding === 'utf-16le' ? 1 : 0
  const blocks: string[] = []
  for (let start = 0; start < file.length; start += BLOCK) {
    const block = file.subarray(start, start + BLOCK)
    const units: number[] = []
    for (let at = 0; at + Number(isWide) < block.length; at += isWide ? 2 : 1)
      units.push(isWide ? ((block[at + high] ?? 0) << 8) | (block[at + 1 - high] ?? 0) : (block[at] ?? 0))
    const text = String.fromCharCode(...units)
    blocks.push(isWide ? asUtf8(text) : text)
  }
  return blocks.join('').replace(UTF8_MARKS, '')
}

export function bytesOfText(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length)
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index)
  return bytes
}

/** The lines that are not blank, whatever ends them. */
export function* linesOf(text: string): Generator<Line> {
  const ending = /\r{0,2}\n|\r|$/g
  for (let start = 0, number = 1; start < text.length; number++) {
    ending.lastIndex = start
    const end = ending.exec(text)?.index ?? text.length
    const line = text.slice(start, end)
    start = Math.max(ending.lastIndex, end + 1)
    if (/\S/.test(line) && !CODE_FENCE.test(line)) yield { text: line, number }
  }
}

export function inLine({ number }: Pick<Line, 'number'>, reason: Message): Message {
  return msg('capture.inLine', { line: number, reason })
}

/** The refusal of something that does not belong to the format. */
export function unreadable(line: Line, part = line.text): Refusal {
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
