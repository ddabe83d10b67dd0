import { phrase, term, type Term, type Words } from '../support/messages/message'
import { valueName, type Scalar } from './arguments'
import type { Command } from './command'

// The tables' names, with the meanings by which a glossary finds them. A new row with a known meaning needs no new words.

const MILLISECONDS = /Ms$/

/** Fields whose values the catalogs name already, with the start of those keys. */
const NAMED_VALUES: Readonly<Record<string, string>> = {
  set: 'charset',
  charset: 'charset',
  parity: 'parity',
  shape: 'cursor',
  mode: 'mode',
}

/** The command sets that a command can store. Their names are the same in every language. */
const SET_NAMES: Readonly<Record<string, string>> = {
  adm788: 'ADM788',
  aedex: 'Aedex',
  cd5220: 'CD5220 / Firich',
  dsp800: 'DSP800',
  epson: 'Epson',
  'utc-enhanced': 'UTC enhanced',
  'utc-standard': 'UTC standard',
}

/** Such as `command.move.to=up`, and failing that `command.move`. */
export function commandTerm({ name, op, fixed }: Command): Term {
  const narrowed = Object.entries(fixed).map(([field, value]) => `command.${op}.${field}=${String(value)}`)
  return term(name, [...narrowed, `command.${op}`])
}

export function fieldTerm(field: string): Term {
  return term(field.replace(MILLISECONDS, ''), [`field.${field}`])
}

export function valueWords(field: string, value: Scalar): Words | string {
  if (typeof value === 'boolean') return term(value ? 'on' : 'off', [`value.${value}`])
  if (MILLISECONDS.test(field)) return phrase([String(value), term('ms', ['unit.ms'])])
  const name = valueName(field, value)
  if (field === 'to' && SET_NAMES[name]) return SET_NAMES[name]
  return /^\d+$/.test(name)
    ? name
    : term(name, [`${NAMED_VALUES[field] ?? 'value'}.${name}`, `value.${name}`])
}
