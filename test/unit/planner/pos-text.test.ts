import { describe, expect, test } from 'vitest'
import { fromArt } from '../../../shared/display/glyph'
import { dialectOf } from '../../../shared/models/dialect'
import { MODELS, findModel } from '../../../shared/models/registry'
import { changesPosText } from '../../../shared/planner/plan'
import { planJob } from '../../../shared/planner/plan-job'
import { changesSince } from '../../../shared/planner/repeat'
import { posTextSample } from '../../../shared/planner/pos-text/sample'
import { charsetAnswers } from '../../../shared/planner/tools/charset-check'
import {
  EVERY_TARGET,
  hexOf,
  show,
  stepHex,
  store,
  storedSteps,
  warningsOf,
  declared,
  remembered,
} from '../../support/plans'
import { FIRICH, HEART, POS90, POSUA, ascii } from '../../support/profiles'
import { shopDisplay } from '../../support/shop'

/** `Итого 120 руб` in page 866. */
const TOTAL = '88e2aea3ae2031323020e0e3a1'
const STORE_SET = '020553'
const heart = [{ code: 0xa0, char: '♥', rows: HEART }]

function afterWriting(model, charset, rest, context = {}) {
  const display = shopDisplay({ model }, charset)
  const plan = store(model, rest, context)
  display.take(plan)
  display.emulator.powerCycle()
  return { display, plan }
}

const totalOn = (display) => display.dotsOf([...Buffer.from(TOTAL, 'hex')])
const RUSSIAN_TOTAL = totalOn(shopDisplay({ model: POSUA }, 'russia'))

describe('the stored set', () => {
  test.each([
    { welcome: ['Store #12'] },
    { welcome: ['$5 @ till [1]'] },
    { welcome: ['Café'] },
    { marquee: { text: 'Sale #1 Café' } },
    { screen: ['Grüße 5 €'], welcome: ['Hi'] },
  ])('is left alone by %j', (rest) => {
    const { display, plan } = afterWriting(POSUA, 'russia', rest)
    expect(hexOf(plan)).not.toContain(STORE_SET)
    expect(changesPosText(plan)).toBe(false)
    expect(display.posText(TOTAL)).toBe('Итого 120 руб')
  })

  test('a note says which sets would show the text otherwise, and none for plain letters', () => {
    expect(warningsOf(store(POSUA, { welcome: ['Store #12'] }))).toMatch(
      /# may look different.*: UK, Spain\.$/,
    )
    expect(warningsOf(store(POSUA, { welcome: ['Café'] }))).toMatch(/é may look different.*Japan.*Russia/)
    expect(store(POSUA, { welcome: ['Open 8-20'] }).warnings).toEqual([])
  })

  test.each([{}, declared('usa')])(
    'a euro stores UK, and names what becomes of the POS program’s # (%j)',
    (context) => {
      const { display, plan } = afterWriting(POSUA, 'usa', { welcome: ['Coffee 2€'] }, context)
      expect(display.posText(ascii('Order #12'))).toBe('Order £12')
      expect(warningsOf(plan)).toContain('# → £')
      const { before, after } = posTextSample(dialectOf({ model: POSUA }), plan.posText[0])
      expect([before, after].map(({ lines }) => lines[0].trim())).toEqual(['Order #12', 'Order £12'])
    },
  )

  test('only POSUA’s euro rests on an assumed page', () => {
    const welcome = ['Coffee 2€']
    expect(warningsOf(store(POSUA, { welcome }, declared('germany')))).toMatch(
      /€ needs code page 858.*We assume/,
    )
    expect(warningsOf(store(FIRICH, { welcome }))).not.toMatch(/We assume/)
    expect(warningsOf(store(POSUA, { welcome: ['Привет'] }))).not.toMatch(/We assume/)
  })

  test.each([POSUA, FIRICH])(
    'a declared set that fits needs no step on %s; a remembered one does',
    (model) => {
      const welcome = ['Привет']
      expect(store(model, { welcome }, declared('russia'))).toMatchObject({
        charset: undefined,
        manual: [],
        warnings: [],
      })
      expect(store(model, { welcome }, remembered('russia'))).toMatchObject({
        charset: 'russia',
        posText: [{ supposed: 'usa' }],
      })
    },
  )

  test('a German POS program that must change keeps its page, and so its euro', () => {
    const { display, plan } = afterWriting(POSUA, 'germany', { welcome: ['a@b.de'] }, declared('germany'))
    expect(display.lines()[0]).toBe('a@b.de')
    expect(display.posText('d5')).toBe('€')
    expect(warningsOf(plan)).toContain('§ → @')
  })

  test('POS90’s Cyrillic is there once its set is declared', () => {
    const display = shopDisplay({ model: POS90 }, 'russia')
    expect(() => show({ model: POS90 }, ['Привет'])).toThrow(/“П”.*cannot be shown/)
    display.take(show({ model: POS90 }, ['Привет'], {}, declared('russia')))
    expect(display.lines()[0]).toBe('Привет')
  })
})

