import { readFileSync, readdirSync } from 'node:fs'
import { TYPE, parse } from '@formatjs/icu-messageformat-parser'
import { describe, expect, test } from 'vitest'
import { LANGUAGES, pickLanguage } from '../../../shared/support/messages/languages'
import { loadTranslator } from '../../../shared/support/messages/load-translator'
import { msg, optionHint } from '../../../shared/support/messages/message'
import { atPowerOn, store } from '../../support/plans'
import { POSUA, padLines } from '../../support/profiles'

const LOCALES = new URL('../../../shared/support/messages/locales/', import.meta.url)

function entriesOf(language) {
  const files = readdirSync(new URL(language, LOCALES)).filter((name) => name.endsWith('.json'))
  return files.flatMap((name) =>
    Object.entries(JSON.parse(readFileSync(new URL(`${language}/${name}`, LOCALES), 'utf8'))),
  )
}

/** Every argument of a message, nested ones too. */
function argumentsIn(elements) {
  return elements
    .filter(({ type }) => type !== TYPE.literal && type !== TYPE.pound)
    .flatMap((element) => [
      element,
      ...Object.values(element.options ?? {}).flatMap(({ value }) => argumentsIn(value)),
    ])
}
const argumentsOf = (text) => argumentsIn(parse(text, { ignoreTag: true }))

/** The arguments' names, and the cases of each `select`. */
function signatureOf(text) {
  const parts = argumentsOf(text).flatMap(({ type, value, options }) => [
    value,
    ...(type === TYPE.select ? Object.keys(options).map((key) => `${value}=${key}`) : []),
  ])
  return [...new Set(parts)].sort().join(' ')
}

const signaturesOf = (language) =>
  entriesOf(language)
    .map(([key, text]) => `${key}: ${signatureOf(text)}`)
    .sort()

test('no key is defined twice', () => {
  const keys = entriesOf('en').map(([key]) => key)
  expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([])
})

test.each(LANGUAGES.slice(1))('%s has every message, with the English one’s arguments', (language) => {
  expect(signaturesOf(language)).toEqual(signaturesOf('en'))
})

/** Each wording that a message can have, with one word for an argument. */
function wordingsOf(elements) {
  return elements.reduce(
    (starts, { type, value, options }) => {
      const endings = options
        ? Object.values(options).flatMap((option) => wordingsOf(option.value))
        : [type === TYPE.literal ? value : 'X']
      return starts.flatMap((start) => endings.map((ending) => start + ending))
    },
    [''],
  )
}

describe('the words for users', () => {
  const keysWhere = (language, isWrong) =>
    entriesOf(language)
      .filter(([, text]) => wordingsOf(parse(text, { ignoreTag: true })).some(isWrong))
      .map(([key]) => key)

  test.each(LANGUAGES)('have at most 22 words in a sentence in %s', (language) => {
    const isLong = (sentence) => sentence.split(' ').filter((word) => /[\p{L}\d]/u.test(word)).length > 22
    expect(keysWhere(language, (text) => text.split(/[.?!][”“»]? |\n/).some(isLong))).toEqual([])
  })

  test('give one thing one name', () => {
    const otherNames =
      /\btill\b|line settings?\b|\b(the|a|its|this|that|stored|another) (set|page)\b|(upper|lower) row|taken to|in doubt/i
    // The first heads a column of the released CSV report. The others speak of a web page.
    const others = ['api.unknownCall', 'api.unreachable', 'rollout.column.line', 'rollout.report.asPage']
    expect(keysWhere('en', (text) => otherNames.test(text)).sort()).toEqual(others.sort())
  })
})

describe.each(LANGUAGES)('%s', (language) => {
  test('has each plural form that its whole numbers need', () => {
    const rules = new Intl.PluralRules(language)
    const needed = [1, 2, 5].map((count) => rules.select(count))
    const isShort = ({ type, options }) =>
      type === TYPE.plural && 'one' in options && needed.some((form) => !(form in options))
    expect(entriesOf(language).filter(([, text]) => argumentsOf(text).some(isShort))).toEqual([])
  })

  test('has a sample message that a display can store', async () => {
    const translate = await loadTranslator(language)
    const welcome = [msg('welcome.sampleUpper'), msg('welcome.sampleLower')].map(translate)
    expect(atPowerOn({ model: POSUA }, store(POSUA, { welcome })).lines).toEqual(padLines(...welcome))
  })
})

test.each([
  [['cs_CZ.UTF-8'], 'cs'],
  [['de-DE', 'ru-RU', 'en'], 'ru'],
  [['C.UTF-8'], 'en'],
  [['csb'], 'en'],
])('the system’s %j is %s', (locales, language) => {
  expect(pickLanguage(locales)).toBe(language)
})

test('only the command line names an option, and a user’s text that looks like one stays', async () => {
  const message = msg('sheet.emptyCell', { name: 'a (--charset)', option: optionHint('--allow-empty') })
  const inWindow = (await loadTranslator('en', 'window'))(message)
  expect(inWindow).toContain('“a (--charset)”')
  expect(inWindow).not.toContain('--allow-empty')
  expect((await loadTranslator('en'))(message)).toContain(' (--allow-empty)')
})
