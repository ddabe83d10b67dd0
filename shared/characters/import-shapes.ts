import type { GlyphsArgument } from '../commands/arguments'
import { decode } from '../emulator/decode'
import type { TraceEvent } from '../emulator/trace'
import { msg } from '../support/messages/message'
import { dialectOf, type Dialect, type Target } from '../models/dialect'
import { MODELS } from '../models/registry'
import { span, unique } from '../support/collections'
import { Refusal } from '../support/errors'
import { hexByte } from '../support/hex'
import { FULL_ROW, GLYPH_WIDTH, fromColumns, type Glyph } from '../display/glyph'
import { readNumberLists } from './number-lists'
import type { NewGlyph } from './profile-glyphs'

/** A byte for each row, or for each column with this bit on top. */
export type ByteLayout = GlyphsArgument['layout']
export const BYTE_LAYOUTS: readonly ByteLayout[] = ['rows', 6, 0]

const ROW_COUNTS = [8, 7]
/** Several times what all 224 codes take as binary C arrays. */
const LONGEST_TEXT = 100_000

export interface ImportedShapes {
  readonly shapes: readonly NewGlyph[]
  readonly readAs: ByteLayout | 'command'
  readonly decimal: boolean
}

/** By its first bytes, since a command that is cut short is not named. */
function isDefinition(dialect: Dialect, { bytes }: TraceEvent): boolean {
  return dialect.commands.some(
    ({ op, prefix }) => op === 'defineGlyphs' && prefix.every((byte, index) => bytes[index] === byte),
  )
}

function shapesIn({ action }: TraceEvent): NewGlyph[] {
  if (action?.op !== 'defineGlyphs') return []
  return action.glyphs.map((dots, index) => ({ dots, code: action.first + index }))
}

/** The target's own reading of a command comes first, then that of any other display. */
function readCommands(bytes: number[], target: Target, layout?: ByteLayout): NewGlyph[] | undefined {
  const glyphTopBit = typeof layout === 'number' ? layout : target.quirks?.glyphTopBit
  const others = MODELS.flatMap(({ id, commandSets }) =>
    commandSets.map((set): Target => ({ model: id, commandSet: set.id })),
  )
  let isBroken = false
  for (const candidate of [target, ...others]) {
    const dialect = dialectOf({ ...candidate, quirks: { ...candidate.quirks, glyphTopBit } })
    const events = decode(dialect, Uint8Array.from(bytes))
    const definitions = events.filter((event) => isDefinition(dialect, event))
    const startsAsCommand = events[0]?.command !== undefined || events[0] === definitions[0]
    if (!startsAsCommand || definitions.length === 0) continue
    if (!definitions.some(({ fault }) => fault)) return definitions.flatMap(shapesIn)
    isBroken = true
  }
  if (isBroken && bytes.length > GLYPH_WIDTH) throw new Refusal(msg('shapes.brokenCommand'))
  return undefined
}

/** How many bytes make one shape: the length of the lines if that could be it, or else whatever divides the total. */
function shapeLength(lists: readonly (readonly number[])[], possible: readonly number[]): number {
  const count = lists.flat().length
  const lengths = unique(lists.map((list) => list.length))
  const length =
    possible.find((size) => lengths.length === 1 && lengths[0] === size) ??
    possible.find((size) => count % size === 0)
  if (length === undefined) throw new Refusal(msg('shapes.count', { count }))
  return length
}

function possibleLengths(bytes: readonly number[], layout?: ByteLayout): number[] {
  const tooWide = bytes.find((byte) => byte > FULL_ROW)
  if (layout === undefined) return tooWide === undefined ? [...ROW_COUNTS, GLYPH_WIDTH] : [GLYPH_WIDTH]
  if (layout !== 'rows') return [GLYPH_WIDTH]
  if (tooWide !== undefined) throw new Refusal(msg('shapes.rowTooWide', { byte: hexByte(tooWide) }))
  return ROW_COUNTS
}

/** Shapes from pasted numbers or whole commands. Without `layout`, it is told from the bytes and the display. */
export function importShapes(text: string, target: Target, layout?: ByteLayout): ImportedShapes {
  if (text.length > LONGEST_TEXT) throw new Refusal(msg('shapes.tooLong'))
  const { lists, decimal } = readNumberLists(text)
  const bytes = lists.flat()
  if (bytes.length === 0) throw new Refusal(msg('shapes.count', { count: 0 }))
  const defined = readCommands(bytes, target, layout)
  if (defined) return { shapes: defined, readAs: 'command', decimal }

  const length = shapeLength(lists, possibleLengths(bytes, layout))
  const topBit = target.quirks?.glyphTopBit ?? dialectOf(target).model.glyphTopBit ?? 6
  const readAs = layout ?? (length === GLYPH_WIDTH ? topBit : 'rows')
  const toGlyph = (part: number[]): Glyph => (readAs === 'rows' ? part : fromColumns(part, readAs))
  const shapes = span(0, bytes.length / length - 1).map((index) => ({
    dots: toGlyph(bytes.slice(index * length, (index + 1) * length)),
  }))
  return { shapes, readAs, decimal }
}
