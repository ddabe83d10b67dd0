import { describe, expect, test } from 'vitest'
import { fontGlyph } from '../../../shared/display/font/font'
import { fromArt } from '../../../shared/display/glyph'
import { rehearse } from '../../../shared/planner/preview'
import { atPowerOn, displayAfter, hexOf, show, store, warningsOf, declared } from '../../support/plans'
import { FIRICH, LETTER_F, POS90, POSUA, padLines, profile } from '../../support/profiles'

const welcome = (text, rest) => store(POSUA, { welcome: [text], ...rest })
const frameOf = (plan) => atPowerOn({ model: POSUA }, plan)
const dotsOf = (text) => [...text].map(fontGlyph)

describe('a word', () => {
  test('is transliterated whole, though the display has some of its letters', () => {
    const plan = welcome('Καλημέρα', { missing: 'replace' })
    expect(frameOf(plan).lines).toEqual(padLines('Kalimera'))
    expect(warningsOf(plan)).toContain('Καλημέρα → Kalimera')
  })

  test('in Hiragana is shown in Katakana, whose page is selected for it', () => {
    const job = {
      kind: 'show',
      profile: profile(POSUA, { screen: ['ありがとう'], missing: 'replace', align: 'left' }),
    }
    expect(rehearse(job).frame().lines).toEqual(padLines('ｱﾘｶﾞﾄｳ'))
  })

  test('stays in its own script where it can', () => {
    expect(frameOf(welcome('Ёлка', { missing: 'replace' })).lines).toEqual(padLines('Елка'))
    expect(frameOf(welcome('Καλημέρα', { missing: 'draw' })).dots.slice(0, 8)).toEqual(dotsOf('Καλημέρα'))
  })

  test('is refused once, with advice that mixes no alphabets', () => {
    expect(() => welcome('Καλημέρα')).toThrow(/^[^\n]*Write “Καλημέρα” as “Kalimera”[^\n]*$/)
  })

  test('that is too long in Latin letters says by how much', () => {
    expect(() => welcome('Ψυχή ψυχή ψυχή ψυχή', { missing: 'replace' })).toThrow(/shorten the line by 7/)
  })
})

describe('emoji', () => {
  test.each([
    ['❤️🙂', '♥☺'],
    ['💙😊⭐✅🎵➡️', '♥☺★✓♪→'],
  ])('%s is drawn as %s', (text, signs) => {
    expect(frameOf(welcome(text, { missing: 'draw' })).dots.slice(0, signs.length)).toEqual(dotsOf(signs))
  })

  test('are offered drawing, and can be spelt out', () => {
    expect(() => welcome('❤️')).toThrow(/have it drawn/)
    expect(frameOf(welcome('❤️ 🙂', { missing: 'replace' })).lines).toEqual(padLines('<3 :)'))
  })

  test('take the profile’s own character for the sign', () => {
    const rest = { missing: 'replace', glyphs: [{ code: 200, char: '♥', rows: LETTER_F }] }
    expect(frameOf(welcome('❤️', rest)).dots[0]).toEqual(fromArt(LETTER_F))
    expect(displayAfter({ model: FIRICH }, show({ model: FIRICH }, ['❤️'], rest)).frame().dots[0]).toEqual(
      fromArt(LETTER_F),
    )
  })
})

describe('Vietnamese', () => {
  test('is drawn, and a letter that a cell cannot hold loses its tone, with a note', () => {
    const plan = welcome('Cảm ơn, Việt Nẵng', { missing: 'draw' })
    expect(frameOf(plan).dots.slice(0, 17)).toEqual(dotsOf('Cảm ơn, Việt Năng'))
    expect(warningsOf(plan)).toContain('ẵ → ă')
  })

  test('has no letter that is refused', () => {
    const letters = Array.from({ length: 0x5a }, (_, index) => String.fromCodePoint(0x1ea0 + index))
    for (const letter of letters)
      expect(frameOf(welcome(letter, { missing: 'draw' })).lines[0]).toMatch(/^[^ ?] /)
  })
})

test.each(['สวัสดี', 'नमस्ते', 'x\u0301', '¨´˘', '👍🏽'])(
  'the advice for %s names no empty replacement',
  (text) => {
    expect(() => show({ model: POS90 }, [text])).toThrow(/^(?![^]*“\s*”)[^]*Remove it/)
  },
)

describe('POS90', () => {
  test('names the command sets in which Чай can be shown, and they show it', () => {
    expect(() => show({ model: POS90 }, ['Чай'])).toThrow(/command sets: CD5220.*\(cd5220\), EMAX \(emax\)/)
    for (const commandSet of ['cd5220', 'emax']) {
      const target = { model: POS90, commandSet }
      expect(displayAfter(target, show(target, ['Чай'])).frame().lines).toEqual(padLines('Чай'))
    }
  })

  test('is never told to store a set, which it cannot', () => {
    const rest = { commandSet: 'dsp800', layers: [['Чай']] }
    expect(() => store(POS90, rest)).toThrow(/came with the character set “Russia” \(russia\)/)
    expect(hexOf(store(POS90, rest, declared('russia')))).toContain('97a0a9')
  })
})

describe('blinkMs alone', () => {
  test.each([
    [POS90, 'epson'],
    [POS90, 'adm788'],
    [FIRICH, 'dsp800'],
    [POSUA, 'cd5220'],
  ])('blinks what %s shows in %s', (model, commandSet) => {
    const display = displayAfter({ model, commandSet }, store(model, { commandSet, blinkMs: 500 }), {
      before: '48 69',
    })
    expect([display.frame().lines, display.isMoving(0)]).toEqual([padLines('Hi'), true])
  })

  test('is refused where storing would clear the screen first', () => {
    expect(() => store(POSUA, { blinkMs: 500, settings: { baud: 19200 } })).toThrow(/nothing to blink/)
  })
})
