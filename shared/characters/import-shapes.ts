import { decode } from '../emulator/decode'
import type { TraceEvent } from '../emulator/trace'
import { msg } from '../support/messages/message'
import { dialectOf, type Dialect, type Target } from '../models/dialect'
import { MODELS } from '../models/registry'
import { span, unique } from '../support/collections'
import { Refusal } from '../support/errors'
import { hexByte } from '../support/hex'
import { FULL_ROW, GLYPH_WIDTH, type Glyph } from '../display/glyph'
import { PACKINGS, isByColumn, type GlyphLayout } from '../display/glyph-packing'
import { readNumberLists } from './number-lists'
import type { NewGlyph } from './profile-glyphs'

export const BYTE_LAYOUTS: readonly GlyphLayout[] = ['rows', 6, 0, 'packed', 'mirrored-rows']

const ROW_COUNTS = [8, 7]
/** Several times what all 224 codes take as binary C arrays. */
const LONGEST_TEXT = 100_000

export interface ImportedShapes {
  readonly shapes: readonly NewGlyph[]
  readonly readAs: GlyphLayout | 'command'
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
function readCommands(bytes: number[], target: Target, layout?: GlyphLayout): NewGlyph[] | undefined {
  const glyphTopBit = layout !== undefined && isByColumn(layout) ? layout : target.quirks?.glyphTopBit
  const others = MODELS.flatMap(({ id, commandSets }) =>
    commandSets.map((set): Target => ({ model: id, commandSet: set.id })),
  )
  let isBroken = false
  for (const candidate of [target, ...others]) {
    const dialect = dialectOf({ ...candidate, quirks: { ...candidate.quirks, glyphTopBit } })
    const events = decode(dialect, Uint8Array.from(bytes))
    const definitions = events.filter((event) => isDefinition(dialect, event))
    const startsAsCommand = events[0]?.command !== undefined || events[0] === definitions[0]
    // A command of one byte looks like the first dots of a shape, so it counts only whole, and on its own display.
    const isDoubtful = dialect.row('defineGlyphs')?.prefix.length === 1
    const isSure =
      !isDoubtful || (candidate === target && events.every(({ command, fault }) => command && !fault))
    if (!startsAsCommand || definitions.length === 0 || !isSure) continue
    if (!definitions.some(({ fault }) => fault)) return definitions.flatMap(shapesIn)
    isBroken = true
    // Without its width bytes, a command that is cut short could pass for a whole one of another make.
    if (definitions.some(({ fault }) => fault === 'incomplete')) break
  }
  if (isBroken && bytes.length > GLYPH_WIDTH) throw new Refusal(msg('shapes.brokenCommand'))
  return undefined
}

function layoutOf(dialect: Dialect): GlyphLayout {
  const format = dialect.row('defineGlyphs')?.parts.find((part) => part.kind === 'glyphs')
  return format?.layout ?? dialect.quirks.glyphTopBit ?? dialect.model.glyphTopBit ?? 6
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

function possibleLengths(bytes: readonly number[], layout?: GlyphLayout): number[] {
  const tooWide = bytes.find((byte) => byte > FULL_ROW)
  if (layout === undefined) return tooWide === undefined ? [...ROW_COUNTS, GLYPH_WIDTH] : [GLYPH_WIDTH]
  if (PACKINGS[layout].unit !== 'rows') return [PACKINGS[layout].length]
  if (layout === 'rows' && tooWide !== undefined)
    throw new Refusal(msg('shapes.rowTooWide', { byte: hexByte(tooWide) }))
  return ROW_COUNTS
}

/** Shapes from pasted numbers or whole commands. Without `layout`, it is told from the bytes and the display. */
export function importShapes(text: string, target: Target, layout?: GlyphLayout): ImportedShapes {
  if (text.length > LONGEST_TEXT) throw new Refusal(msg('shapes.tooLong'))
  const { lists, decimal } = readNumberLists(text)
  const bytes = lists.flat()
  if (bytes.length === 0) throw new Refusal(msg('shapes.count', { count: 0 }))
  const defined = readCommands(bytes, target, layout)
  if (defined) return { shapes: defined, readAs: 'command', decimal }

  const own = layoutOf(dialectOf(target))
  const chosen =
    layout ?? (own === 'mirrored-rows' && bytes.some((byte) => byte > FULL_ROW) ? own : undefined)
  const length = shapeLength(lists, possibleLengths(bytes, chosen))
  const ofFiveBytes = PACKINGS[own].length === GLYPH_WIDTH ? own : 6
  const readAs = chosen ?? (length === GLYPH_WIDTH ? ofFiveBytes : 'rows')
  const toGlyph = (part: number[]): Glyph => PACKINGS[readAs].unpack(part)
  const shapes = span(0, bytes.length / length - 1).map((index) => ({
    dots: toGlyph(bytes.slice(index * length, (index + 1) * length)),
  }))
  return { shapes, readAs, decimal }
}
