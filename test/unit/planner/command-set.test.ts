import { describe, expect, test } from 'vitest'
import { decode } from '../../../shared/emulator/decode'
import { dialectOf } from '../../../shared/models/dialect'
import { planJob } from '../../../shared/planner/plan-job'
import { rehearse } from '../../../shared/planner/preview'
import { screenOf } from '../../support/emulator'
import {
  atPowerOn,
  declared,
  displayAfter,
  hexOf,
  manualOf,
  show,
  store,
  storedSteps,
  warningsOf,
} from '../../support/plans'
import { FIRICH, POSUA, padLines, profile } from '../../support/profiles'

const CD7220 = 'partner-cd7220'
const CD5220 = 'partner-cd5220'
const HEART = { code: 0xa0, char: '♥', rows: ['.#.#.', '#####', '#####', '#####', '.###.', '..#..', '.....'] }
const line = (text) => Buffer.from(text.padEnd(20)).toString('hex')
/** From section 5.3 of the CD-7220's manual. */
const SET_CODES = {
  dsp800: 30,
  epson: 31,
  adm788: 32,
  aedex: 34,
  'utc-enhanced': 35,
  'utc-standard': 36,
  cd5220: 37,
}
const SETS = Object.keys(SET_CODES)

describe('the CD-7220', () => {
  test('stores the command set first and the connection settings last', () => {
    const settings = { commandSet: 'epson', charset: 'germany', baud: 19200, parity: 'even' }
    expect(storedSteps(store(CD7220, { welcome: ['Hello'], settings }))).toEqual([
      ['0205433103', 200],
      ['0205533203', 80],
      [`02054c31${line('Hello')}03`, 200],
      [`02054c32${line('')}03`, 200],
      ['0205423703', 80],
      ['0205503303', 80],
    ])
  })

  test.each(SETS.flatMap((from) => SETS.map((to) => [from, to])))(
    'goes from %s to %s, and writes in that',
    (from, to) => {
      const target = { model: CD7220, commandSet: from }
      const plan = store(CD7220, {
        ...target,
        welcome: ['Hello'],
        screen: ['Tea', '2.40'],
        settings: { commandSet: to },
      })
      expect(
        plan.steps
          .filter((step) => step.newCommandSet)
          .map((step) => [hexOf({ steps: [step] }), step.newCommandSet]),
      ).toEqual([[`020543${SET_CODES[to]}03`, to]])
      const display = displayAfter(target, plan, { before: from === 'cd5220' ? '1b3d01' : '' })
      expect(screenOf(display)).toBe('Tea|2.40')
      display.powerCycle()
      expect([display.dialect.set.id, screenOf(display)]).toEqual([to, 'Hello|'])
      // The same profile once more, now that its `commandSet` is out of date.
      expect(screenOf(displayAfter({ model: CD7220, commandSet: to }, plan))).toBe('Tea|2.40')
    },
  )

  test('has the features of the new command set, and no longer those of the old', () => {
    const layers = { layers: [['One']], settings: { commandSet: 'dsp800' } }
    expect(hexOf(store(CD7220, layers))).toMatch(/0205433003.*0401533117/)
    expect(() => store(CD7220, { marquee: { text: 'Sale' }, settings: { commandSet: 'adm788' } })).toThrow(
      /In the ADM788 command set.*scrolling text\. Store one of these command sets/,
    )
  })

  test('stores user characters before it leaves the only command set that can', () => {
    const plan = store(CD7220, {
      welcome: ['I ♥ tea'],
      glyphs: [HEART],
      settings: { commandSet: 'epson', baud: 4800 },
    })
    expect(hexOf(plan)).toMatch(/1b3d031b73011b3d02.*0205533f03.*02054331030205423103$/)
    expect(atPowerOn({ model: CD7220 }, plan).dots[2].slice(0, 2)).toEqual([0b01010, 0b11111])
  })

  test('never rests a welcome message on user characters that would be lost', () => {
    const inEpson = { commandSet: 'epson', missing: 'draw' }
    expect(() => store(CD7220, { ...inEpson, welcome: ['♥'], glyphs: [HEART] })).toThrow(
      /cannot store user characters.*Store this command set.*\(cd5220\)/,
    )
    const plan = store(CD7220, { ...inEpson, welcome: ['Чай'] }, declared('usa'))
    expect(atPowerOn({ model: CD7220, commandSet: 'epson' }, plan).lines).toEqual(padLines('Чай', ''))
  })

  test('says that its welcome message is assumed to show, and asks for a check', () => {
    const plan = store(CD7220, { welcome: ['Hello'] })
    expect(warningsOf(plan)).toMatch(/We assume that the display shows this text at power-on/)
    expect(manualOf(plan)).toMatch(/switch the display off and on/)
  })

  test.each([
    ['both', [1, 2]],
    ['lower', [2]],
  ])('erases %s by storing spaces, never by resetting its EEPROM', (lines, rows) => {
    const plan = planJob({ kind: 'erase', target: { model: CD7220 }, lines })
    expect(storedSteps(plan)).toEqual(rows.map((row) => [`02054c3${row}${line('')}03`, 200]))
  })

  test('has no € of its own', () => expect(() => show({ model: CD7220 }, ['€'])).toThrow(/cannot be shown/))

  test('a tester’s own bytes are followed into another command set', () => {
    const chunks = [{ bytes: Uint8Array.of(2, 5, 0x43, 0x34, 3), waitMs: 0 }]
    expect(planJob({ kind: 'raw', target: { model: CD7220 }, chunks }).steps[0].newCommandSet).toBe('aedex')
  })

  test('showing text never changes the command set', () => {
    const job = {
      kind: 'show',
      profile: profile(CD7220, { screen: ['Hi'], settings: { commandSet: 'epson' } }),
    }
    expect(rehearse(job).dialect.set.id).toBe('cd5220')
  })
})

