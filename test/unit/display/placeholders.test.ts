import fc from 'fast-check'
import { expect, it } from 'vitest'
import {
  escapePlaceholders,
  fillPlaceholders,
  placeholdersIn,
} from '../../../shared/display/text/placeholders'

const VALUES = { store: 'Kyiv', 'Till No': '3', braces: '{store}', money: '$& $1', empty: '' }

it.each([
  ['Welcome to {store}', 'Welcome to Kyiv', []],
  ['{STORE} {till_no}', 'Kyiv 3', []],
  ['{braces}', '{store}', []],
  ['{money}', '$& $1', []],
  ['a{empty}b', 'ab', []],
  ['{{store}', '{store}', []],
  ['{{store}}', '{store}', []],
  ['{{{store}', '{Kyiv', []],
  ['} {} {', '} {} {', []],
  ['{city} {constructor}', '(city) (constructor)', ['city', 'constructor']],
])('fills %s', (written, text, unknown) => {
  expect(fillPlaceholders(written, VALUES)).toEqual({ text, unknown })
})

it('lists each name once', () => {
  expect(placeholdersIn('{a} {{b}} {c} {a}')).toEqual(['a', 'c'])
})

it('gives back any escaped text', () => {
  const braces = fc.string({ unit: fc.constantFrom('{', '}', 'store', ' ', '\n'), maxLength: 12 })
  fc.assert(
    fc.property(fc.oneof(braces, fc.string({ unit: 'binary' })), (text) => {
      expect(fillPlaceholders(escapePlaceholders(text), VALUES)).toEqual({ text, unknown: [] })
    }),
    { seed: 2029, numRuns: 2000 },
  )
})
