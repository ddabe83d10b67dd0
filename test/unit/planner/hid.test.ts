import { expect, test } from 'vitest'
import { draftJob, planJob } from '../../../shared/planner/plan-job'
import { rehearse } from '../../../shared/planner/preview'
import { show, stepHex, store, storedSteps } from '../../support/plans'
import { FIRICH, LETTER_F, POSUA, padLines, profile } from '../../support/profiles'

const HID = { channel: 'hid' }

test('text is a clear, a home and one report for each cell', () => {
  const reports = show({ model: POSUA }, ['Hi'], {}, HID).steps.map(stepHex)
  expect(reports.slice(-42, -37)).toEqual(['02010000', '050000021400', '0348', '0369', '0320'])
})

test('a page for showing goes without the EEPROM flag', () => {
  const job = { kind: 'show', profile: profile(POSUA, { commandSet: 'hid', screen: ['Привет'] }) }
  expect(stepHex(planJob(job).steps[0])).toBe('0106')
  expect(rehearse(job).frame().lines).toEqual(padLines('Привет'))
})

test.each([
  ['usa', '0180'],
  ['germany', '01a2'],
  ['spain', '01f2'],
  ['slavonic', '0187'],
  ['russia', '0186'],
])('storing %s', (charset, report) => {
  expect(storedSteps(store(POSUA, { settings: { charset } }, HID))).toEqual([[report, 80]])
})

test.each(['japan', 'norway', 'denmark-2', 'user'])('%s does not fit report 1', (charset) => {
  expect(() => store(POSUA, { settings: { charset } }, HID)).toThrow(/cannot be stored in HID mode.*CDC/)
})

test('text is not encoded for a stored set that report 1 would replace', () => {
  const job = { kind: 'show', profile: profile(POSUA, { commandSet: 'hid', screen: ['Ærø ¥'] }) }
  for (const charset of ['japan', 'norway', 'denmark-2'])
    expect(rehearse(job, { charset }).frame().lines).toEqual(padLines('Ærø ¥'))
})

test('a glyph is written as rows, its status checked, and then read back', () => {
  const [write, read] = store(POSUA, { glyphs: [{ code: 0xa0, rows: LETTER_F }] }, HID).steps
  expect([stepHex(write), write.readBack.reportId]).toEqual(['06a01f10101e101010050711', 4])
  expect([stepHex(read), read.readBack.reportId]).toEqual(['06a000000000000000050720', 6])
})

test.each([{ welcome: ['Hi'] }, { layers: [['Hi']] }, { settings: { baud: 19200 } }])(
  '%j offers the switch to CDC',
  (rest) => {
    expect(draftJob({ kind: 'store', profile: profile(POSUA, rest) }, HID).problems).toMatchObject([
      { needsCdc: true },
    ])
  },
)

test('a report of the wrong length, and a model without HID, are refused', () => {
  const raw = (model) =>
    planJob({ kind: 'raw', target: { model }, chunks: [{ bytes: Uint8Array.of(2, 1), waitMs: 0 }] }, HID)
  expect(() => raw(POSUA)).toThrow(/report 2 takes 3 bytes/)
  expect(() => raw(FIRICH)).toThrow(/no HID mode/)
})
