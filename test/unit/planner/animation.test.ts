import { describe, expect, test } from 'vitest'
import { planJob } from '../../../shared/planner/plan-job'
import { displayAfter, hexOf, stepHex, store, storedSteps, warningsOf } from '../../support/plans'
import { FIRICH, LCD, POS90, POSUA, ascii, padLines, profile } from '../../support/profiles'

const layers = [null, ['Two', 'b'], ['Three', 'c']]
const lastStep = (plan) => stepHex(plan.steps.at(-1))

describe('layers', () => {
  test('each is drawn whole and stored, and null leaves one alone', () => {
    const screen = (upper, lower) => `0c${ascii(upper.padEnd(20) + lower.padEnd(20))}`
    expect(storedSteps(store(POSUA, { layers }))).toEqual([
      [`${screen('Two', 'b')}1b5332`, 200],
      [`${screen('Three', 'c')}1b5333`, 200],
    ])
  })

  test('storing one neither plays nor disturbs another', () => {
    const first = store(FIRICH, { welcome: ['Hello'], layers })
    const second = store(FIRICH, { layers: [null, ['New']] })
    const before = displayAfter({ model: FIRICH }, first).eeprom.layers
    const after = displayAfter({ model: FIRICH }, second, { before: `${hexOf(first)}1b440731` })
    expect(after.eeprom.layers).toEqual({ ...before, 2: [...Buffer.from('New'.padEnd(40))] })
    expect(after.isMoving(0)).toBe(false)
  })

  test.each([
    [POSUA, 'cd5220', { layers: [2, 3], periodMs: 2500 }, '1b440632'],
    [POSUA, 'cd5220', { layers: [1, 5], periodMs: 12750 }, '1b4411ff'],
    [POSUA, 'dsp800', { layers: [2], periodMs: 50 }, '040144020117'],
    [FIRICH, 'cd5220', { layers: [1, 3], effect: 3 }, '1b440533'],
    [FIRICH, 'dsp800', { layers: [2, 3], effect: 2 }, '040144063217'],
    [POS90, 'dsp800', { layers: [3] }, '040144033117'],
  ])('%s in %s plays %j', (model, commandSet, animation, hex) => {
    expect(lastStep(store(model, { commandSet, layers, animation }))).toBe(hex)
  })

  test('POS90 numbers its layers from 01', () => {
    expect(hexOf(store(POS90, { commandSet: 'dsp800', layers }))).toMatch(/0401530217.*0401530317/)
  })

  test('the emulator plays the planned bytes', () => {
    const plan = store(POSUA, { layers, animation: { layers: [2, 3], periodMs: 1000 } })
    const display = displayAfter({ model: POSUA }, plan)
    expect([0, 1000, 2000].map((time) => display.frame(time).lines[0].trim())).toEqual([
      'Two',
      'Three',
      'Two',
    ])
    expect(warningsOf(plan)).toMatch(/not known whether the animation starts again after power-on/)
  })

  test('starting again stores nothing', () => {
    const rest = {
      layers,
      animation: { layers: [2] },
      missing: 'draw',
      welcome: ['₴'],
      settings: { baud: 19200 },
    }
    const plan = planJob({ kind: 'play', profile: profile(POSUA, rest) })
    expect(storedSteps(plan)).toEqual([])
    expect(lastStep(plan)).toBe('1b440232')
  })

  test('Firich takes the same text as welcome message and layer 1, and stores it once', () => {
    expect(storedSteps(store(FIRICH, { welcome: ['Hi'], layers: [['Hi ', '']] }))).toHaveLength(1)
  })
})

describe('scrolling and blinking', () => {
  test.each([
    [FIRICH, 'cd5220', { marquee: { text: 'Sale' } }, '1b514453616c650d'],
    [FIRICH, 'aedex', { marquee: { text: 'Sale', once: true } }, '21233653616c650d'],
    [POS90, 'utc-enhanced', { marquee: { text: 'Sale' } }, '1b754453616c650d'],
    [POS90, 'epson', { screen: ['Hi'], blinkMs: 500 }, '1f450a'],
    [FIRICH, 'dsp800', { screen: ['Hi'], blinkMs: 100 }, '0401460217'],
    [POS90, 'adm788', { screen: ['Hi'], blinkMs: 500 }, '11011102'],
  ])('%s in %s: %j', (model, commandSet, rest, hex) =>
    expect(lastStep(store(model, { commandSet, ...rest }))).toBe(hex),
  )

  test('the lower line stays while the upper one scrolls', () => {
    const plan = store(POS90, { commandSet: 'ld220', screen: ['', 'Stays'], marquee: { text: 'Sale' } })
    expect(displayAfter({ model: POS90, commandSet: 'ld220' }, plan).frame(250).lines).toEqual(
      padLines('ale                S', 'Stays'),
    )
  })

  test.each([
    [FIRICH, 'cd5220', 20],
    [FIRICH, 'aedex', 40],
    [POS90, 'cd5220', 39],
    [POS90, 'aedex', 45],
  ])('%s in %s scrolls at most %i', (model, commandSet, most) => {
    expect(hexOf(store(model, { commandSet, marquee: { text: 'x'.repeat(most) } }))).toContain(
      '78'.repeat(most),
    )
    expect(() => store(model, { commandSet, marquee: { text: 'x'.repeat(most + 1) } })).toThrow(/too long/)
  })
})

test.each([
  [FIRICH, { welcome: ['Hi'], layers: [['Other']] }, /layer 1 is the welcome message/],
  [POSUA, { layers: [null, null, null, null, null, ['Six']] }, /no layer 6/],
  [POSUA, { animation: { layers: [6] } }, /no layer 6/],
  [POSUA, { animation: { layers: [1], periodMs: 70 } }, /multiple of 50 from 50 to 12750/],
  [POSUA, { animation: { layers: [1], periodMs: 0 } }, /multiple of 50/],
  [POSUA, { animation: { layers: [1], effect: 1 } }, /Use “periodMs”/],
  [FIRICH, { animation: { layers: [1], periodMs: 500 } }, /Use “effect”/],
  [POS90, { layers }, /this command set: DSP800 \(dsp800\)/],
  [POS90, { commandSet: 'dsp800', animation: { layers: [1, 2] } }, /one layer at a time/],
  [LCD, { marquee: { text: 'x' } }, /no command for scrolling/],
  [POSUA, { marquee: { text: 'x' }, blinkMs: 500 }, /Keep one/],
  [POSUA, { marquee: { text: 'x', once: true } }, /only scroll continuously/],
])('%s refuses %j', (model, rest, message) => expect(() => store(model, rest)).toThrow(message))
