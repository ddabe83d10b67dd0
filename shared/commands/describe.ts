import { SPACE } from '../display/geometry'
import { GLYPH_WIDTH } from '../display/glyph'
import { PACKINGS } from '../display/glyph-packing'
import { unique } from '../support/collections'
import { hexByte, spacedHex } from '../support/hex'
import { english } from '../support/messages/english'
import { phrase, term, type Phrase, type Term, type Words } from '../support/messages/message'
import {
  optionsOf,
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
  readonly name: Term
  readonly accepts: Phrase
}

function note(field: string, ...pieces: Phrase['pieces']): ArgumentNote {
  return { name: fieldTerm(field), accepts: phrase(pieces) }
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

function byteValues(part: ByteArgument): Phrase {
  const options = optionsOf(part)
  const [low] = options
  const high = options.at(-1)
  if (!part.isRange || !low || !high) {
    const meanings = options.map(({ byte, value }) =>
      phrase([hexByte(byte), ...(byte === value ? [] : ['=', valueWords(part.field, value)])]),
    )
    return phrase(meanings, ', ')
  }
  const bytes = `${hexByte(low.byte)}–${hexByte(high.byte)}`
  const plain = high.byte === high.value && (high.byte < 10 || HEX_FIELDS.includes(part.field))
  return phrase(plain ? [bytes] : [bytes, ` = ${low.value}–`, valueWords(part.field, high.value)], '')
}

const quoted = (field: string): Phrase => phrase(['“', fieldTerm(field), '”'], '')

function glyphNotes({ lastCodeByte, widthByte, minWidth, layout }: GlyphsArgument): ArgumentNote[] {
  const widths = unique([minWidth, GLYPH_WIDTH]).map(hexByte).join('–')
  const { unit, length, order } = PACKINGS[layout]
  const count = widthByte ? quoted('width') : String(length)
  return [
    ...(lastCodeByte ? [note('last', term('as “first”, and not below it'))] : []),
    ...(widthByte ? [note('width', widths)] : []),
    note(unit, count, term('bytes'), term(order)),
  ]
}

function digitsNote({ field, min, max, width }: DigitsArgument): ArgumentNote {
  const range = min > 0 ? [`${min}–${max}`] : [term('up to'), String(max)]
  return note(field, phrase([term(width ? 'two ASCII digits' : 'ASCII digits'), phrase(range)], ', '))
}

function textNote({ max, terminator, separator }: TextArgument): ArgumentNote {
  const count = term(terminator === undefined ? 'exactly' : 'up to')
  const codes = phrase([count, String(max), term('codes from'), `${hexByte(SPACE)}–FF`])
  const parts = separator === undefined ? [] : [phrase([term('in parts split by'), hexByte(separator)])]
  return note('text', phrase([codes, ...parts], ', '))
}

function partNotes(part: Part, { ordered }: Command): ArgumentNote[] {
  switch (part.kind) {
    case 'literal':
      return []
    case 'text':
      return [textNote(part)]
    case 'digits':
      return [digitsNote(part)]
    case 'glyphs':
      return glyphNotes(part)
    case 'byte': {
      const floor = ordered?.find(([, high]) => high === part.field)?.[0]
      const limits = floor ? [phrase([term('not below'), quoted(floor)])] : []
      return [note(part.field, phrase([byteValues(part), ...limits], ', '))]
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