describe.each([POSUA, FIRICH])('drawing on %s', (model) => {
  const draw = (line) => ({ welcome: [line], missing: 'draw' })

  test.each([
    ['Всё для дома', declared('russia')],
    ['Всё для дома', {}],
    ['Открыто 8–20', {}],
    ['Coffee 2€', remembered('russia')],
  ])('%s keeps the POS program’s Cyrillic (%j)', (line, context) => {
    const { display, plan } = afterWriting(model, 'russia', draw(line), context)
    expect(plan.charset).toBe('user')
    expect(plan.posText.map(({ supposed }) => supposed)).toEqual(
      context.charset?.source === 'declared' ? [] : ['usa'],
    )
    expect(display.reads(line)).toBe(true)
    expect(totalOn(display)).toEqual(RUSSIAN_TOTAL)
  })

  test('keeps a German POS program’s umlauts and euro', () => {
    const codes = [0x40, 0x5b, 0x7b, 0x7e, 0xd5]
    const { display } = afterWriting(model, 'germany', draw('5 ₴'), declared('germany'))
    expect(display.dotsOf(codes)).toEqual(shopDisplay({ model }, 'germany').dotsOf(codes))
  })

  test('loads the letters again where the user set is only remembered, for the next display on the cable', () => {
    const { glyphs: storedGlyphs } = store(model, draw('Всё'), declared('russia'))
    const { display } = afterWriting(model, 'russia', draw('Всё'), remembered('user', { storedGlyphs }))
    expect(totalOn(display)).toEqual(RUSSIAN_TOTAL)
  })

  test.each([declared('russia'), remembered('russia')])(
    'letters that the last display on the cable was given do not excuse loading them (%j)',
    (context) => {
      const { glyphs: storedGlyphs } = store(model, draw('Всё'), declared('russia'))
      const { display } = afterWriting(model, 'russia', draw('Всё'), { ...context, storedGlyphs })
      expect(totalOn(display)).toEqual(RUSSIAN_TOTAL)
    },
  )

  test('a stored ♥ does not take the place of á', () => {
    const { display, plan } = afterWriting(model, 'usa', { welcome: ['♥'], glyphs: heart })
    display.take(store(model, { welcome: ['Málaga'] }, remembered('user', { storedGlyphs: plan.glyphs })))
    display.emulator.powerCycle()
    expect(display.reads('Málaga')).toBe(true)
    expect(display.dotsOf([0xa0])).toEqual([String.fromCharCode(...fromArt(HEART))])
  })

  test('leaving the user set says that its characters go', () => {
    const storedGlyphs = [{ code: 0xa0, char: '♥', dots: fromArt(HEART) }]
    expect(warningsOf(store(model, { welcome: ['Привет'] }, remembered('user', { storedGlyphs })))).toMatch(
      /user characters will no longer show[^]*♥/,
    )
  })
})

