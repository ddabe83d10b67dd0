import { streamOf, type TextFormat } from './format'
import { asUtf8, isRemark, linesOf, unreadable, type Line, type Text } from './text'

// Strings as C, Python, JavaScript and the shell write them, bare or in quotes, and as manuals do: `<ESC>@Tea<0D>`.

const LETTERS: Readonly<Record<string, number>> = {
  a: 7,
  b: 8,
  t: 9,
  n: 10,
  v: 11,
  f: 12,
  r: 13,
  e: 27,
  E: 27,
}
const ESCAPE = /\\(?:x([0-9a-f]{1,2})|u([0-9a-f]{4})|([0-3][0-7]{0,2}|[4-7][0-7]?)|(.?))/iy
/** A backslash before a letter is as likely a Windows path. */
const UNMISTAKABLE = /\\(?:x[0-9a-fA-F]{2}|u00[01][0-9a-fA-F]|0[0-3][0-7]|33|e[@[=A-Z]|f(?![a-z]))/
const CONTROL_NAMES =
  'NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US'.split(
    ' ',
  )
const BRACKETED = /<([A-Z\d]{2,3})>/g
/** `<FF>` could be hex, and the rarer names could be anything. */
const UNMISTAKABLE_NAME = /<(?:ESC|CR|LF|STX|EOT|US)>/
const PYTHON_BYTES = /^(?:bytearray\()?b(["']).*\1\)?$/m
const OPENING_QUOTE = /(?<=^|[\s(=,+[$@])[bBuL]?(["'])/g
const PORT_NAME = /^(?:\/dev\/|COM\d+$|\\\\)/i
const ECHO = /^\s*(?:\$ )?echo\s+(-\w+\s+)*/

/** The bytes of one string, without its quotes. */
export function* unescaped(string: string, line: Line): Generator<number> {
  for (let at = 0; at < string.length;) {
    ESCAPE.lastIndex = at
    const match = string[at] === '\\' ? ESCAPE.exec(string) : undefined
    if (!match) {
      yield string.charCodeAt(at++)
      continue
    }
    const [escape, hex, unicode, octal, letter = ''] = match
    at += escape.length
    if (hex ?? octal) yield parseInt(hex ?? octal ?? '', hex ? 16 : 8)
    else if (unicode)
      for (const byte of asUtf8(String.fromCharCode(parseInt(unicode, 16)))) yield byte.charCodeAt(0)
    else if (/[\\"'?/$ ]/.test(letter)) yield letter.charCodeAt(0)
    else if (LETTERS[letter]) yield LETTERS[letter]
    else throw unreadable(line, escape)
  }
}

/** Where the string that begins at `start` is closed, or -1. */
export function closingQuote(text: string, start: number, quote = '"'): number {
  for (let at = start; at < text.length; at += text[at] === '\\' ? 2 : 1) if (text[at] === quote) return at
  return -1
}

function* quotedStrings(line: Line): Generator<string> {
  const opening = new RegExp(OPENING_QUOTE)
  for (let match; (match = opening.exec(line.text));) {
    const end = closingQuote(line.text, opening.lastIndex, match[1])
    if (end < 0) throw unreadable(line, line.text.slice(match.index))
    yield line.text.slice(opening.lastIndex, end)
    opening.lastIndex = end + 1
  }
}

function withoutNames(text: string): string {
  return text.replace(BRACKETED, (whole, name: string) => {
    const code = CONTROL_NAMES.indexOf(name)
    if (code >= 0) return String.fromCharCode(code)
    return /^[\dA-F]{2}$/.test(name) ? `\\x${name}` : whole
  })
}

function beforeEscape(begun: string): number {
  const at = Math.max(begun.lastIndexOf('\\'), begun.lastIndexOf('<'))
  return begun[at - 1] === '\\' ? 0 : Math.max(0, at)
}

/** Whether the first escape stands in quotes. */
function isQuoted({ head: text }: Text): boolean {
  if (PYTHON_BYTES.test(text)) return true
  const at = Math.max(0, text.search(UNMISTAKABLE))
  return text.slice(text.lastIndexOf('\n', at) + 1, at).search(OPENING_QUOTE) >= 0
}

function* bytesOf(text: Text): Generator<number> {
  const inQuotes = isQuoted(text)
  const hasNames = UNMISTAKABLE_NAME.test(text.head)
  for (const line of linesOf(text, inQuotes ? undefined : beforeEscape)) {
    if (!inQuotes) {
      yield* unescaped(hasNames ? withoutNames(line.text) : line.text, line)
      continue
    }
    if (isRemark(line) && !/^\s*(?:\$|#define)/.test(line.text)) continue
    // echo puts a zero before three octal digits, and ends the line unless it is told not to.
    const echo = ECHO.exec(line.text)?.[0]
    for (const string of quotedStrings(line))
      if (!PORT_NAME.test(string))
        yield* unescaped(echo ? string.replace(/\\0(?=[0-3][0-7]{2})/g, '\\') : string, line)
    if (echo && !/-\w*n/.test(echo)) yield 0x0a
  }
}

export const escapes: TextFormat = {
  isOneStream: true,
  recognises: ({ head }) => [UNMISTAKABLE, UNMISTAKABLE_NAME, PYTHON_BYTES].some((sign) => sign.test(head)),
  writes: (text) => streamOf(bytesOf(text)),
}
