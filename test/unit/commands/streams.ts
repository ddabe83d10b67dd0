import fc from 'fast-check'
import { optionsOf } from '../../../shared/commands/arguments'
import type { Command } from '../../../shared/commands/command'
import { encodeCommand } from '../../../shared/commands/encoder'
import type { Dialect } from '../../../shared/models/dialect'

const character = fc.integer({ min: 0x20, max: 0xff })

function fieldFor(part) {
  if (part.kind === 'byte') return fc.constantFrom(...optionsOf(part).map(({ value }) => value))
  if (part.kind === 'digits') return fc.integer({ min: part.min, max: part.max })
  if (part.kind === 'text')
    return fc.array(character, {
      minLength: part.terminator ? 0 : part.max,
      maxLength: part.max,
      size: 'max',
    })
  const height = part.layout === 'rows' ? 8 : 7
  const glyph = fc.array(fc.nat(31), { minLength: height, maxLength: height })
  return fc.array(glyph, { minLength: 1, maxLength: part.lastCodeByte ? 3 : 1 })
}

/** Any action that the row can say. */
export function actionsOf(row: Command) {
  const fields = row.parts.flatMap((part) => (part.kind === 'literal' ? [] : [[part.field, fieldFor(part)]]))
  return fc
    .record(Object.fromEntries(fields))
    .map((values) => ({ op: row.op, ...row.fixed, ...values }))
    .filter((action) => encodeCommand(row, action) !== undefined)
}

/** Whole, cut and damaged commands among text and noise: noise alone would seldom get past a prefix. */
export function streamsOf(dialect: Dialect) {
  const whole = fc.oneof(
    ...dialect.commands.map((row) => actionsOf(row).map((action) => encodeCommand(row, action))),
  )
  const cut = fc.tuple(whole, fc.nat()).map(([sent, at]) => sent.slice(0, at % sent.length))
  const damaged = fc
    .tuple(whole, fc.nat(), fc.nat(255))
    .map(([sent, at, byte]) => sent.map((old, index) => (index === at % sent.length ? byte : old)))
  const text = fc.array(character, { maxLength: 50, size: 'max' })
  const piece = fc.oneof(whole, whole, cut, damaged, text, fc.array(fc.nat(255), { maxLength: 4 }))
  return fc.array(piece, { maxLength: 25, size: 'max' }).map((pieces) => Uint8Array.from(pieces.flat()))
}
