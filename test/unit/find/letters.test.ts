import { describe, expect, it } from 'vitest'
import { DEFAULT_LINE, wireTimeMs } from '../../../shared/display/line-settings'
import { Emulator } from '../../../shared/emulator/emulator'
import { foundFrom, pagesWith } from '../../../shared/find/letters/answer'
import { lettersRound, whatWillBeSent } from '../../../shared/find/letters/round'
import { wordToTry } from '../../../shared/find/letters/spellings'
import { pagesWithout } from '../../../shared/find/letters/without'
import { dialectOf } from '../../../shared/models/dialect'
import { pageCommandIn } from '../../../shared/models/page-command'
import { cached, span, unique } from '../../../shared/support/collections'
import { english } from '../../../shared/support/messages/english'
import { screenOf } from '../../support/emulator'
import { displayAfter, hexOf, show } from '../../support/plans'
import { EVERY_DIALECT, ON_FAULT, displayAt, nameOf } from './sweeping'

const GENERIC = { model: 'generic-escpos' }
const EPSON = { model: 'epson-dm-d110' }
const LD220 = { model: 'hp-ld220' }

const rounds = new Map()
function roundFor(target, word) {
  const dialect = dialectOf(target)
  return cached(rounds, `${nameOf(dialect)} ${JSON.stringify(target.quirks)} ${word}`, () =>
    lettersRound(dialect, dialect.model.factoryLine, word),
  )
}
const samplesOf = (round) => round.showings.flatMap(({ captions }) => captions)
const hexIn = (chunks) => Buffer.concat(chunks.map(({ bytes }) => bytes)).toString('hex')

/** What an owner finds who types the first code beside the right word, on a display with these code pages. */
function answerOn(target, pages, word) {
  const display = new Emulator(dialectOf({ ...target, quirks: { pages } }))
  for (const { chunks, captions } of roundFor(target, word).showings) {
    for (const { bytes } of chunks) display.write(bytes)
    const code = new RegExp(`(\\d+) ${word}`).exec(screenOf(display))?.[1]
    const sample = captions.find((each) => each.code === code)
    if (sample) return foundFrom(dialectOf(target), sample, word)
  }
}

describe('a round of Find my letters', () => {
  it('sends each sample after its code and one space, likeliest first', () => {
    const [{ chunks, captions }] = roundFor(EPSON, 'Привет').showings
    const code = Buffer.from(`${captions[0].code} `).toString('hex')
    expect(hexIn(chunks)).toMatch(new RegExp(`1b7411(1f24....|0b)${code}8fe0a8a2a5e2`))
  })

  it('has every encoding at every number, with a code of its own', () => {
    const samples = samplesOf(roundFor(GENERIC, 'Привет'))
    const numbers = unique(samples.map(({ number }) => number))
    expect(numbers.slice(0, 32).sort((a, b) => a - b)).toEqual(span(0, 31))
    // Bixolon has 855 at 24 hex, and Posiflex has 1253 at FF.
    expect(numbers.slice(32)).toEqual(expect.arrayContaining([0x24, 0xff]))
    for (const number of numbers) {
      const spellings = samples.filter((sample) => sample.number === number).map(({ spelling }) => spelling)
      expect(spellings.map(({ codes }) => Buffer.from(codes).toString('hex'))).toEqual(
        expect.arrayContaining(['8fe0a8a2a5e2', 'cff0e8e2e5f2', 'dde1b7eba8e5']),
      )
    }
    expect(unique(samples.map(({ code }) => code))).toHaveLength(samples.length)
  })

  it.each(['Привет', 'Здравствуйте', '€', '£5', 'Děkujeme', 'Καλημέρα'])(
    'has shown %s at the numbers 0–31 within a minute',
    (word) => {
      const { showings } = roundFor(GENERIC, word)
      const last = showings.findLastIndex(({ captions }) => captions.some(({ number }) => number <= 31))
      const times = showings
        .slice(0, last + 1)
        .flatMap(({ chunks, holdMs }) => [
          holdMs,
          ...chunks.map(({ bytes, waitMs }) => wireTimeMs(bytes.length, DEFAULT_LINE) + waitMs),
        ])
      expect(times.reduce((total, ms) => total + ms)).toBeLessThan(58_000)
      expect(showings[0].holdMs).toBeGreaterThanOrEqual(1000)
    },
  )

  it('ends by clearing, and selecting the code page of the stored character set', () => {
    const posua = dialectOf({ model: 'posua-lpos-vfd', commandSet: 'epson' })
    expect(hexIn(roundFor(GENERIC, '€').closing)).toBe('0c1b7400')
    expect(hexIn(lettersRound(posua, DEFAULT_LINE, 'é', 'russia').closing)).toBe('0c1b7406')
  })

  const able = EVERY_DIALECT.filter(({ commands }) => pageCommandIn(commands))
  it.each(able.map((dialect) => [nameOf(dialect), dialect]))(
    'is readable and stores nothing on %s',
    (_, dialect) => {
      const { showings, closing } = roundFor({ model: dialect.model.id, commandSet: dialect.set.id }, 'né')
      const display = new Emulator(dialect)
      const before = structuredClone(display.eeprom)
      for (const { chunks, captions } of showings) {
        for (const { bytes } of chunks) display.write(bytes)
        const codes = Array.from(screenOf(display).matchAll(/(\d+) n/g), ([, code]) => code)
        expect(codes).toEqual(captions.map(({ code }) => code))
      }
      for (const { bytes } of closing) display.write(bytes)
      expect(screenOf(display)).toBe('|')
      expect(display.eeprom).toEqual(before)
    },
  )

  it.each(Object.keys(ON_FAULT))(
    'stores nothing at other connection settings, where faulty bytes are: %s',
    (onFault) => {
      const { showings, warning } = roundFor(GENERIC, 'Привет')
      expect(warning).toBeUndefined()
      for (const model of ['posua-lpos-vfd', 'firich-fv2029'])
        for (const line of [
          { baud: 19200, parity: 'none' },
          { baud: 9600, parity: 'even' },
        ]) {
          const { emulator, hear } = displayAt(dialectOf({ model }), line, onFault)
          const before = structuredClone(emulator.eeprom)
          for (const { bytes } of showings.flatMap(({ chunks }) => chunks)) hear(bytes, DEFAULT_LINE)
          expect(emulator.eeprom).toEqual(before)
        }
    },
  )

  it('warns where that cannot be promised', () => {
    expect(english(roundFor({ model: 'wincor-ba63' }, 'né').warning)).toMatch(/display uses 9600 8O1/)
  })

  it('leaves out numbers that are other commands', () => {
    const numbersOn = (model) => samplesOf(roundFor({ model }, 'né')).map(({ number }) => number)
    expect(numbersOn('logic-controls-ld9000')).not.toContain(3)
    expect(numbersOn('wincor-ba63').filter((number) => number <= 0x0c)).toEqual([])
  })

  it.each([
    [GENERIC, 'Hello', /needs a letter or sign/],
    [GENERIC, ' ', /needs a letter or sign/],
    [GENERIC, 'Достопримечательность', /at most 15/],
    [GENERIC, 'é你', /No known code page has 你/],
    [GENERIC, 'é\u001b@', /No known code page has U\+001B/],
    [GENERIC, 'Жř', /different code pages/],
    [{ model: 'generic-cd5220' }, 'é', /No code page command is known/],
    [{ ...LD220, commandSet: 'aedex' }, 'é', /No code page command is known.*\n.*Epson/],
  ])('refuses %j with %j', (target, word, reason) => {
    expect(() => whatWillBeSent(dialectOf(target), word)).toThrow(reason)
  })
})