describe('the P07303', () => {
  test('changes to ESC/POS, and says that there is no way back', () => {
    const plan = store('p07303', { commandSet: 'pos7300', screen: ['Hi'], settings: { commandSet: 'epson' } })
    expect(hexOf(plan)).toMatch(/^0c0205433103.*1f240101/)
    expect(warningsOf(plan)).toMatch(/No command is known that changes P07303 back to the POS7300/)
  })

  test('refuses any other command set', () => {
    expect(() => store('p07303', { settings: { commandSet: 'cd5220' } })).toThrow(
      /No way is known .* “CD5220.*Epson \(epson\)/,
    )
  })
})

describe('DIP switches', () => {
  test.each([
    [FIRICH, 'epson', 'SW2 Off, SW3 On'],
    [CD5220, 'adm788', 'SW6 On, SW7 Off, SW8 On'],
  ])(
    '%s gets a picture for %s, and text in the command set that it still has',
    (model, commandSet, switches) => {
      const plan = store(model, { screen: ['Hi'], settings: { commandSet } })
      expect(plan.manual.map((step) => step.switches)).toEqual([{ commandSet }])
      expect(manualOf(plan)).toContain(switches)
      expect(hexOf(plan)).toBe(hexOf(store(model, { screen: ['Hi'] })))
    },
  )

  test('Firich’s welcome message is lost in another command set, and the plan says so', () => {
    expect(warningsOf(store(FIRICH, { welcome: ['Hi'], settings: { commandSet: 'epson' } }))).toMatch(
      /does not show its welcome message/,
    )
  })
})

test.each([
  ['hp-ld220', /VFD_Setup\.exe/],
  ['pos90-vfd', /no published command that stores its command set/],
  [POSUA, /all its command sets at once/],
  ['generic-escpos', /only one command set/],
])('%s refuses another command set, and takes the one that it has', (model, reason) => {
  expect(() => store(model, { settings: { commandSet: 'dsp800' } })).toThrow(reason)
  expect(store(model, { settings: { commandSet: dialectOf({ model }).set.id } }).steps).toEqual([])
})

describe('the CD5220', () => {
  test('shows € in ESC/POS', () => {
    const target = { model: CD5220, commandSet: 'epson' }
    const plan = show(target, ['5 €'])
    expect(hexOf(plan)).toMatch(/1b74(13.*3520d5|10.*352080)/)
    expect(screenOf(displayAfter(target, plan))).toBe('5 €|')
  })

  test('stores and plays five layers in DSP800, and says that they may not last', () => {
    const layers = [['1'], ['2'], ['3'], ['4'], ['5']]
    const plan = store(CD5220, { commandSet: 'dsp800', layers, animation: { layers: [1, 5], effect: 2 } })
    expect(hexOf(plan)).toMatch(/^04013d3217.*0401533117.*0401533517.*040144413217$/)
    expect(warningsOf(plan)).toMatch(/does not say whether .* keeps its layers/)
  })

  test('scrolls at most 40 characters in UTC enhanced', () => {
    const scrolling = (length) => ({ commandSet: 'utc-enhanced', marquee: { text: 'x'.repeat(length) } })
    const events = decode(
      dialectOf({ model: CD5220, commandSet: 'utc-enhanced' }),
      Buffer.from(hexOf(store(CD5220, scrolling(40))), 'hex'),
    )
    expect(events.filter(({ fault }) => fault)).toEqual([])
    expect(() => store(CD5220, scrolling(41))).toThrow(/too long/)
  })
})
