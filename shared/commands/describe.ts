import { SPACE } from '../display/geometry'
import { GLYPH_WIDTH } from '../display/glyph'
import { PACKINGS } from '../display/glyph-packing'
import { unique } from '../support/collections'
import { hexByte, spacedHex } from '../support/hex'
import { english } from '../support/messages/english'
import { phrase, term, type Phrase, type Words } from '../support/messages/message'
import {
  optionsOf,
  valueName,
  type ByteArgument,
  type DigitsArgument,
  type GlyphsArgument,
  type Part,
  type TextArgument,
} from './arguments'
import type { Command } from './command'
import { fieldTerm, valueWords } from './terms'

// A row in words, for the reference and the console. Bytes are hex; what they mean is decimal.

export interface ArgumentNote {
  /** As it stands in the row's syntax. */
  readonly name: string
  readonly accepts: string
}

/** Fields whose byte is itself the value, and is best read in hex. */
const HEX_FIELDS = ['code', 'first', 'second', 'mask', 'value', 'unused']

function glyphSyntax({ lastCodeByte, widthByte, layout }: GlyphsArgument): Phrase {
  const pattern = phrase([...(widthByte ? ['width'] : []), PACKINGS[layout].unit].map(fieldTerm))
  return lastCodeByte ? phrase([fieldTerm('last'), ' [', pattern, ']…'], '') : pattern
}

function partSyntax(part: Part): Words | string {
  switch (part.kind) {
    case 'literal':
      return hexByte(part.byte)
    case 'text':
      return phrase([fieldTerm('text'), ...(part.terminator === undefined ? [] : [hexByte(part.terminator)])])
    case 'glyphs':
      return glyphSyntax(part)
    default:
      return fieldTerm(part.field)
  }
}

/** Such as `1B 6C column row`. */
export function syntaxWords(row: Command): Phrase {
  return phrase([spacedHex(row.prefix), ...row.parts.map(partSyntax)])
}

function byteValues(part: ByteArgument): string {
  const options = optionsOf(part)
  const [low] = options
  const high = options.at(-1)
  if (!part.isRange || !low || !high) {
    const word = (value: unknown): string =>
      value === true ? 'on' : value === false ? 'off' : valueName(part.field, value)
    return options
      .map(({ byte, value }) => hexByte(byte) + (byte === value ? '' : ` = ${word(value)}`))
      .join(', ')
  }
  const bytes = `${hexByte(low.byte)}–${hexByte(high.byte)}`
  const plain = high.byte === high.value && (high.byte < 10 || HEX_FIELDS.includes(part.field))
  return plain ? bytes : `${bytes} = ${low.value}–${high.value}${part.field.endsWith('Ms') ? ' ms' : ''}`
}

function glyphNotes({ lastCodeByte, widthByte, minWidth, layout }: GlyphsArgument): ArgumentNote[] {
  const widths = unique([minWidth, GLYPH_WIDTH]).map(hexByte).join('–')
  const { unit, length, order } = PACKINGS[layout]
  return [
    ...(lastCodeByte ? [{ name: 'last', accepts: 'as “first”, and not below it' }] : []),
    ...(widthByte ? [{ name: 'width', accepts: widths }] : []),
    { name: unit, accepts: `${widthByte ? '“width”' : length} bytes ${order}` },
  ]
}

function digitsNote({ min, max, width }: DigitsArgument): string {
  return `${width ? 'two ' : ''}ASCII digits, ${min > 0 ? `${min}–` : 'up to '}${max}`
}

function textNote({ max, terminator, separator }: TextArgument): string {
  const count = terminator === undefined ? 'exactly' : 'up to'
  const parts = separator === undefined ? '' : `, in parts split by ${hexByte(separator)}`
  return `${count} ${max} codes from ${hexByte(SPACE)}–FF${parts}`
}

function partNotes(part: Part, { ordered }: Command): ArgumentNote[] {
  switch (part.kind) {
    case 'literal':
      return []
    case 'text':
      return [{ name: 'text', accepts: textNote(part) }]
    case 'digits':
      return [{ name: part.field, accepts: digitsNote(part) }]
    case 'glyphs':
      return glyphNotes(part)
    case 'byte': {
      const floor = ordered?.find(([, high]) => high === part.field)?.[0]
      return [
        {
          name: fieldTerm(part.field).english,
          accepts: byteValues(part) + (floor ? `, not below “${floor}”` : ''),
        },
      ]
    }
  }
}

/** Such as `column`, `01–14 = 1–20`, in the order of the syntax. */
export function argumentNotes(row: Command): ArgumentNote[] {
  return row.parts.flatMap((part) => partNotes(part, row))
}

/** Such as `200 ms (EEPROM)`; empty where the next byte may follow at once. */
export function pauseWords({ pauseMs, pausePer16GlyphsMs, stored }: Command): Phrase {
  if (!pauseMs) return phrase([])
  const more = pausePer16GlyphsMs
    ? ['+', valueWords('pauseMs', pausePer16GlyphsMs), term('for every 16 characters begun')]
    : []
  return phrase([valueWords('pauseMs', pauseMs), ...more, ...(stored ? ['(EEPROM)'] : [])])
}

export const syntaxOf = (row: Command): string => english(syntaxWords(row))
export const pauseNote = (row: Command): string => english(pauseWords(row))
