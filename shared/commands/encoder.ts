import { SPACE } from '../display/geometry'
import { GLYPH_WIDTH, toColumns, withHeight, type Glyph } from '../display/glyph'
import type { Action, Codes } from './actions'
import { ROW_LAYOUT_HEIGHT, type GlyphsArgument, type Part, type Scalar } from './arguments'
import type { Command } from './command'

type Fields = Readonly<Record<string, unknown>>

/** A wider number would lose its high bits on the wire, and could become a control code. */
export function isCharacterCode(code: number): boolean {
  return code >= SPACE && code <= 0xff
}

function encodeGlyphs(
  row: Command,
  part: GlyphsArgument,
  first: number,
  shapes: readonly Glyph[],
): number[] | undefined {
  const last = first + shapes.length - 1
  const codes = row.parts.find((other) => other.kind === 'byte')
  const fits = part.lastCodeByte
    ? shapes.length > 0 && codes?.values[last] !== undefined
    : shapes.length === 1
  if (!fits) return undefined
  const patterns = shapes.flatMap((shape) => [
    ...(part.widthByte ? [GLYPH_WIDTH] : []),
    ...(part.layout === 'rows' ? withHeight(shape, ROW_LAYOUT_HEIGHT) : toColumns(shape, part.layout)),
  ])
  return part.lastCodeByte ? [last, ...patterns] : patterns
}

function encodePart(row: Command, part: Part, fields: Fields): number[] | undefined {
  switch (part.kind) {
    case 'literal':
      return [part.byte]
    case 'byte': {
      const value = fields[part.field] as Scalar | undefined
      const byte = value === undefined ? -1 : part.values.indexOf(value)
      return byte < 0 ? undefined : [byte]
    }
    case 'digits': {
      const value = fields[part.field] as number
      const fits = Number.isInteger(value) && value >= 0 && value <= part.max
      return fits ? [0x30 + Math.floor(value / 10), 0x30 + (value % 10)] : undefined
    }
    case 'text': {
      // A control code would end the frame early and turn the rest of the text into commands.
      const codes = fields.codes as Codes
      const fits = codes.length <= part.max && codes.every(isCharacterCode)
      return fits ? [...codes, part.terminator] : undefined
    }
    case 'glyphs':
      return encodeGlyphs(row, part, fields.first as number, fields.glyphs as readonly Glyph[])
  }
}

export function isInOrder({ ordered }: Command, fields: Fields): boolean {
  return !ordered || ordered.every(([low, high]) => (fields[low] as number) <= (fields[high] as number))
}

/** The bytes by which this row says the action, or nothing if it cannot. */
export function encodeCommand(row: Command, action: Action): number[] | undefined {
  const fields: Fields = { ...action }
  const applies =
    row.op === action.op && Object.entries(row.fixed).every(([field, value]) => fields[field] === value)
  if (!applies || !isInOrder(row, fields)) return undefined
  const bytes = [...row.prefix]
  for (const part of row.parts) {
    const encoded = encodePart(row, part, fields)
    if (!encoded) return undefined
    bytes.push(...encoded)
  }
  return bytes
}
