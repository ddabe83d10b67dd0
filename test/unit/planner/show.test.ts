import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { optionsOf } from '../../../shared/commands/arguments'
import { decode } from '../../../shared/emulator/decode'
import { dialectOf } from '../../../shared/models/dialect'
import { changesSince } from '../../../shared/planner/repeat'
import {
  EVERY_TARGET,
  displayAfter,
  hexOf,
  show,
  store,
  storedSteps,
  warningsOf,
  remembered,
} from '../../support/plans'
import { FIRICH, HEART, POS90, POSUA, padLines } from '../../support/profiles'

const FULL = ['Coffee #1     $ 2.40', '!#1 Total @     2.40']

/** Any whole command of the dialect, with arguments in range. */
function anyCommand(dialect) {
  const bytesFor = (part) => {
    if (part.kind === 'literal') return fc.constant([part.byte])
    if (part.kind === 'byte') return fc.constantFrom(...optionsOf(part).map(({ byte }) => [byte]))
    if (part.kind === 'digits') return fc.constant([0x31, 0x32])
    return fc.constant(part.terminator ? [0x58, 0x59, part.terminator] : new Array(part.max).fill(0x58))
  }
  // An unknown Aedex attention code cannot be undone, nor the two stored states that the P07303's tests below have.
  const isForGood = ({ op, stored }) =>
    (op === 'attention' && dialect.set.id === 'aedex') ||
    (op === 'national' && stored) ||
    // Nor a stored character set, where no command selects another.
    (op === 'storeCharset' && !dialect.has('national'))
  const leavesSet = ({ op, fixed }) => op === 'storeCommandSet' && fixed.to !== dialect.set.id
  const rows = dialect.commands.filter(
    (row) => row.op !== 'defineGlyphs' && !isForGood(row) && !leavesSet(row),
  )
  const commands = fc
    .constantFrom(...rows)
    .chain((row) => fc.tuple(...row.parts.map(bytesFor)).map((parts) => [...row.prefix, ...parts.flat()]))
  const block = { op: 'defineGlyphs', first: 0x65, glyphs: [[31, 31, 31, 31, 31, 31, 31]] }
  return fc.oneof(
    { weight: 6, arbitrary: commands },
    fc.constant([0x58, 0x59, 0x5a]),
    fc.constant(dialect.can(block) ? dialect.encode(block).bytes : []),
  )
}

describe.each(EVERY_TARGET)('$model in $commandSet', (target) => {
  const dialect = dialectOf(target)
  const plan = show(target, FULL)

  test('sends only commands that it has, and none that is stored', () => {
    expect(decode(dialect, Buffer.from(hexOf(plan), 'hex')).filter(({ fault }) => fault)).toEqual([])
    expect(storedSteps(plan)).toEqual([])
  })

  test('draws two full lines, steady and dot for dot, from any earlier state', () => {
    const { dots } = displayAfter(target, plan).frame()
    fc.assert(
      fc.property(fc.array(anyCommand(dialect), { maxLength: 12 }), (commands) => {
        const display = displayAfter(target, plan, { before: Buffer.from(commands.flat()).toString('hex') })
        for (const time of ['rest', 777, 5432])
          expect(display.frame(time)).toMatchObject({ lines: FULL, dots, marks: [], annunciators: [] })
      }),
      { seed: 3, numRuns: 300 },
    )
  })

  test('mirrors a change, in at most 6 bytes (8 with decimal positions) where the cursor can be placed', () => {
    const changed = [FULL[0], FULL[1].replace('2.40', '2.49')]
    const update = changesSince(plan, show(target, changed), dialect)
    expect(displayAfter(target, update, { before: hexOf(plan) }).frame().lines).toEqual(changed)
    const isDecimal = dialect.row('moveTo')?.parts.some(({ kind }) => kind === 'digits')
    const limit = dialect.has('moveTo') || dialect.has('moveToCell') ? (isDecimal ? 8 : 6) : 24
    expect(hexOf(update).length / 2).toBeLessThanOrEqual(limit)
  })
})

test.each([FIRICH, POS90])('%s in Aedex gets past the attention code that LCDproc leaves', (model) => {
  const target = { model, commandSet: 'aedex' }
  expect(displayAfter(target, show(target, ['Hi']), { before: '21 23 38 20 20 0d' }).frame().lines).toEqual(
    padLines('Hi'),
  )
})

