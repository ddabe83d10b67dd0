import { expect, test } from 'vitest'
import { defaultValues, formBurst, sendableCommands } from '../../../shared/traffic/command-form'
import { textBursts } from '../../../shared/traffic/typed-text'
import { decode } from '../../../shared/emulator/decode'
import { dialectOf } from '../../../shared/models/dialect'
import { compactHex } from '../../../shared/support/hex'
import { DIALECT_NAMES, dialectNamed } from '../../support/emulator'
import { FIRICH, POSUA, ascii } from '../../support/profiles'

const USA = { national: 'usa', page: '437' }
const posua = dialectOf({ model: POSUA })
const hexOf = (bursts) => bursts.map(({ bytes }) => compactHex(bytes))
const fill = (dialect, name, values) =>
  formBurst(
    dialect,
    USA,
    dialect.commands.find((row) => row.name === name),
    values,
  )

test.each(DIALECT_NAMES)('%s: every form, as it opens, sends its own command', (name) => {
  const dialect = dialectNamed(name)
  for (const row of sendableCommands(dialect)) {
    const events = decode(dialect, formBurst(dialect, USA, row, defaultValues(row)).bytes)
    expect(events.map(({ command, fault }) => [command, fault])).toEqual([[row, undefined]])
  }
})

test('a form gives the manual’s bytes and pause', () => {
  const { bytes, waitMs } = fill(posua, 'Store welcome line', { row: 2, codes: 'Café' })
  expect([compactHex(bytes), waitMs]).toEqual([`02054c32${ascii('Caf')}8203`, 200])
})

test('a form refuses what would not be its command', () => {
  expect(() => fill(posua, 'Store welcome line', { row: 1, codes: 'a\x03' })).toThrow(/control character/)
  expect(() => fill(posua, 'Store welcome line', { row: 1, codes: 'x'.repeat(21) })).toThrow(/too long/)
  expect(() => fill(posua, 'Clear range', { first: 9, last: 2 })).toThrow(
    /“first” may not be greater than “last”/,
  )
})

test('text is encoded for the characters in force, and never becomes a command', () => {
  expect(hexOf(textBursts(posua, 'serial', { ...USA, page: '866' }, '{Да}'))).toEqual(['7b84a07d'])
  expect(() => textBursts(posua, 'serial', USA, 'Да')).toThrow(/page 437/)
  expect(() => textBursts(posua, 'serial', USA, '\x1b@')).toThrow(/control character/)
})

test('text goes as character reports over HID, and in a frame where the set needs one', () => {
  expect(hexOf(textBursts(posua, 'hid', USA, 'Hi'))).toEqual(['0348', '0369'])
  expect(hexOf(textBursts(dialectOf({ model: FIRICH, commandSet: 'aedex' }), 'serial', USA, 'Hi'))).toEqual([
    '21233948690d',
  ])
})
