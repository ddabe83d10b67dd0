import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { argumentNotes, pauseWords, syntaxWords } from '../../../shared/commands/describe'
import { posuaHid } from '../../../shared/commands/hid/posua'
import { REPORT, REPORT_TABLE } from '../../../shared/commands/hid/posua-reports'
import { commandTerm, fieldTerm, valueWords } from '../../../shared/commands/terms'
import { assumptionNotes } from '../../../shared/conformance/case'
import { assumptionCases, basicsCase, restingCharactersCase } from '../../../shared/conformance/model-cases'
import { builtInCases } from '../../../shared/conformance/suite'
import { DEFAULT_LINE } from '../../../shared/display/line-settings'
import { dialectOf } from '../../../shared/models/dialect'
import { findReportProtocol } from '../../../shared/models/hid'
import { HID_COMMAND_SET, MODELS, commandSetIds } from '../../../shared/models/registry'
import { LANGUAGES } from '../../../shared/support/messages/languages'
import { loadTranslator } from '../../../shared/support/messages/load-translator'
import { term } from '../../../shared/support/messages/message'
import { argumentsOf, choicesOf } from '../../../shared/traffic/command-form'
import { POSUA } from '../../support/profiles'

function termsIn(words) {
  if (typeof words !== 'object') return []
  return words.meanings ? [words] : Object.values(words).flatMap(termsIn)
}

function subjectOf(target) {
  const { model } = dialectOf(target)
  const channel = target.commandSet === HID_COMMAND_SET && findReportProtocol(model) ? 'hid' : 'serial'
  return { target, channel, line: model.factoryLine }
}

/** The cases of a full run, and those that only a quick run has. */
function casesOf(subject) {
  if (subject.channel === 'hid') return builtInCases(subject)
  const charsets = [undefined, ...Object.keys(dialectOf(subject.target).model.charsets)]
  return [
    ...builtInCases(subject),
    basicsCase(subject),
    ...assumptionCases(subject),
    ...charsets.map((charset) => restingCharactersCase({ ...subject, charset })),
  ]
}

function termsOf({ target, channel }) {
  const rows = dialectOf(target).commands.map((row) => [
    commandTerm(row),
    syntaxWords(row),
    pauseWords(row),
    argumentNotes(row),
    argumentsOf(row).map(choicesOf),
  ])
  // With every flag set.
  const reports = REPORT_TABLE.map(({ id, name, length }) => [
    term(name),
    posuaHid.describe(
      Uint8Array.of(id, id === REPORT.attributes ? 0x80 : 0xff, ...Array(length - 1).fill(0xff)),
    ),
  ])
  return termsIn([rows, channel === 'hid' && reports])
}

const SUBJECTS = MODELS.flatMap((model) =>
  commandSetIds(model).map((commandSet) => subjectOf({ model: model.id, commandSet })),
)
const CASES = SUBJECTS.flatMap(casesOf)
const TERMS = [...SUBJECTS.flatMap(termsOf), ...termsIn(CASES.map(({ title }) => title))]

test.each(LANGUAGES.slice(1))(
  'glossaries/%s-assumptions.json has each assumption that a case shows, and no other',
  async (language) => {
    const file = new URL(
      `../../../shared/support/messages/glossaries/${language}-assumptions.json`,
      import.meta.url,
    )
    const translated = JSON.parse(readFileSync(file, 'utf8'))
    expect(new Set(Object.keys(translated))).toEqual(new Set(CASES.flatMap(({ assumed }) => assumed)))

    const translate = await loadTranslator(language)
    const tested = CASES.find(({ assumed }) => assumed.length > 0)
    expect(translate(assumptionNotes(tested)[0])).toContain(translated[tested.assumed[0]])
  },
)

test.each(LANGUAGES.slice(1))(
  'glossaries/%s.json names every command, field, value and case',
  async (language) => {
    const translate = await loadTranslator(language)
    const unnamed = TERMS.filter(({ meanings }) => translate(term('', meanings)) === '')
    expect([...new Set(unnamed.map(({ meanings }) => meanings.at(-1)))]).toEqual([])
  },
)

test.each([
  ['en', 'Move cursor to position · 1B 6C column row', 'Move cursor up', 'National set: germany', 'interval'],
  [
    'cs',
    'Kurzor na zadanou pozici · 1B 6C sloupec řádek',
    'Kurzor nahoru',
    'Národní sada: Německá',
    'interval',
  ],
  [
    'ru',
    'Курсор на заданную позицию · 1B 6C столбец строка',
    'Курсор вверх',
    'Национальный набор: Германия',
    'интервал',
  ],
])('in %s', async (language, moveTo, up, national, interval) => {
  const translate = await loadTranslator(language)
  const cases = builtInCases({ target: { model: POSUA }, channel: 'serial', line: DEFAULT_LINE })
  expect(cases.map(({ title }) => translate(title))).toEqual(
    expect.arrayContaining([moveTo, `${up} · 1B 5B 41`, national]),
  )
  expect(translate(fieldTerm('intervalMs'))).toBe(interval)
})

test('a command set in a command’s argument has its name, and not its id', () => {
  const sets = MODELS.flatMap(({ id, commandSets }) => {
    const storable = dialectOf({ model: id }).choices('storeCommandSet', 'to')
    return commandSets.filter((set) => storable.includes(set.id))
  })
  expect(sets.map(({ id }) => valueWords('to', id))).toEqual(sets.map(({ name }) => name))
})
