import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import {
  commandListing,
  printListing,
  shapeListing,
  uploadSteps,
} from '../../../shared/characters/export-shapes'
import { fromArt, toArt } from '../../../shared/display/glyph'
import { importShapes } from '../../../shared/characters/import-shapes'
import { english } from '../../../shared/support/messages/english'
import { capabilitiesOf } from '../../../shared/models/capabilities'
import { spacedHex } from '../../../shared/support/hex'
import { DIALECT_NAMES, dialectNamed } from '../../support/emulator'
import { FIRICH, LCD, LETTER_F, POSUA } from '../../support/profiles'

// From the Czech Firich manual, whose drawing lacks one dot of its own 3E, and from the LCD's manual.
const EURO = '..##. .#..# ###.. .#... ###.. .#..# ..##.'
const R = '####. #...# #...# ####. #.#.. #..#. #...# .....'
const F = LETTER_F.join(' ')

const read = (text, model = FIRICH, layout = undefined) =>
  importShapes(text, { model }, layout).shapes.map(({ dots }) => toArt(dots).join(' '))
const glyph = (code, art) => ({ code, char: '①', dots: fromArt(art.split(' ')) })
const sent = (steps) => spacedHex(steps.flatMap(({ bytes }) => [...bytes]))

describe('importShapes', () => {
  it.each([
    '14 3E 55 41 22',
    '143e554122',
    '14h 3Eh 55h 41h 22h',
    '{14, 3E, 55, 41, 22}',
    '"\\x14\\x3e\\x55\\x41\\x22"',
    '20, 62, 85, 65, 034',
    '1Bh 26h 01h 24h 24h 05h 14h 3Eh 55h 41h 22h',
    '1B 40 1B 26 01 24 24 05 14 3E 55 41 22 1B 25 01 24',
    '[027] [038] [001] 036 036 005 020 062 085 065 034',
  ])('reads the euro sign from %s', (text) => {
    for (const model of [FIRICH, POSUA, LCD]) expect(read(text, model)).toEqual([EURO])
  })

  it.each([
    '1Eh 11h 11h 1Eh 14h 12h 11h 00h',
    '1Bh 43h 03h 1Eh 11h 11h 1Eh 14h 12h 11h 00h',
    'byte r[8] = {\n B11110, // top\n B10001, B10001, B11110, B10100, B10010, B10001, B00000\n};',
    'const uint8_t r[] = { 0b11110, 0b10001, 0b10001, 0b00011110, 0b10100, 0b10010, 0b10001, 0b00000 };',
    '/* R {5x8} */ {0x1e,0x11,0x11,0x1e,0x14,0x12,0x11,0x0}',
    'char r[] = {30,17,17,30,20,18,17,0};',
    '11110\r\n10001\r\n10001\r\n11110\r\n10100\r\n10010\r\n10001\r\n00000',
    R,
  ])('reads the letter R from %s', (text) => {
    for (const model of [FIRICH, LCD]) expect(read(text, model)).toEqual([R])
  })

  it('takes the top bit from the display unless it is given', () => {
    expect(read('7F 48 48 48 40', FIRICH)).toEqual([F])
    expect(read('7F 09 09 09 01', POSUA)).toEqual([F])
    expect(read('7F 48 48 48 40', POSUA, 6)).toEqual([F])
    expect(read('1B 26 01 41 41 05 7F 48 48 48 40', POSUA, 6)).toEqual([F])
  })

  it('keeps the codes of a command', () => {
    const { shapes } = importShapes('1B 26 01 A0 A1 05 14 3E 55 41 22 05 7F 48 48 48 40', { model: FIRICH })
    expect(shapes.map(({ code }) => code)).toEqual([0xa0, 0xa1])
  })

  it.each([
    ['14 3E 55 41', /Found 4 bytes/],
    ['// nothing', /Found 0 bytes/],
    ['14 3E 55 41 ZZ', /ZZ/],
    ['{1, 2, 3, 4, 300}', /300 is too large/],
    ['1B 26 01 24 24 05 14 3E 55 41', /is not complete/],
    ['00 '.repeat(40_000), /too long/],
  ])('refuses bad input %#', (text, reason) => {
    expect(() => read(text)).toThrow(reason)
  })

  it('refuses columns as rows', () => {
    expect(() => read('14 3E 55 41 22 00 00', FIRICH, 'rows')).toThrow(/3E \(hex\) is too large/)
  })
})

describe('export', () => {
  it('gives the commands as the manuals print them', () => {
    expect(sent(uploadSteps(dialectNamed('firich/cd5220'), [glyph(0x24, EURO)], false))).toBe(
      '1B 26 01 24 24 05 14 3E 55 41 22 1B 25 01',
    )
    expect(sent(uploadSteps(dialectNamed('firich/cd5220'), [glyph(0x24, EURO)], true))).toContain(
      '22 1B 73 01',
    )
    expect(sent(uploadSteps(dialectNamed('virtuos'), [glyph(3, R)], false))).toBe(
      '1B 43 03 1E 11 11 1E 14 12 11 00',
    )
  })

  it('names the pause and the code', () => {
    const glyphs = [glyph(0xa0, F)]
    const lines = commandListing(uploadSteps(dialectNamed('posua'), glyphs, false), glyphs)
    expect(printListing(lines, 'hex', english)).toMatch(
      /^1B 26 01 A0 A0 05 7F 09 09 09 01 {2}\/\/ .*then wait \d+ ms\n[^]*① is at code A0/,
    )
  })

  it('prints shapes that import again, in every layout and notation', () => {
    const shapes = fc.array(fc.array(fc.integer({ min: 0, max: 31 }), { minLength: 7, maxLength: 7 }), {
      minLength: 1,
      maxLength: 9,
    })
    const property = fc.property(
      shapes,
      fc.constantFrom('rows', 0, 6),
      fc.constantFrom('hex', 'c'),
      (all, layout, notation) => {
        const glyphs = all.map((dots, code) => ({ code, dots }))
        const text = printListing(shapeListing(glyphs, layout), notation, english)
        expect(importShapes(text, { model: POSUA }, layout).shapes.map(({ dots }) => dots)).toEqual(all)
      },
    )
    fc.assert(property, { seed: 1 })
  })

  it.each(DIALECT_NAMES.filter((name) => dialectNamed(name).has('defineGlyphs')))(
    'prints commands that import again in %s',
    (name) => {
      const dialect = dialectNamed(name)
      const glyphs = [glyph(capabilitiesOf(dialect).glyphCodes.at(-1), F)]
      const text = printListing(commandListing(uploadSteps(dialect, glyphs, true), glyphs), 'c', english)
      const [shape] = importShapes(text, { model: dialect.model.id, commandSet: dialect.set.id }).shapes
      expect([shape.code, toArt(shape.dots).slice(0, 7)]).toEqual([glyphs[0].code, LETTER_F])
    },
  )
})
