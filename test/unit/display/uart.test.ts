import { expect, test } from 'vitest'
import { PARITIES } from '../../../shared/display/line-settings'
import { levelsOf, overWire } from '../../../shared/display/uart'
import { span } from '../../../shared/support/collections'

// The expected bytes were worked out from the bits, which are written beside them.

const at = (baud, parity = 'none') => ({ baud, parity })
const heard = (hex, sender, line, quirks = {}) =>
  overWire(Buffer.from(hex, 'hex'), sender, { line, ...quirks })
    .map(({ byte, faulty }) => byte.toString(16).padStart(2, '0') + (faulty ? '!' : ''))
    .join(' ')

test.each([
  ['none', '0 11000010 1'],
  ['even', '0 11000010 1 1'],
  ['odd', '0 11000010 0 1'],
  ['mark', '0 11000010 1 1'],
  ['space', '0 11000010 0 1'],
])('C with %s parity is sent as %s', (parity, bits) => {
  expect(levelsOf(Uint8Array.of(0x43), parity).join('')).toBe(bits.replaceAll(' ', ''))
})

test.each(PARITIES)(
  'every byte arrives at the same settings with %s parity, though a clock is 2 %% out',
  (parity) => {
    const bytes = Uint8Array.from(span(0, 255))
    for (const clockError of [-0.02, 0, 0.02]) {
      const received = overWire(bytes, at(9600, parity), { line: at(9600, parity), clockError })
      expect(received.map(({ byte, faulty }) => (faulty ? undefined : byte))).toEqual([...bytes])
    }
  },
)

test('a receiver twice as fast gets each bit twice', () => {
  // 0D is 0 10110000 1, and doubled 0 01100111 1 | 0 00000001 1.
  expect(heard('0d', at(9600), at(19200))).toBe('e6 80')
})

test('a receiver half as fast gets every other bit, and misses a short start bit', () => {
  // 0 01000000 1, 0 11110000 1: the bits 1, 3, 5… are 0 00011100 1.
  expect(heard('020f', at(19200), at(9600))).toBe('38')
  expect(heard('ff', at(19200), at(9600))).toBe('')
})

test('a much faster receiver takes a run of low bits for one faulty zero, or for several', () => {
  expect(heard('f0', at(1200), at(9600))).toBe('00!')
  // Forty of its bits are low: four faulty frames of nine, and then a start bit and three zeros.
  expect(heard('f0', at(1200), at(9600), { restartsOnLow: true })).toBe('00! 00! 00! 00! f8')
})

test('a parity bit stands where a stop bit is expected', () => {
  expect(heard('4344', at(9600, 'even'), at(9600))).toBe('43 44!')
  expect(heard('4344', at(9600, 'even'), at(9600, 'odd'))).toBe('43! 44!')
})

test('without a parity bit, the next start bit is taken for the stop bit', () => {
  // 0 11000010 1 0 | 00100010 1: the next falling edge leaves 0 00101111 1 1.
  expect(heard('4344', at(9600), at(9600, 'even'))).toBe('43! f4')
})
