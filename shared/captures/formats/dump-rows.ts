import { unescaped } from './escapes'
import { allLinesOf, leadingHexPairs, withNext, type Line, type Text } from './text'

// The ways in which xxd, hexdump and od print the bytes of one row.

export interface Layout {
  /** The bytes in one cell. The last cell of a dump may be padded to it. */
  readonly cellBytes: number
  /** Nothing if the row is not in this layout. `most` is how many bytes it can hold. */
  read(body: string, most: number, line: Line): number[] | undefined
}

export const USUAL_ROW_BYTES = 16

const CHARACTER_CELL = /^(?: {3}.| {2}\\[0abtnvfr]| [0-3][0-7]{2})$/
const TEXT_COLUMN = / {2}[|>].*$/

function pairsOf(digits: string): number[] {
  return (digits.match(/../g) ?? []).map((pair) => parseInt(pair, 16))
}

/** Whether the text beside a row agrees with its bytes. Editors trim its trailing spaces. */
function agrees(bytes: readonly number[], column: string): boolean {
  const shown = String.fromCharCode(...bytes.map((byte) => (byte >= 0x20 && byte < 0x7f ? byte : 0x2e)))
  return column.trim() === shown.trim()
}

/** Single bytes in hex. The text beside them may have no border, and may itself look like hex. */
const hexBytes: Layout = {
  cellBytes: 1,
  read(body, most) {
    const cell = /(?:^ +|[ -]|(?<=^ +(?:\w\w ){7}\w\w) {2})([0-9a-f]{2})(?=[\s-]|$)/iy
    const bytes: number[] = []
    let end = 0
    for (let match; bytes.length < most && (match = cell.exec(body)); end = cell.lastIndex)
      bytes.push(parseInt(match[1] ?? '', 16))
    const rest = body.slice(end).trimEnd()
    // More cells than the text could spell mean that the offsets were read in the wrong base.
    const isFull =
      bytes.length === most && leadingHexPairs(rest).length <= (most < USUAL_ROW_BYTES ? 0 : most / 3)
    const isWhole = rest === '' || isFull || /^(?: {3}| {2}[|>])/.test(rest)
    return isWhole ? bytes : undefined
  },
}

/** `od -c` and `od -b`: a cell is four columns wide, and a space is four blanks. */
const characters: Layout = {
  cellBytes: 1,
  read(body, most, line) {
    const cells =
      (Number.isFinite(most) ? body.padEnd(most * 4).slice(0, most * 4) : body).match(/.{1,4}/g) ?? []
    if (body.trimEnd().length > most * 4 || !cells.every((cell) => CHARACTER_CELL.test(cell)))
      return undefined
    return cells.flatMap((cell) =>
      cell.startsWith('   ') ? cell.charCodeAt(3) : [...unescaped(cell.replace(/^ +\\?/, '\\'), line)],
    )
  },
}

/** Numbers of one or more bytes, which hexdump and od print in the processor's order: the low byte first. */
function numbers(cellBytes: number, radix: number, pattern: RegExp): Layout {
  return {
    cellBytes,
    read(body) {
      const words = body.replace(TEXT_COLUMN, '').match(/\S+/g) ?? []
      const values = words.map((word) => (pattern.test(word) ? parseInt(word, radix) : Infinity))
      if (values.some((value) => value >= 0x100 ** cellBytes)) return undefined
      return values.flatMap((value) =>
        Array.from({ length: cellBytes }, (_, byte) => (value >>> (8 * byte)) & 0xff),
      )
    },
  }
}

/** xxd's groups end at two spaces. Only the text beside them tells `-e` and `-b` from the usual order. */
function groups(pattern: RegExp, bytesOf: (group: string) => number[], needsText: boolean): Layout {
  return {
    cellBytes: 1,
    read(body) {
      const [, area, column = ''] = pattern.exec(body) ?? []
      const bytes = area?.trim().split(/ +/).flatMap(bytesOf)
      return bytes && (agrees(bytes, column) || !needsText) ? bytes : undefined
    },
  }
}

const XXD_GROUPS = /^( {1,2}(?:[0-9a-f]{2})+(?: (?:[0-9a-f]{2})+)*)(?: {2}(.*)| ?)$/i
const XXD_SWAPPED =
  /^((?: [0-9a-f]{8}| [0-9a-f]{4})*(?: {3,7}(?:[0-9a-f]{2}){1,3}(?= {2}|$))?)(?: {2}(.*))?$/i

export const XXD_LAYOUTS: readonly Layout[] = [
  groups(XXD_GROUPS, pairsOf, true),
  groups(XXD_SWAPPED, (group) => pairsOf(group).reverse(), true),
  groups(/^((?: [01]{8})+)(?: {2}(.*))?$/, (group) => [parseInt(group, 2)], true),
  groups(XXD_GROUPS, pairsOf, false),
]

export const OTHER_LAYOUTS: readonly Layout[] = [
  hexBytes,
  characters,
  numbers(2, 16, /^[0-9a-f]{4}$/i),
  numbers(2, 8, /^[0-7]{6}$/),
  numbers(4, 16, /^[0-9a-f]{8}$/i),
  numbers(1, 10, /^\d{1,3}$/),
  numbers(1, 16, /^[0-9a-f]{2}$/i),
  numbers(2, 10, /^\d{1,5}$/),
]

/** `od -An -c` has no offsets, so only its columns tell it. A row of spaces is a blank line. */
export function* bareCharacterRows(text: Text): Generator<[number[] | undefined, Line]> {
  for (const [line, next] of withNext(allLinesOf(text))) {
    const fits = line.text.length <= USUAL_ROW_BYTES * 4
    yield [fits ? characters.read(line.text, next ? USUAL_ROW_BYTES : Infinity, line) : undefined, line]
  }
}
