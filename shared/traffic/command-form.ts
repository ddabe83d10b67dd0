import type { Action } from '../commands/actions'
import { optionsOf, type Argument, type Scalar } from '../commands/arguments'
import { pauseAfter, type Command } from '../commands/command'
import { encodeCommand } from '../commands/encoder'
import { fieldTerm, valueWords } from '../commands/terms'
import type { Glyph } from '../display/glyph'
import { msg, phrase, type Phrase } from '../support/messages/message'
import type { Dialect } from '../models/dialect'
import { span } from '../support/collections'
import { Refusal } from '../support/errors'
import { hexByte } from '../support/hex'
import type { Repertoire } from '../display/text/charsets'
import type { Burst } from './pacing'
import { encodeText } from './typed-text'

export type FormValues = Readonly<Record<string, Scalar | Glyph | undefined>>

/** No two rows or columns alike, so that a mirrored, flipped or shifted character shows. */
export const TEST_GLYPH: Glyph = [0b11111, 0b10000, 0b11110, 0b10100, 0b10010, 0b10000, 0b11000]

export function sendableCommands({ commands }: Dialect): Command[] {
  return commands.filter((row) => !row.receiveOnly)
}

export function argumentsOf({ parts }: Command): Argument[] {
  return parts.filter((part) => part.kind !== 'literal')
}

/** What an argument offers, each with its byte where that differs from the meaning. Text and dots are free. */
export function choicesOf(argument: Argument): { value: Scalar; label: Phrase }[] {
  if (argument.kind === 'digits')
    return span(argument.min, argument.max).map((value) => ({ value, label: phrase([String(value)]) }))
  if (argument.kind !== 'byte') return []
  return optionsOf(argument).map(({ byte, value }) => ({
    value,
    label: phrase([valueWords(argument.field, value), `(${hexByte(byte)})`]),
  }))
}

export function defaultValues(row: Command): FormValues {
  const valueOf = (argument: Argument): FormValues[string] =>
    argument.kind === 'text' ? '' : argument.kind === 'glyphs' ? TEST_GLYPH : choicesOf(argument)[0]?.value
  return Object.fromEntries(argumentsOf(row).map((argument) => [argument.field, valueOf(argument)]))
}

/** The filled-in form as bytes, with the pause that the table gives. */
export function formBurst(dialect: Dialect, font: Repertoire, row: Command, values: FormValues): Burst {
  const fields = argumentsOf(row).map((argument) => {
    const value = values[argument.field]
    if (argument.kind === 'text')
      return [argument.field, encodeText(dialect, font, String(value), argument.max)]
    return [argument.field, argument.kind === 'glyphs' ? [value] : value]
  })
  const action = { op: row.op, ...row.fixed, ...Object.fromEntries(fields) } as Action
  const bytes = encodeCommand(row, action)
  if (bytes) return { bytes: Uint8Array.from(bytes), waitMs: pauseAfter(row, action) }
  // Each field offers only what it accepts, so what is left to be wrong is their order.
  const reversed = (row.ordered ?? []).filter(([low, high]) => Number(values[low]) > Number(values[high]))
  throw new Refusal(
    reversed.map(([low, high]) => msg('console.outOfOrder', { low: fieldTerm(low), high: fieldTerm(high) })),
  )
}