describe('an answer', () => {
  it.each([
    [GENERIC, { 3: '866' }, 'Привет', 3, '866'],
    [GENERIC, { 0: '866' }, 'Привет', 0, '866'],
    [EPSON, { 17: '850', 28: '1251' }, 'Привет', 28, '1251'],
    [GENERIC, { 31: '1250' }, 'Łódź', 31, '1250'],
    [GENERIC, { 255: '737' }, 'Γειά', 255, '737'],
    [GENERIC, { 19: '858' }, '5€', 19, '858'],
  ])('on %j with %j gives the number and encoding that show %s', (target, pages, word, page, encoding) => {
    const found = answerOn(target, pages, word)
    expect(found).toMatchObject({ page, encoding })
    expect(english(found.advice.at(-1))).toContain(`code page number ${page}, encoding ${encoding}`)
    const plan = show(target, [word], { quirks: { pages: pagesWith({}, found, word) } })
    expect(screenOf(displayAfter({ ...target, quirks: { pages } }, plan))).toBe(`${word}|`)
  })

  it('claims only the characters that all fitting encodings share', () => {
    const { entry, advice } = answerOn(GENERIC, { 0: '866', 2: '850' }, 'Käse')
    expect(english(advice[0])).toMatch(/same in several encodings: .*437.*850.*repeat the test/)
    expect([entry[0x04], entry[0x1b]]).toEqual(['ä', ' '])
  })

  it('leaves the model’s table alone where the word has only sure characters', () => {
    const found = answerOn(LD220, undefined, 'Käse')
    expect(found).toMatchObject({ page: 0, encoding: '437' })
    expect(pagesWith({ 2: '850' }, found, 'Käse')).toEqual({})
  })

  it('names no encoding for a maker’s own table', () => {
    const { encoding, advice } = answerOn(GENERIC, { 0: 'oxhoo' }, '£5')
    expect(encoding).toBe('oxhoo')
    expect(english(advice.at(-1))).toMatch(/No standard encoding/)
  })

  it('replaces earlier code pages with the same word, and keeps the others', () => {
    const pages = pagesWith({ 3: '866', 5: '852' }, { page: 7, entry: '1251' }, 'Да')
    expect(pages).toEqual({ 5: '852', 7: '1251' })
  })

  it('goes before the model’s code page with the same letters', () => {
    const pages = { 28: '1251' }
    expect(hexOf(show(EPSON, ['Да'], { quirks: { pages } }))).toMatch(/1b741c.*c4e0/)
    expect(hexOf(show(EPSON, ['Да'], {}, { foundPages: { commandSet: 'epson', pages } }))).toMatch(
      /1b741c.*c4e0/,
    )
  })
})

describe('a word that was never right', () => {
  it.each([
    [LD220, 'Да', 'Café Да', 'Café Da|'],
    [GENERIC, '£5', 'Café £5', 'Café GBP5|'],
  ])('is replaced on %j, though the model has %s', (target, word, text, shown) => {
    const quirks = { pages: pagesWithout(dialectOf(target), word) }
    expect(screenOf(displayAfter(target, show(target, [text], { quirks, missing: 'replace' })))).toBe(shown)
  })
})

it.each([
  [['Welcome', 'Добро пожаловать!'], [], 'пожаловать'],
  [['Déjà vu: 5€'], ['€'], '5€'],
  [['Здравствуйте'], [], 'Здравс'],
  [['Hello 你好'], ['你'], ''],
])('takes a word from %j that has %j', (texts, wanted, word) => {
  expect(wordToTry(texts, wanted)).toBe(word)
})
