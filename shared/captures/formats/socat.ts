import { msg } from '../../support/messages/message'

import { received, type TextFormat, type Write } from './format'
import { inLine, leadingHexPairs, linesOf, timeOfDayMs, type Line, type Text } from './text'

// What `socat -x` prints, with or without `-v`.

const HEADING = /([<>]) \d{4}\/\d\d\/\d\d (\d\d:\d\d:\d\d)\.(\d+) +length=(\d{1,7}) from=\d+ to=\d+/
/** socat 1.7 prints microseconds in nine digits, where later versions print nanoseconds. */
const TRUE_NANOSECONDS = /:\d\d\.(?!000)\d{9} +length=/
/** With `-v` the text stands after this column. */
const HEX_COLUMNS = 49
const TEXT_COLUMN = /^(?: [0-9a-f]{2}| {3}){16} {2}/

interface Block {
  readonly line: Line
  readonly side: 'first' | 'second'
  readonly atMs: number
  readonly length: number
  readonly bytes: number[]
}

function writeOf({ line, side, atMs, length, bytes }: Block): Write {
  return {
    source: { id: side, label: msg('source.socat', { side }) },
    chunk: received(Uint8Array.from(bytes), atMs),
    fault: bytes.length === length ? undefined : inLine(line, msg('dump.socatCut')),
  }
}

function* writesOf(text: Text): Generator<Write> {
  const hasNanoseconds = TRUE_NANOSECONDS.test(text.head)
  let block: Block | undefined
  for (const line of linesOf(text)) {
    const [, arrow, clock = '', fraction = '', length] = HEADING.exec(line.text) ?? []
    if (arrow) {
      if (block) yield writeOf(block)
      const atMs = timeOfDayMs(clock) + Number(fraction) / (hasNanoseconds ? 1e6 : 1e3)
      block = { line, side: arrow === '>' ? 'first' : 'second', atMs, length: Number(length), bytes: [] }
    } else if (block && block.bytes.length <= block.length) {
      const row = TEXT_COLUMN.test(line.text) ? line.text.slice(0, HEX_COLUMNS) : line.text
      for (const byte of leadingHexPairs(row)) block.bytes.push(byte)
    }
  }
  if (block) yield writeOf(block)
}

export const socat: TextFormat = { recognises: ({ head }) => HEADING.test(head), writes: writesOf }
