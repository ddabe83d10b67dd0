import { msg } from '../support/messages/message'
import { Refusal } from '../support/errors'
import { parseHex } from '../support/hex'

const COMMENT = /\/\*[^]*?(?:\*\/|$)|\/\/.*/g
const INNERMOST_BRACES = /\{([^{}]*)\}/g
const DOT_ART = /^[#.]{5}$/
/** Without `0b` only five or eight digits count, since `B0` and `10` are hex. */
const BINARY = /^(?:0b([01]{3,8})|[b%]?([01]{5}|[01]{8}))$/i
const ONE_DIGIT = /^(0x|\\x|\$)?([0-9a-f]h?)$/i
const SHORT_BARE = /^[0-9a-f]{1,3}$/i

export interface NumberLists {
  /** One for each pair of braces, or else for each line. */
  readonly lists: readonly (readonly number[])[]
  /** Whether numbers without a prefix or suffix were read as decimal. */
  readonly decimal: boolean
}

function wordsOf(text: string): string[] {
  return text.split(/[\s,;[\]"']+|(?=\\x)/).filter(Boolean)
}

/** Manuals print hex as two digits. Source code, and numbers of any other length, are decimal. */
function looksDecimal(words: readonly string[], isSourceCode: boolean): boolean {
  const bare = words.filter((word) => SHORT_BARE.test(word))
  if (bare.length === 0 || bare.some((word) => /[a-f]|^0.$/i.test(word))) return false
  return isSourceCode || bare.some((word) => word.length !== 2)
}

function bytesOf(word: string, decimal: boolean): number[] {
  if (DOT_ART.test(word)) return [parseInt(word.replaceAll('#', '1').replaceAll('.', '0'), 2)]
  const binary = BINARY.exec(word)
  if (binary) return [parseInt(binary[1] ?? binary[2] ?? '', 2)]
  if (!(decimal && SHORT_BARE.test(word)))
    return [...parseHex(word.replace(ONE_DIGIT, (_, __, digit: string) => `0${digit}`))]
  if (Number(word) > 0xff) throw new Refusal(msg('shapes.notByte', { word }))
  return [Number(word)]
}

/** Reads bytes as glyph editors and manuals print them: in hex, binary, decimal or dot art, bare or in C arrays. */
export function readNumberLists(text: string): NumberLists {
  const code = text.replace(COMMENT, ' ')
  const arrays = Array.from(code.matchAll(INNERMOST_BRACES), ([, inside = '']) => inside)
  const groups = (arrays.length > 0 ? arrays : code.split('\n')).map(wordsOf)
  const decimal = looksDecimal(groups.flat(), arrays.length > 0)
  const lists = groups.map((words) => words.flatMap((word) => bytesOf(word, decimal)))
  return { lists: lists.filter((list) => list.length > 0), decimal }
}
