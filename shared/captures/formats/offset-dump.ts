import { lowest } from '../../support/collections'
import { Refusal } from '../../support/errors'
import { SIZE_LIMITS } from '../../support/limits'
import { msg } from '../../support/messages/message'
import { OTHER_LAYOUTS, USUAL_ROW_BYTES, XXD_LAYOUTS, bareCharacterRows, type Layout } from './dump-rows'
import { streamOf, type TextFormat } from './format'
import { inLine, isRemark, isRepeatMark, linesOf, unreadable, withNext, type Line, type Text } from './text'

// Dumps whose rows begin with an offset. The offsets prove the layout, and that no row is missing.

type Tool = 'xxd' | 'hexdump' | 'od'

interface Row extends Line {
  readonly offset: string
  readonly hasColon: boolean
  readonly body: string
  /** A star follows: the row repeats up to the next one's offset. */
  repeats: boolean
}

interface Style {
  readonly layout: Layout
  readonly radix: number
}

const ROW = /^\s*(?:0x)?([0-9a-f]{4,16})(:?)(\s.*)?$/i
/** The second type of `od -c -tx1`, under the first. */
const FURTHER_TYPE = /^ {7}/

const OD_OFFSET_DIGITS = 7
const LONGEST_ROW = 4096
const SAMPLE_ROWS = 64
const MOST_HEADING_LINES = 8

function* rowsOf(text: Text): Generator<Row> {
  let row: Row | undefined
  let headings = 0
  for (const line of linesOf(text)) {
    if (row && FURTHER_TYPE.test(line.text) && !FURTHER_TYPE.test(row.text)) continue
    const [, offset, colon, body = ''] = (line.text.length <= LONGEST_ROW && ROW.exec(line.text)) || []
    if (offset) {
      if (row) yield row
      row = { ...line, offset, hasColon: colon === ':', body, repeats: false }
    } else if (row && isRepeatMark(line)) row.repeats = true
    else if (!isRemark(line) && (row || ++headings > MOST_HEADING_LINES)) {
      if (row) yield row
      throw unreadable(line)
    }
  }
  if (row) yield row
}

/** Each row's bytes, and how often they stand there. */
function* readRows(rows: Iterable<Row>, { layout, radix }: Style): Generator<[number[], number]> {
  let rowBytes = USUAL_ROW_BYTES
  for (const [row, next] of withNext(rows)) {
    // An offset of zero begins another dump.
    const nextOffset = next && parseInt(next.offset, radix)
    const distance = nextOffset ? nextOffset - parseInt(row.offset, radix) : undefined
    const isClosing = row.body.trim() === '' && distance === undefined
    if (isClosing) continue
    const isCounted = distance !== undefined && !row.repeats && distance > 0 && distance <= LONGEST_ROW
    const bytes = layout.read(row.body, isCounted ? distance : rowBytes, row)
    if (!bytes?.length || [...(next?.offset ?? '')].some((digit) => parseInt(digit, 16) >= radix))
      throw unreadable(row)
    if (distance === undefined && row.repeats) throw new Refusal(inLine(row, msg('dump.openRepeat')))
    const length = distance ?? bytes.length
    const padding = bytes.length - length
    const fits = row.repeats
      ? length > 0 && length % bytes.length === 0
      : padding >= 0 && padding < layout.cellBytes
    if (!fits) throw new Refusal(inLine(next ?? row, msg('dump.gap')))
    if (next?.body.trim()) rowBytes = bytes.length
    yield row.repeats ? [bytes, length / bytes.length] : [bytes.slice(0, length), 1]
  }
}

function firstRows(text: Text): Row[] {
  const rows: Row[] = []
  try {
    for (const row of rowsOf(text)) if (rows.push(row) === SAMPLE_ROWS) break
  } catch (error) {
    // Reading the whole file reports it.
    if (!(error instanceof Refusal)) throw error
  }
  return rows
}

function rowsRead(rows: readonly Row[], style: Style): number {
  const reading = readRows(rows, style)
  let count = 0
  try {
    while (!reading.next().done) count++
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
  }
  return count
}

/** The offsets may fit more than one base, and then each tool's habits decide. Only od counts in octal. */
function radixesOf([first, second]: readonly Row[], tool: Tool | undefined): number[] {
  if (first?.hasColon || first?.offset.length !== OD_OFFSET_DIGITS) return [16, 10]
  const hasWords = /^ +[0-9a-f]{4}(?: |$)/.test(first.body)
  // hexdump pads a short row to the full width.
  const isPadded = first.body.length >= USUAL_ROW_BYTES * 4 && Number(second?.offset) < 20
  return tool === 'hexdump' || (!tool && (hasWords || isPadded)) ? [16, 8, 10] : [8, 16, 10]
}

/** The style in which the most rows can be read; the first of them, if several. */
function styleOf(rows: readonly Row[], tool?: Tool): { style: Style; count: number } | undefined {
  const [first] = rows
  if (!first) return undefined
  const tried = (first.hasColon ? XXD_LAYOUTS : OTHER_LAYOUTS).flatMap((layout) =>
    radixesOf(rows, tool).map((radix) => ({
      style: { layout, radix },
      count: rowsRead(rows, { layout, radix }),
    })),
  )
  return lowest(tried, ({ count }) => SAMPLE_ROWS - count)
}

function isBareCharacters(text: Text): boolean {
  const rows = [...bareCharacterRows(text)].slice(0, SAMPLE_ROWS)
  return / 0[0-3][0-7]| {2}\\f/.test(text.head) && rows.every(([bytes, line]) => bytes ?? isRepeatMark(line))
}

function toolOf(head: Text): Tool | undefined {
  const rows = firstRows(head)
  const [first, second] = rows
  if (!first) return isBareCharacters(head) ? 'od' : undefined
  const { style, count = 0 } = styleOf(rows) ?? {}
  const startsAtZero = /^0+$/.test(first.offset)
  // Four digits and a few numbers may be an article and its price.
  const isLong = first.offset.length >= 6 || /(?: [0-9a-f]{2}){4}|(?: [0-9a-f]{4}){4}/i.test(first.body)
  const isProven = startsAtZero
    ? count > 0 || (second && first.offset.length >= 6)
    : count > 1 && first.body.length > 32
  const isOnlyNumbers = !second && !first.hasColon && /^[\d\s]*$/.test(first.body)
  if (!isLong || !isProven || isOnlyNumbers) return undefined
  if (first.hasColon) return 'xxd'
  return style?.radix !== 16 || first.offset.length === 6 ? 'od' : 'hexdump'
}

function* bytesOf(text: Text, tool: Tool): Generator<number> {
  const style = styleOf(firstRows(text), tool)?.style
  if (!style) {
    for (const [bytes, line] of bareCharacterRows(text)) {
      if (!bytes) throw unreadable(line)
      yield* bytes
    }
    return
  }
  let total = 0
  for (const [bytes, times] of readRows(rowsOf(text), style)) {
    total += bytes.length * times
    if (total > SIZE_LIMITS.capture)
      throw new Refusal(msg('dump.tooBig', { limit: SIZE_LIMITS.capture / 2 ** 20 }))
    for (let time = 0; time < times; time++) yield* bytes
  }
}

export function offsetDump(tool: Tool): TextFormat {
  return {
    isOneStream: true,
    recognises: (head) => toolOf(head) === tool,
    writes: (text) => streamOf(bytesOf(text, tool)),
  }
}
