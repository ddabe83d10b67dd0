import { expect, it } from 'vitest'
import { Refusal } from '../../../shared/support/errors'
import { compactHex, parseHex, spacedHex } from '../../../shared/support/hex'

it.each(['1B 40', '1b40', '0x1B, 0x40', '[1Bh] [40h]', '\\x1b\\x40', '{ $1B; $40 }', ' 1B\n40\t'])(
  'reads %j',
  (text) => {
    expect([...parseHex(text)]).toEqual([0x1b, 0x40])
  },
)

it.each([
  ['14 0', '“0” has an odd number of digits'],
  ['1 4', '“1” has an odd number of digits'],
  ['1G', '“1G” is not hexadecimal'],
  ['0x', '“0x” is not hexadecimal'],
  ['-1', '“-1” is not hexadecimal'],
])('refuses %j', (text, reason) => {
  expect(() => parseHex(text)).toThrow(Refusal)
  expect(() => parseHex(text)).toThrow(reason)
})

it('reads nothing as no bytes', () => {
  expect(parseHex(' ')).toHaveLength(0)
})

it('writes for people and for programs', () => {
  expect([spacedHex([0x0c, 0xab]), compactHex([0x0c, 0xab])]).toEqual(['0C AB', '0cab'])
})
