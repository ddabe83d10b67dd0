import { expect, test } from 'vitest'
import { byTester } from '../../../shared/conformance/case'
import { findingsFile, findingsOf } from '../../../shared/conformance/findings'
import { expectedOf } from '../../../shared/conformance/judge'
import { quickCases } from '../../../shared/conformance/quick-run'
import { DEFAULT_LINE } from '../../../shared/display/line-settings'
import { english } from '../../../shared/support/messages/english'
import { msg } from '../../../shared/support/messages/message'
import { LCD, POS90, POSUA } from '../../support/profiles'

const subjectOf = (model) => ({ target: { model }, channel: 'serial', line: DEFAULT_LINE })

function quickRun(model, judge) {
  const subject = subjectOf(model)
  const results = quickCases(subject, false).map((tested) => ({ case: tested, ...judge(tested) }))
  return { subject, port: '/home/anna/tty', startedAt: '2031-02-03T04:05:06Z', results }
}
const resultsOf = (run) => Object.fromEntries(findingsOf(run).map(({ about, result }) => [about, result]))

test('the model’s assumptions come straight after the first screen', () => {
  expect(
    quickCases(subjectOf(LCD), false)
      .slice(0, 3)
      .map(({ title }) => english(title)),
  ).toEqual([
    'Text, and each way to move the cursor',
    'The display’s usual characters',
    'A user character changes on the screen',
  ])
})

test('each move of the cursor leaves a mark of its own', () => {
  const subject = subjectOf(LCD)
  const { lines } = expectedOf(subject, quickCases(subject, false)[0]).frame()
  // Of the LCD's thirteen, two jump to where another has been.
  expect([...lines.join('').replaceAll('.', '')].sort().join('')).toBe('ABCDEFGHIJK')
})

test('an assumption holds only as far as a screen has shown it', () => {
  const run = quickRun(POS90, ({ op }) => byTester(op === 'defineGlyphs' ? 'failed' : 'passed'))
  expect(resultsOf(run)).toMatchObject({
    commandSets: 'untested',
    glyphTopBit: 'failed',
    charsets: 'untested',
    '1B 40': 'held',
  })
  // That user characters are lost at power-off is more than a screen shows.
  expect(resultsOf(quickRun(POS90, () => byTester('passed')))['1B 26 01']).toBe('held-in-part')
})

test.each([[{ verdict: 'skipped' }], [{ verdict: 'failed', unsent: true }]])(
  '%j settles nothing',
  (judgement) => {
    expect(new Set(Object.values(resultsOf(quickRun(POSUA, () => judgement))))).toEqual(new Set(['untested']))
  },
)

test('the report is small, and holds nothing of the tester’s', () => {
  const run = quickRun(POSUA, () => byTester('failed', 'Ring Anna'))
  const own = { ...run.results[0].case, group: 'own', title: msg('case.named', { name: 'Anna’s case' }) }
  const file = findingsFile(
    { ...run, results: [...run.results, { case: own, ...byTester('passed') }] },
    '1.0.0',
  )
  expect(file).not.toMatch(/anna|2031/i)
  expect(file.length).toBeLessThan(8000)
  expect(JSON.parse(file)).toMatchObject({ model: POSUA, commandSet: 'cd5220', connection: '9600 8N1' })
})
