import { describe, expect, test } from 'vitest'
import { planJob } from '../../../shared/planner/plan-job'
import { estimateMs } from '../../../shared/planner/timing'
import { hexOf, manualOf, stepHex, store, storedSteps, warningsOf } from '../../support/plans'
import { FIRICH, FULL_PROFILE, LCD, POS90, POSUA } from '../../support/profiles'

const BAUD_CODES = {
  9600: '30',
  4800: '31',
  2400: '32',
  1200: '33',
  600: '34',
  300: '35',
  38400: '36',
  19200: '37',
}
const PARITY_CODES = { none: '31', even: '33', odd: '35' }
const CHARSET_CODES = {
  usa: '30',
  france: '31',
  germany: '32',
  uk: '33',
  'denmark-1': '34',
  sweden: '35',
  italy: '36',
  spain: '37',
  japan: '38',
  norway: '39',
  'denmark-2': '3a',
  slavonic: '3b',
  russia: '3c',
  user: '3f',
}

describe('POSUA', () => {
  const stored = (settings) => storedSteps(store(POSUA, { settings }))

  test.each(Object.entries(BAUD_CODES))('%s baud', (baud, code) =>
    expect(stored({ baud: Number(baud) })).toEqual([[`020542${code}03`, 80]]),
  )
  test.each(Object.entries(PARITY_CODES))('parity %s', (parity, code) =>
    expect(stored({ parity })).toEqual([[`020550${code}03`, 80]]),
  )
  test.each(Object.entries(CHARSET_CODES))('set %s', (charset, code) =>
    expect(stored({ charset })).toEqual([[`020553${code}03`, 80]]),
  )

  test('line changes are the last stored steps, the animation follows, and the user is reminded of the POS program', () => {
    const plan = planJob({ kind: 'store', profile: FULL_PROFILE })
    expect(plan.steps.slice(-3).map(stepHex)).toEqual([
      '0205423703',
      '0205503303',
      expect.stringMatching(/^1b44/),
    ])
    expect(warningsOf(plan)).toMatch(/Set the POS program/)
  })

  test('the estimate counts each byte at the rate that it is sent at', () => {
    // 11 bytes at 9600 and 5 at 300, at 10 bits each, and two pauses.
    expect(
      estimateMs(store(POSUA, { settings: { baud: 300, parity: 'even' } }), { baud: 9600, parity: 'none' }),
    ).toBe(Math.ceil(11.46 + 166.67 + 160))
  })

  test.each([
    ['both', '31'],
    ['upper', '32'],
    ['lower', '33'],
  ])('erasing %s warns, and expects 9600 afterwards', (lines, code) => {
    const plan = planJob({ kind: 'erase', target: { model: POSUA }, lines })
    expect(storedSteps(plan)).toEqual([[`020507${code}03`, 200]])
    expect(plan.steps.at(-1).newLine).toEqual({ baud: 9600 })
    expect(warningsOf(plan)).toMatch(/resets the user characters and the baud rate/)
  })

  test('the demo', () =>
    expect(hexOf(planJob({ kind: 'demo', target: { model: POSUA } }))).toMatch(/0205440803$/))
})

test('on Firich the settings are switches, and nothing is sent', () => {
  const plan = store(FIRICH, { settings: { baud: 19200, parity: 'none', charset: 'germany' } })
  expect(plan.steps).toEqual([])
  expect(manualOf(plan)).toMatch(/SW4 On, SW5 On, SW6 Off, SW7 On.*\n.*SW8 Off/)
})

test.each([
  [FIRICH, 'cd5220', '1b2a02'],
  [FIRICH, 'epson', '1f5802'],
  [FIRICH, 'dsp800', '0401413217'],
  [POS90, 'dsp800', '0401410217'],
  [POS90, 'logic-controls', '0440'],
])('brightness 2 on %s in %s lasts until power-off', (model, commandSet, hex) => {
  const plan = store(model, { commandSet, settings: { brightness: 2 } })
  expect(stepHex(plan.steps.at(-1))).toBe(hex)
  expect(warningsOf(plan)).toMatch(/until power-off/)
})

test.each([
  [POSUA, { baud: 57600 }, /cannot be set to 57600.*300, 600/],
  [POSUA, { parity: 'mark' }, /none, even, odd/],
  [POSUA, { brightness: 2 }, /no command for brightness/],
  [FIRICH, { baud: 4800 }, /9600, 19200/],
  [FIRICH, { parity: 'even' }, /without parity only/],
  [FIRICH, { usbMode: 'hid' }, /no USB modes/],
  [POS90, { baud: 19200 }, /no published command or DIP switch/],
  [POS90, { charset: 'germany' }, /no published command or DIP switch/],
  [LCD, { cursor: 'blinking-block' }, /off, underline/],
])('%s refuses %j', (model, settings, message) => expect(() => store(model, { settings })).toThrow(message))

test.each([FIRICH, POS90, LCD])('no 02 05 frame is ever planned for %s', (model) => {
  expect(() => planJob({ kind: 'erase', target: { model }, lines: 'both' })).toThrow(/no command that erases/)
  expect(() => planJob({ kind: 'demo', target: { model } })).toThrow(/no demo/)
})
