import { SPACE } from '../display/geometry'
import { GLYPH_WIDTH, type Glyph } from '../display/glyph'
import { PACKINGS } from '../display/glyph-packing'
import type { Action, Codes } from './actions'
import type { GlyphsArgument, Part, Scalar, TextArgument } from './arguments'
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
    ...PACKINGS[part.layout].pack(shape),
  ])
  return part.lastCodeByte ? [last, ...patterns] : patterns
}

function encodeText({ max, terminator, separator }: TextArgument, codes: Codes): number[] | undefined {
  // A control code would end the frame early and turn the rest of the text into commands.
  if (!codes.every((code) => isCharacterCode(code) || code === separator)) return undefined
  if (terminator === undefined) return codes.length === max ? [...codes] : undefined
  return codes.length <= max ? [...codes, terminator] : undefined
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
      if (!Number.isInteger(value) || value < part.min || value > part.max) return undefined
      return Array.from(String(value).padStart(part.width ?? 0, '0'), (digit) => digit.charCodeAt(0))
    }
    case 'text':
      return encodeText(part, fields.codes as Codes)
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
