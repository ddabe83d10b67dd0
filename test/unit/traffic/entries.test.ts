import { expect, test } from 'vitest'
import { dialectOf } from '../../../shared/models/dialect'
import { entriesInParts } from '../../../shared/traffic/entries'
import { readCapture } from '../../../shared/captures/read-capture'
import { FIRICH } from '../../support/profiles'

const partsOf = (...pieces) => [
  ...entriesInParts(dialectOf({ model: FIRICH }), readCapture(Buffer.concat(pieces)).chunks),
]
const placesOf = (entries) => entries.map(({ event }) => [event.offset, event.bytes.length])

test('a long stream comes a part at a time, with a long text whole', () => {
  const parts = partsOf(Buffer.alloc(20_000, 0x0c), Buffer.alloc(20_000, 'A'), Buffer.of(0x1b))
  expect(Math.max(...parts.map((part) => part.length))).toBeLessThan(5000)
  expect(placesOf(parts.flat().slice(-2))).toEqual([
    [20_000, 20_000],
    [40_000, 1],
  ])
})

test('text without end is cut every 64 KB', () => {
  expect(placesOf(partsOf(Buffer.alloc(100_000, 'x')).flat())).toEqual([
    [0, 65_536],
    [65_536, 34_464],
  ])
})
