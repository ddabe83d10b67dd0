import { unescaped } from './escapes'
import { streamOf, type TextFormat } from './format'
import { linesOf, unreadable, type Line, type Text } from './text'

// Lists of bytes in source code: `{ 0x1b, '@', 12 }` and `bytes([27, 64])`.

const TOKEN =
  /\/\*|\*\/|\/\/.*|#.*|'(?:\\.{1,3}?|[^\\])'|\(\s*(?:unsigned )?(?:byte|char|uint8_t)\s*\)|[\w.-]+|[^\s,]/g
const ITEM = String.raw`(?:\(\w+\)\s*)?(?:0x[0-9a-f]{1,2}|\d{1,3}|'(?:\\\w{0,3})?.')`
const LIST = new RegExp(String.raw`[{[]\s*(?:${ITEM}\s*,\s*)+${ITEM}`, 'i')
const CONTROL_CODE = /\b(?:27|31)\s*,|[{[]\s*12\s*,/i

function afterComma(begun: string): number {
  return begun.lastIndexOf(',') + 1
}

function withoutComments(head: string): string {
  return head.replace(/\/\*[^]*?(?:\*\/|$)|\/\/.*/g, ' ')
}

function* valueOf(token: string, line: Line): Generator<number> {
  if (token.length > 2 && token.startsWith("'")) return yield* unescaped(token.slice(1, -1), line)
  const isNumber = /^(?:0x[0-9a-f]+|0b[01]+|-?\d+)$/i.test(token)
  const value = /^0[0-7]+$/.test(token) ? parseInt(token, 8) : Number(token)
  // Java's bytes are signed.
  if (!isNumber || value < -0x80 || value > 0xff) throw unreadable(line, token)
  yield value & 0xff
}

function* bytesOf(text: Text): Generator<number> {
  // Beside braces, square brackets only give an array's size.
  const [open, close] = /\{\s*(?:\/[/*]|[\d('-])/.test(text.head) ? '{}' : '[]'
  let inComment = false
  let list: { line: Line; hasBegun: boolean } | undefined
  for (const line of linesOf(text, afterComma)) {
    for (const [token] of line.text.matchAll(TOKEN)) {
      if (inComment || token === '/*') inComment = !token.endsWith('*/')
      else if (token === open) list = { line, hasBegun: false }
      else if (token === close) list = undefined
      else if (!list || /^(?:\/\/|#|\(.)/.test(token)) continue
      // A function's body is in braces too.
      else if (!list.hasBegun && /^[a-z_]/i.test(token)) list = undefined
      else {
        list.hasBegun = true
        yield* valueOf(token, line)
      }
    }
  }
  if (list) throw unreadable(list.line)
}

function isList({ head }: Text): boolean {
  const code = withoutComments(head)
  const { 0: list = '', index = 0 } = LIST.exec(code) ?? {}
  // `Total [12, 50]` is a POS program's text.
  const followsWord = /[\w\x80-\xff] $/.test(code.slice(0, index).slice(-2))
  return /0x/i.test(list) || (CONTROL_CODE.test(list) && !followsWord)
}

export const cArray: TextFormat = {
  isOneStream: true,
  recognises: isList,
  writes: (text) => streamOf(bytesOf(text)),
}
