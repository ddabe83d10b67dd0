import { describe, expect, test } from 'vitest'
import { CHARSETS } from '../../../shared/display/text/charsets'
import { atPowerOn, hexOf, manualOf, store, storedSteps, warningsOf, remembered } from '../../support/plans'
import { FIRICH, LCD, POS90, POSUA, ascii, padLines } from '../../support/profiles'

const LANGUAGES = [
  ['English', ['Welcome', 'Open 8-20'], undefined],
  ['American', ['Coffee', '99¢ [each]'], 'usa'],
  ['German with a euro', ['Grüße', 'nur 5 €'], 'uk'],
  ['Czech', ['Příliš žluťoučký kůň', 'úpěl ďábelské ódy'], 'slavonic'],
  ['Polish', ['Zażółć gęślą jaźń', 'ŁÓDŹ'], 'slavonic'],
  ['Russian', ['Добро пожаловать', 'съешь эти булки'], 'russia'],
]

const LEFT_BEHIND = {
  'string mode': '1b 51 41 58 0d',
  'vertical scrolling': '1b 12 1b 6c 14 02 58',
  'a horizontal window': '1b 13 1b 57 01 05 0a 01',
  'the printer selected': '1b 3d 01',
  'a marquee': '1b 51 44 58 59 0d',
  'an animation': '1b 44 03 31',
  'half a string': '1b 51 42 58 59',
  'another page': '1b 66 47 1b 63 4a',
}

describe('POSUA', () => {
  test('selects the display, leaves string mode and sets overwrite, in that order', () => {
    expect(hexOf(store(POSUA, { welcome: ['Hi'] }))).toMatch(/^1b3d020c1b11/)
  })

  test('stores each line padded, with 200 ms of silence, and a blank line as spaces', () => {
    expect(storedSteps(store(POSUA, { welcome: ['Hello'] }))).toEqual([
      [`02054c31${ascii('Hello               ')}03`, 200],
      [`02054c32${'20'.repeat(20)}03`, 200],
    ])
  })

  test('stores the set that the text needs, and says so', () => {
    const plan = store(POSUA, { welcome: ['Привет'] })
    expect(storedSteps(plan).slice(0, 2)).toEqual([
      ['0205533c03', 80],
      [`02054c318fe0a8a2a5e2${'20'.repeat(14)}03`, 200],
    ])
    expect(warningsOf(plan)).toMatch(/needs the character set Russia/)
  })

  test.each(LANGUAGES)(
    '%s comes back after a power cycle, whatever set was stored',
    (_, welcome, charset) => {
      const plan = store(POSUA, { welcome })
      expect(plan.charset).toBe(charset)
      for (const before of CHARSETS)
        expect(atPowerOn({ model: POSUA }, plan, { charset: before }).lines).toEqual(padLines(...welcome))
    },
  )

  test('keeps the set in force where it has the text', () => {
    const plan = store(POSUA, { welcome: ['Grüße 5 €'] }, remembered('germany'))
    expect(hexOf(plan)).toContain('0205533203')
    expect(hexOf(plan)).toContain('477281e165')
    expect(plan.posText.map(({ supposed }) => supposed)).toEqual(['usa'])
  })
})

describe('Firich', () => {
  test('clears, writes the text and stores layer 1', () => {
    const text = ascii('Hello'.padEnd(20) + 'there'.padEnd(20))
    expect(storedSteps(store(FIRICH, { welcome: ['Hello', 'there'] }))).toEqual([[`0c${text}1b5331`, 200]])
  })

  test.each(LANGUAGES)('%s comes back with the switches set as asked', (_, welcome, charset) => {
    const plan = store(FIRICH, { welcome })
    expect(plan.manual.map(({ switches }) => switches)).toEqual(charset ? [{ charset }] : [])
    expect(hexOf(plan)).not.toContain('0205')
    expect(atPowerOn({ model: FIRICH }, plan, { charset }).lines).toEqual(padLines(...welcome))
  })

  test('names the switch positions', () => {
    expect(manualOf(store(FIRICH, { welcome: ['Привет'] }))).toContain('SW4 Off, SW5 Off, SW6 On, SW7 On')
  })

  test('refuses a welcome message outside CD5220, where it would not play', () => {
    expect(() => store(FIRICH, { commandSet: 'dsp800', welcome: ['Hi'] })).toThrow(
      /DIP switches to this command set: CD5220 \/ Firich \(cd5220\)/,
    )
  })
})

describe.each([POSUA, FIRICH])('%s', (model) => {
  test.each(Object.entries(LEFT_BEHIND))('stores two full lines after %s', (_, before) => {
    const welcome = ['ABCDEFGHIJKLMNOPQRST', 'abcdefghijklmnopqrst']
    expect(atPowerOn({ model }, store(model, { welcome }), { before }).lines).toEqual(welcome)
  })
})

test.each([POS90, LCD])('%s refuses a welcome message and offers showing it', (model) => {
  expect(() => store(model, { welcome: ['Hi'] })).toThrow(/no published command.*“show”/)
})

test('an empty profile sends nothing', () => {
  expect(store(POSUA, {}).steps).toEqual([])
})