describe('showing puts back what the display had', () => {
  test.each([
    [{ model: POSUA }, 'russia', 'Café', {}],
    [{ model: POSUA }, 'germany', 'a@b.de', {}],
    [{ model: POSUA, commandSet: 'hid' }, 'russia', 'Café', {}],
    [{ model: POSUA, commandSet: 'hid' }, 'germany', 'a@b.de', {}],
    [{ model: FIRICH }, 'russia', 'Café', {}],
    [{ model: FIRICH, commandSet: 'dsp800' }, 'usa', '5 ₴', { missing: 'draw' }],
    [{ model: POS90 }, undefined, 'Привет', { missing: 'draw' }],
  ])('%j in %s after %s, and after each mirrored key', (target, charset, line, rest) => {
    const display = shopDisplay(target, charset)
    const codes = display.posCodes()
    const before = display.dotsOf(codes)
    let previous
    for (const text of [line, `${line}!`, `${line}!${line}`]) {
      const plan = show(target, [text], rest, remembered(charset))
      display.take(changesSince(previous, plan, dialectOf(target)))
      expect([display.reads(text), plan.posText]).toEqual([true, []])
      expect(display.dotsOf(codes)).toEqual(before)
      previous = plan
    }
  })

  test('or says that it could not', () => {
    expect(warningsOf(show({ model: POSUA }, ['Café']))).toMatch(/may look wrong after this text/)
    // No command of CD5220 selects page 858, and any command would stop the scrolling.
    expect(warningsOf(show({ model: FIRICH }, ['Привет'], {}, declared('germany')))).toMatch(
      /switched off and on.*Ç → А/,
    )
    const scrolling = store(POSUA, { marquee: { text: 'a@b.de' } }, declared('germany'))
    expect(warningsOf(scrolling)).toMatch(/switched off and on.*§ → @/)
    expect(stepHex(scrolling.steps.at(-1))).toMatch(/^1b5144/)
  })
})

describe('a plan that rests on the record says so', () => {
  test.each([
    ['entering the user set', (known) => store(POSUA, { welcome: ['Café'], missing: 'draw' }, known)],
    ['storing another set', (known) => store(POSUA, { welcome: ['Café'] }, known)],
    ['leaving the set alone', (known) => store(POSUA, { welcome: ['Store #12'] }, known)],
    ['putting a page back', (known) => show({ model: POSUA }, ['Café'], {}, known)],
    ['a page that no command selects', (known) => show({ model: POS90 }, ['Привет'], {}, known)],
  ])('%s', (_, planWith) => {
    const DOUBT = /not known|we assume|may look different/i
    expect(warningsOf(planWith(remembered('russia')))).toMatch(DOUBT)
    expect(warningsOf(planWith(declared('russia')))).not.toMatch(DOUBT)
  })

  test('showing characters that it cannot send', () => {
    const { glyphs: storedGlyphs } = store(POSUA, { welcome: ['5 ₴'], missing: 'draw' })
    const plan = show({ model: POSUA }, ['5 ₴'], { missing: 'draw' }, remembered('user', { storedGlyphs }))
    expect(warningsOf(plan)).toMatch(/user characters for ₴, which were stored last time/)
  })

  test('plain letters rest on nothing', () => {
    expect(store(POSUA, { welcome: ['Open 8-20'] }, remembered('russia')).warnings).toEqual([])
  })
})

test('on Firich a plan that stores layer 1 says that this replaces the welcome message', () => {
  const note = /replaces the welcome message/
  for (const commandSet of ['cd5220', 'dsp800'])
    expect(warningsOf(store(FIRICH, { commandSet, layers: [['Sale']] }))).toMatch(note)
  expect(warningsOf(store(FIRICH, { layers: [null, ['Sale']] }))).not.toMatch(note)
  expect(warningsOf(store(POSUA, { layers: [['Sale']] }))).not.toMatch(note)
})

describe('finding out the stored set', () => {
  test.each(MODELS)('every set of $id that looks different has a picture of its own', (model) => {
    for (const { charset, alike } of charsetAnswers(model)) {
      const own = shopDisplay({ model: model.id }, charset)
      const codes = own.posCodes()
      for (const other of alike)
        expect(shopDisplay({ model: model.id }, other).dotsOf(codes)).toEqual(own.dotsOf(codes))
    }
  })

  test.each(EVERY_TARGET)('$model in $commandSet shows its picture, whatever was left selected', (target) => {
    const plan = planJob({ kind: 'charset-check', target })
    expect(storedSteps(plan)).toEqual([])
    for (const { charset, dots } of charsetAnswers(findModel(target.model))) {
      const display = shopDisplay(target, charset)
      display.take(show(target, ['#@'], { missing: 'replace' }))
      if (/switch it off and on/.test(warningsOf(plan))) display.emulator.powerCycle()
      display.take(plan)
      const shown = display.emulator.frame().dots
      expect(dots.map((_, index) => shown[2 * index])).toEqual(dots)
    }
  })
})
