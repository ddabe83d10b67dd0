import { describe, expect, test } from 'vitest'
import { dotArt } from '../../../shared/emulator/frame'
import { fontGlyph } from '../../../shared/display/font/font'
import { toArt } from '../../../shared/display/glyph'
import { orientationAnswers } from '../../../shared/planner/tools/orientation'
import {
  atPowerOn,
  displayAfter,
  hexOf,
  manualOf,
  show,
  store,
  storedSteps,
  warningsOf,
} from '../../support/plans'
import { FIRICH, HEART, LCD, LETTER_F, POS90, POSUA } from '../../support/profiles'

// An F as columns, worked out from the manuals' grids.
const F_TOP_BIT_6 = '7f48484840'
const F_TOP_BIT_0 = '7f09090901'
const f = (code, char = undefined) => ({ code, char, rows: LETTER_F })

describe('uploading', () => {
  test.each([
    [FIRICH, 'cd5220', `1b64011b2601414105${F_TOP_BIT_6}1b73011b2501`],
    [FIRICH, 'epson', `1b64011b2601414105${F_TOP_BIT_6}1b73011b2501`],
    [FIRICH, 'dsp800', `04012641${F_TOP_BIT_6}17`],
    [POSUA, 'cd5220', `1b2601414105${F_TOP_BIT_0}1b2501`],
    [POSUA, 'epson', `1b2601414105${F_TOP_BIT_0}1b2501`],
    [POSUA, 'dsp800', `04012641${F_TOP_BIT_0}17`],
    [POS90, 'epson', `1b2601414105${F_TOP_BIT_6}1b2501`],
    [POS90, 'cd5220', `1b2601414105${F_TOP_BIT_6}1b2501`],
    [POS90, 'ld220', `1b264141${F_TOP_BIT_6}1b2500`],
  ])('%s in %s', (model, commandSet, hex) => {
    expect(hexOf(store(model, { commandSet, glyphs: [f(0x41)] }))).toContain(hex)
  })

  test('the Czech manual’s euro and the LCD’s R come out as printed', () => {
    const euro = ['..##.', '.#..#', '###..', '.#...', '###..', '.#..#', '..##.']
    const r = ['####.', '#...#', '#...#', '####.', '#.#..', '#..#.', '#...#']
    expect(hexOf(store(FIRICH, { glyphs: [{ code: 0x24, rows: euro }] }))).toContain('1b2601242405143e554122')
    expect(hexOf(store(LCD, { glyphs: [{ code: 3, rows: r }] }))).toContain('1b43031e11111e14121100')
  })

  test('neighbouring codes share a command, in whatever order they are listed', () => {
    const one = `05${F_TOP_BIT_0}`
    expect(storedSteps(store(POSUA, { glyphs: [f(0xa1), f(0xb0), f(0xa0)] })).map(([hex]) => hex)).toEqual([
      `1b2601a0a1${one}${one}`,
      `1b2601b0b0${one}`,
    ])
  })

  test.each([
    [1, 30],
    [16, 30],
    [17, 40],
    [224, 160],
  ])('POSUA is silent after %i characters for %i ms', (count, waitMs) => {
    const glyphs = Array.from({ length: count }, (_, index) => f(0x20 + index))
    expect(storedSteps(store(POSUA, { glyphs })).map(([, pause]) => pause)).toEqual([waitMs])
  })

  test('quirks override the bit order and the width byte', () => {
    const quirks = { glyphTopBit: 0, glyphWidthByte: false }
    expect(hexOf(store(POS90, { glyphs: [f(0x41)], quirks }))).toContain(`1b26014141${F_TOP_BIT_0}1b2501`)
  })

  test('deleting is stored as defining is', () => {
    expect(storedSteps(store(POSUA, { deleteGlyphs: [0xa0, 0xa1] }))).toEqual([
      ['1b3fa0', 5],
      ['1b3fa1', 5],
    ])
    expect(hexOf(store(FIRICH, { deleteGlyphs: [0xa0] }))).toContain('1b64011b3fa01b7301')
  })

  test.each([
    [POS90, undefined, 0x41],
    [LCD, undefined, 0],
    [FIRICH, 'dsp800', 0x41],
  ])('%s %s loses them at power-off, and says so', (model, commandSet, code) => {
    expect(warningsOf(store(model, { commandSet, glyphs: [f(code)] }))).toMatch(/lost at power-off/)
  })

  test.each([
    [POS90, { glyphs: [f(0xa0)] }, /glyphs\[0\]: code 160 is out of range.*hex 20–7E/],
    [LCD, { glyphs: [f(8)] }, /hex 00–07/],
    [POSUA, { glyphs: [f(0xa0), f(0xa0)] }, /glyphs\[1\]: code 160 is defined twice/],
    [POSUA, { glyphs: [f(0xa0, '♥'), f(0xa1, '♥')] }, /already the name of another/],
    [POSUA, { glyphs: [f(0xa0, 'ab')] }, /exactly one/],
    [POSUA, { glyphs: [{ code: 0xa0, rows: [...LETTER_F, '#####'] }] }, /has 7 rows/],
    [POSUA, { glyphs: [f(0xa0)], deleteGlyphs: [0xa0] }, /both defined and deleted/],
    [
      FIRICH,
      { commandSet: 'aedex', glyphs: [f(0xa0)] },
      /DIP switches to one of these command sets: CD5220 \/ Firich \(cd5220\), Epson \(epson\), DSP800 \(dsp800\)/,
    ],
  ])('%s refuses %j', (model, rest, message) => expect(() => store(model, rest)).toThrow(message))
})