describe.each(['epson', 'cd5220', 'pos7300'])('a P07303 in %s', (commandSet) => {
  const target = { model: 'p07303', commandSet }

  test('keeps a national set that a till stored, and the plan says which one it assumes', () => {
    const plan = show(target, ['a@b'])
    expect(displayAfter(target, plan, { before: '02 05 54 01 03' }).frame().lines).toEqual(padLines('aàb'))
    expect(warningsOf(plan)).toMatch(/we assume the character set USA/)
    expect(() => show(target, ['a@b'], {}, remembered('france'))).toThrow(/“@”/)
  })

  test('takes the default set’s plan once a till has stored ESC/POS', () => {
    const display = displayAfter(target, show({ model: 'p07303' }, FULL), { before: '02 05 43 31 03' })
    expect(display.frame().lines).toEqual(FULL)
  })
})

test('LD220 returns to overwrite mode after initialising, since only there does its cursor move', () => {
  const target = { model: POS90, commandSet: 'ld220' }
  const plan = show(target, ['Kasse #1', 'Åben'], {}, remembered('denmark-1'))
  expect(hexOf(plan)).toContain('1b401b455834')
  expect(displayAfter(target, plan, { charset: 'denmark-1' }).frame().lines).toEqual(
    padLines('Kasse #1', 'Åben'),
  )
})

test('a profile’s screen gets the page of its character set back, where no command selects that', () => {
  const plan = store(FIRICH, { screen: ['5 €'], settings: { charset: 'france' } })
  const display = displayAfter({ model: FIRICH }, plan, { before: '1b 63 52', charset: 'france' })
  expect(display.frame().lines).toEqual(padLines('5 €'))
})

describe('user characters', () => {
  const glyphs = [{ code: 160, char: '♥', rows: HEART }]

  test('go to RAM on Firich', () => {
    const plan = show({ model: FIRICH }, ['♥'], { glyphs })
    expect(hexOf(plan)).toMatch(/1b2601a0a0.*1b2501/)
    expect(storedSteps(plan)).toEqual([])
  })

  test('are refused on POSUA, where defining one writes EEPROM', () => {
    expect(() => show({ model: POSUA }, ['♥'], { glyphs })).toThrow(
      /stores every user character in its EEPROM/,
    )
    expect(() => show({ model: POSUA }, ['₴'], { missing: 'draw' })).toThrow(
      /stores every user character in its EEPROM/,
    )
  })

  test('are shown on POSUA where two writes drew one character at two codes', () => {
    const dots = [10, 31, 31, 31, 14, 4, 0]
    const storedGlyphs = [0xb0, 0xb1].map((code) => ({ code, char: '₴', dots }))
    expect(hexOf(show({ model: POSUA }, ['₴'], { missing: 'draw' }, { storedGlyphs }))).toContain(
      '1b25010cb0',
    )
  })

  test.each(['epson', 'cd5220', 'ld220'])(
    'left in the RAM of POS90 in %s do not hide the text',
    (commandSet) => {
      const target = { model: POS90, commandSet }
      const before = hexOf(show(target, ['e'], { glyphs: [{ code: 0x65, char: 'e', rows: HEART }] }))
      const showing = (text) => show(target, [text, 'ok'], { missing: 'draw' })
      expect(displayAfter(target, showing('₴ tea'), { before }).frame().lines).toEqual(
        padLines('\ufffd tea', 'ok'),
      )

      const typed = changesSince(showing('₴ t'), showing('₴ te'), dialectOf(target))
      expect(displayAfter(target, typed, { before: before + hexOf(showing('₴ t')) }).frame().lines).toEqual(
        padLines('\ufffd te', 'ok'),
      )
    },
  )

  test('are used on POSUA once they are known to be stored', () => {
    const storedGlyphs = [{ code: 160, char: '♥', dots: [10, 31, 31, 31, 14, 4, 0] }]
    const plan = show({ model: POSUA }, ['♥'], { glyphs }, { storedGlyphs })
    expect(hexOf(plan)).toContain('1b25010ca0')
    expect(storedSteps(plan)).toEqual([])
  })
})
