import { expect, test } from 'vitest'
import { casesIn, parseCaseFile } from '../../../shared/conformance/case-file'
import { expectedOf } from '../../../shared/conformance/judge'
import { htmlResults, junitResults } from '../../../shared/conformance/results'
import { DEFAULT_LINE } from '../../../shared/display/line-settings'
import { english } from '../../../shared/support/messages/english'
import { msg } from '../../../shared/support/messages/message'
import { compactHex } from '../../../shared/support/hex'
import { FIRICH, POSUA, padLines } from '../../support/profiles'

const subject = { target: { model: POSUA }, channel: 'serial', line: DEFAULT_LINE }
const load = (cases, rest = {}) =>
  casesIn(
    parseCaseFile(JSON.stringify({ format: 'poledisplay-cases', version: 1, model: POSUA, cases, ...rest })),
    subject,
  )
const one = (...steps) => [{ name: 'Mine', steps }]

test('text is encoded for the page that earlier steps selected', () => {
  const [tested] = load(one({ hex: '1B 74 06' }, { text: 'Да', waitMs: 30 }))
  expect(tested.bursts.slice(-2).map(({ bytes, waitMs }) => [compactHex(bytes), waitMs])).toEqual([
    ['1b7406', 0],
    ['84a0', 30],
  ])
  expect(expectedOf(subject, tested).frame().lines).toEqual(padLines('Да'))
  expect(tested.stored).toBe(false)
})

test('a stored command makes the case opt-in, and gets its pause', () => {
  const [tested] = load(one({ hex: '1B 53 31' }))
  expect(tested.stored).toBe(true)
  expect(tested.bursts.at(-1).waitMs).toBe(200)
})

test('a tester’s expected lines stand in for the emulator’s', () => {
  const [tested] = load([{ name: 'Version', steps: [{ hex: '1B 7A' }], expect: ['v1.2'] }])
  expect(expectedOf(subject, tested).frame().lines).toEqual(padLines('v1.2'))
})

test.each([
  [one({ hex: '14 0' }), {}, /Case “Mine”: “0” has an odd number/],
  [one({ text: 'a\x1b@' }), {}, /control character/],
  [one({ hex: '0C', text: 'a' }), {}, /either “hex” or “text”/],
  [one({ hx: '0C' }), {}, /cases\[0\]\.steps\[0\]\.hx/],
  [one({ hex: '0C' }), { model: FIRICH }, /are for Firich FV-2029/],
  [one({ hex: '02 01 00 00' }), { commandSet: 'hid' }, /are for POSUA LPOS-VFD \(HID\)/],
  [one({ hex: '0C' }), { version: 2, novelty: 1 }, /format version 2/],
  [one({ hex: '0C' }), { format: 'poledisplay-profile' }, /another kind of file/],
])('refuses %j %j', (cases, rest, reason) => {
  expect(() => load(cases, rest)).toThrow(reason)
})

test('results count each verdict, and keep a tester’s words as text', () => {
  const [tested] = load([{ name: '<b>"&\x01', steps: [{ text: '<i>' }] }])
  const results = ['passed', 'failed', 'skipped', 'skipped'].map((verdict) => ({
    case: tested,
    verdict,
    reasons: [msg('check.testerNote', { note: '</failure><script>' })],
  }))
  const run = { subject, port: 'COM3', startedAt: '2026-01-01T00:00:00Z', results }
  const [xml, page] = [junitResults(run, english), htmlResults(run, english, 'en')]

  expect(xml).toMatch(/<testsuites [^>]*tests="4" failures="1" errors="0" skipped="2">/)
  expect(xml).toContain('name="&#60;b&#62;&#34;&#38;\ufffd"')
  expect(xml.match(/<\/failure>/g)).toHaveLength(1)
  expect(page).toContain('1 passed, 1 failed, 2 skipped.')
  expect(page.match(/<svg/g)).toHaveLength(4)
  expect(xml + page).not.toMatch(/<(script|b|i)>/)
})