describe('in text', () => {
  const glyphs = [{ code: 160, char: '♥', rows: HEART }]

  test('the welcome message gets the user set, with a warning', () => {
    const plan = store(POSUA, { welcome: ['I ♥\ufe0f you'], glyphs })
    expect(storedSteps(plan)[1]).toEqual(['0205533f03', 80])
    expect(warningsOf(plan)).toMatch(/may permanently change letters in the POS program’s text/)
    expect(dotArt(atPowerOn({ model: POSUA }, plan))[0][2]).toEqual(HEART)
  })

  test('on Firich that is all four switches off', () => {
    const plan = store(FIRICH, { welcome: ['♥'], glyphs })
    expect(manualOf(plan)).toContain('SW4 Off, SW5 Off, SW6 Off, SW7 Off')
    expect(dotArt(atPowerOn({ model: FIRICH }, plan, { charset: 'user' }))[0][0]).toEqual(HEART)
  })

  test('another set is refused, since the glyph would not show at power-on', () => {
    expect(() => store(POSUA, { welcome: ['♥'], glyphs, settings: { charset: 'germany' } })).toThrow(
      /only in the character set “User characters”/,
    )
  })

  test('without the user set, the plan says that they are off after power-on', () => {
    expect(warningsOf(store(POSUA, { glyphs }))).toMatch(/only in the character set “User characters”/)
    expect(warningsOf(store(POSUA, { glyphs, settings: { charset: 'user' } }))).not.toMatch(/only in the/)
  })

  test('a hidden character that the text needs is warned of', () => {
    expect(warningsOf(store(POSUA, { welcome: ['Bar'], glyphs: [f(0x42)] }))).toMatch(/needs “B”.*code 42/)
  })
})

describe('"missing": "draw"', () => {
  const artOf = (line) => Array.from(line.padEnd(20), (char) => toArt(fontGlyph(char)))

  test.each([
    [['Вітаємо у Києві', '']],
    [['Mulțumim, 5 €', 'Grüße']],
    [['Вітаємо у Києві', 'Mulțumim, 5 €']],
  ])('%j comes back whole', (welcome) => {
    const plan = store(POSUA, { welcome, missing: 'draw' })
    expect(dotArt(atPowerOn({ model: POSUA }, plan))).toEqual(welcome.map(artOf))
    expect(warningsOf(plan)).toMatch(/POS program’s text/)
  })

  test.each([POSUA, FIRICH])('leaves the letters of a layer stored earlier on %s', (model) => {
    const first = store(model, { layers: [null, ['5 ₴']], missing: 'draw' })
    const second = store(model, { welcome: ['5 ₹'], missing: 'draw' }, { storedGlyphs: first.glyphs })
    const display = displayAfter({ model }, second, { before: hexOf(first) })
    const [layerCode, welcomeCode] = [display.eeprom.layers[2][2], second.glyphs[0].code]
    expect([layerCode, welcomeCode].map((code) => display.eeprom.glyphs.get(code))).toEqual(
      ['₴', '₹'].map(fontGlyph),
    )
  })

  test('keeps a stored letter at its code when the text changes around it', () => {
    const { glyphs: storedGlyphs } = store(POSUA, { welcome: ['₴'], missing: 'draw' })
    const { glyphs } = store(POSUA, { welcome: ['₹₴'], missing: 'draw' }, { storedGlyphs })
    expect(glyphs).toMatchObject([
      { code: 0xb0, char: '₴' },
      { code: 0xb1, char: '₹' },
    ])
  })

  test('covers a stored character only when no code is empty', () => {
    const storedGlyphs = Array.from({ length: 224 }, (_, index) => ({ code: 0x20 + index, dots: [1] }))
    const codesWith = (stored) =>
      store(POSUA, { welcome: ['₴'], missing: 'draw' }, { storedGlyphs: stored }).glyphs.map(
        ({ code }) => code,
      )
    expect(codesWith(storedGlyphs.filter(({ code }) => code !== 0x90))).toEqual([0x90])
    expect(codesWith(storedGlyphs)).toEqual([0xb0])
  })

  test('draws nothing where a built-in set has it all', () => {
    expect(store(POSUA, { welcome: ['Привет'], missing: 'draw' })).toMatchObject({
      charset: 'russia',
      glyphs: [],
    })
  })

  test('takes no code that the text needs, where only ASCII codes exist', () => {
    const lines = ['{|}~ [Ціна] 5 ₴', 'zyx']
    const plan = show({ model: POS90 }, [lines[0].replace('{', '{{'), lines[1]], { missing: 'draw' })
    expect(dotArt(displayAfter({ model: POS90 }, plan).frame())).toEqual(lines.map(artOf))
  })

  test('running out of codes is a clear error', () => {
    expect(() => show({ model: LCD }, ['Вітаємо у Києві'], { missing: 'draw' })).toThrow(
      /needs 11 drawn characters.*only 8 free codes/,
    )
  })
})

test('the orientation check tells all four kinds of display apart', () => {
  const answers = orientationAnswers({ model: POS90 })
  expect(answers[0].quirks).toEqual({ glyphTopBit: 6, glyphWidthByte: true })
  expect(new Set(answers.map(({ dots }) => dots.join())).size).toBe(4)
  expect(answers[1].dots).toEqual([...answers[0].dots].reverse())
})
