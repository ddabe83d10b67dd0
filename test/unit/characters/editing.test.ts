import { describe, expect, it } from 'vitest'
import { codeMap } from '../../../shared/characters/code-map'
import { fromArt, toArt } from '../../../shared/display/glyph'
import { countUses, renameGlyph } from '../../../shared/characters/glyph-names'
import { addGlyphs, fitToDisplay, mergeGlyphs, moveGlyph } from '../../../shared/characters/profile-glyphs'
import { specimenFrame } from '../../../shared/characters/specimen'
import { DIALECT_NAMES, dialectNamed } from '../../support/emulator'
import { HEART, LCD, LETTER_F, POSUA, profile } from '../../support/profiles'
import { workpiece } from './workpiece'

const F = { dots: fromArt(LETTER_F) }
const heart = { code: 0xb0, char: '♥', rows: HEART }

describe('adding glyphs', () => {
  it('gives each a code and a name that the text and the other glyphs leave free', () => {
    const work = workpiece(profile(POSUA, { screen: ['▒ {sign}'], glyphs: [heart] }), { sign: '①' })
    const { glyphs } = addGlyphs(work, [F, { ...F, char: '♥', code: 0xb0 }, { ...F, char: '€', code: 0x24 }])
    expect(glyphs.slice(1).map(({ code, char }) => [code, char])).toEqual([
      [0xb2, '②'],
      [0xb3, '③'],
      [0x24, '€'],
    ])
  })

  it('can fill every code but the space with a profile that plans', () => {
    const full = addGlyphs(workpiece(profile(POSUA)), Array(223).fill(F))
    expect(full.glyphs.every(({ char }) => char)).toBe(true)
    expect(workpiece(full).plan.problems).toEqual([])
    expect(() => addGlyphs(workpiece(full), [F])).toThrow('needs 1 code, but the display has none free')
  })

  it('no longer deletes a code that it takes', () => {
    expect(addGlyphs(workpiece(profile(POSUA, { deleteGlyphs: [0xb0, 0xc0] })), [F]).deleteGlyphs).toEqual([
      0xc0,
    ])
  })

  it('merges what a display holds by code, keeping names', () => {
    const merged = mergeGlyphs(workpiece(profile(POSUA, { glyphs: [heart] })), [
      { ...F, code: 0xb0 },
      { ...F, code: 0x41, char: '♥' },
    ])
    expect(merged.glyphs).toEqual([
      { code: 0xb0, char: '♥', rows: LETTER_F },
      { code: 0x41, char: '①', rows: LETTER_F },
    ])
  })
})

describe('changing a glyph', () => {
  const glyphs = [heart, { code: 0xb1, char: '①', rows: LETTER_F }]
  const work = workpiece(profile(POSUA, { welcome: ['I ♥ {what}'], layers: [['♥♥']], glyphs }), {
    what: 'tea ♥',
  })

  it('renames it in all the text', () => {
    const renamed = renameGlyph(work, 0, '❤️')
    expect(renamed.profile).toMatchObject({ welcome: ['I ❤ {what}'], layers: [['❤❤']] })
    expect(countUses(workpiece(renamed.profile, renamed.values), '❤')).toBe(4)
  })

  it.each([
    ['', /one visible character/],
    ['ab', /one visible character/],
    ['{', /curly bracket/],
    ['①', /already typed as/],
    ['t', /built-in “t”/],
  ])('refuses the name %j', (name, reason) => {
    expect(() => renameGlyph(work, 0, name)).toThrow(reason)
  })

  it('swaps with the glyph that has the code', () => {
    expect(moveGlyph(work.profile, 0, 0xb1).glyphs.map(({ code }) => code)).toEqual([0xb1, 0xb0])
  })

  it('fits glyphs to another display', () => {
    const onLcd = fitToDisplay(workpiece(profile(LCD, { glyphs })))
    expect(onLcd.glyphs.map(({ code }) => code)).toEqual([0, 1])
    const tall = { code: 3, char: '♥', rows: [...HEART, '#####'] }
    expect(fitToDisplay(workpiece(profile(POSUA, { glyphs: [tall] }))).glyphs).toEqual([heart])
  })
})

describe('codeMap', () => {
  it('tells what each code holds and hides', () => {
    const work = workpiece(
      profile(POSUA, {
        welcome: ['A5 ₴'],
        missing: 'draw',
        glyphs: [{ ...heart, code: 0x41 }],
        deleteGlyphs: [0x24],
      }),
    )
    const map = codeMap(work, { storedGlyphs: [{ ...F, code: 0x5a }] })
    const at = (code) => map.find((entry) => entry.code === code)
    expect(at(0x41)).toMatchObject({ state: 'defined', builtIn: 'A', clashes: true })
    expect(at(0xb0)).toMatchObject({ state: 'drawn', builtIn: '░', clashes: false, glyph: { char: '₴' } })
    expect([0x24, 0x35, 0x5a, 0x42].map((code) => at(code).state)).toEqual([
      'deleted',
      'needed',
      'stored',
      'free',
    ])
  })
})

describe('specimenFrame', () => {
  const withGlyphs = DIALECT_NAMES.filter((name) => dialectNamed(name).has('defineGlyphs'))
  it.each(withGlyphs)('shows the shape among text in %s', (name) => {
    const { model, set } = dialectNamed(name)
    const frame = specimenFrame({ model: model.id, commandSet: set.id }, F.dots)
    expect(frame.lines[0]).toMatch(/^Ag\ufffd12/)
    expect(toArt(frame.dots[2]).slice(0, 7)).toEqual(LETTER_F)
  })
})
