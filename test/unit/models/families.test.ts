import { describe, expect, test } from 'vitest'
import { syntaxOf } from '../../../shared/commands/describe'
import { decode } from '../../../shared/emulator/decode'
import { perform } from '../../../shared/emulator/perform'
import { fontGlyph } from '../../../shared/display/font/font'
import { pageCharacter, trustedCodes } from '../../../shared/display/text/code-pages'
import { capabilitiesOf } from '../../../shared/models/capabilities'
import { dialectOf } from '../../../shared/models/dialect'
import { describeDipPositions, dipMeaning, dipPositions } from '../../../shared/models/dip-switches'
import { MODELS, findModel } from '../../../shared/models/registry'
import { english } from '../../../shared/support/messages/english'
import { sendableCommands } from '../../../shared/traffic/command-form'
import { artOf, bytes, dialectNamed, display, screenOf } from '../../support/emulator'
import {
  EVERY_TARGET,
  displayAfter,
  hexOf,
  manualOf,
  show,
  stepHex,
  store,
  storedSteps,
  warningsOf,
  remembered,
} from '../../support/plans'
import { padLines } from '../../support/profiles'
import { F } from '../commands/cases/case'

const hex = (script) => Buffer.from(bytes(script)).toString('hex')
const letterF = (code, char = '★') => ({ code, char, rows: F.art.split(' ') })
const positionsOf = (digits) => Array.from(digits, (digit) => digit === '1')

describe.each(EVERY_TARGET)('$model in $commandSet', (target) => {
  const dialect = dialectOf(target)
  const { pages, glyphCodes, marqueeLength } = capabilitiesOf(dialect)

  function screenAfter(plan) {
    const events = decode(dialect, Buffer.from(hexOf(plan), 'hex'))
    const unmeant = events.filter(
      ({ fault, command }) => fault ?? (command?.receiveOnly && command.op !== 'undocumented'),
    )
    expect(unmeant).toEqual([])
    return displayAfter(target, plan)
  }

  test('shows a full line and a short one', () => {
    const lines = ['Fresh bread daily 8h', 'Total 4.50']
    expect(screenAfter(show(target, lines)).frame().lines).toEqual(padLines(...lines))
  })

  test.each(pages.filter((page) => page !== 'unknown'))('shows the last letters of page %s', (page) => {
    const letters = trustedCodes(page).map((code) => pageCharacter(page, code))
    const text = letters
      .filter((char) => /\p{L}/u.test(char))
      .slice(-20)
      .join('')
    expect(screenAfter(show(target, [text])).frame().lines).toEqual(padLines(text))
  })

  if (glyphCodes.length > 0)
    test('shows a user character the right way round, among text', () => {
      const glyphs = [letterF(glyphCodes.at(-1))]
      const emulator = screenAfter(store(target.model, { ...target, screen: ['★ Tea', '2 ★'], glyphs }))
      expect(screenOf(emulator)).toBe('\ufffd Tea|2 \ufffd')
      expect(artOf(emulator, 22)).toContain(F.art)
    })

  if (marqueeLength > 0)
    test('scrolls text', () => {
      const plan = store(target.model, { ...target, marquee: { text: 'Fresh bread' } })
      expect(screenOf(screenAfter(plan), 500)).toMatch(/^esh bread/)
    })
})

describe.each([
  ['generic-escpos', 'epson'],
  ['generic-cd5220', 'cd5220'],
])('%s', (model, commandSet) => {
  const rows = sendableCommands(dialectOf({ model }))
  const others = MODELS.filter(({ commandSets }) => commandSets.some(({ id }) => id === commandSet))

  /** Another page will do if it differs only at codes that the generic model calls disputed. */
  const meansSame = (field, ours, theirs) =>
    field === 'page'
      ? trustedCodes(ours)
          .filter((code) => !dialectOf({ model }).disputedCodes(ours).includes(code))
          .every((code) => pageCharacter(ours, code) === pageCharacter(theirs, code))
      : ours === theirs

  test.each(others.map(({ id }) => id))('sends only what %s has too, with the same meaning', (other) => {
    const theirs = sendableCommands(dialectOf({ model: other, commandSet }))
    const isShared = (row) =>
      theirs.some(
        (candidate) =>
          syntaxOf(candidate) === syntaxOf(row) &&
          JSON.stringify([candidate.op, candidate.fixed]) === JSON.stringify([row.op, row.fixed]) &&
          row.parts.every((part, index) =>
            (part.values ?? []).every(
              (value, byte) =>
                value === undefined || meansSame(part.field, value, candidate.parts[index].values[byte]),
            ),
          ),
      )
    expect(rows.filter((row) => !isShared(row)).map(syntaxOf)).toEqual([])
  })

  test('does not claim that the display lacks what it only does not send', () => {
    expect(() => store(model, { settings: { brightness: 2 } })).toThrow(/No command is known/)
  })

  test('stores nothing', () => {
    expect(rows.filter((row) => row.stored)).toEqual([])
    expect(() => store(model, { welcome: ['Hello'] })).toThrow(/no published command that stores/)
  })
})

describe('DIP switches', () => {
  const epson = findModel('epson-dm-d110')
  const partner = findModel('partner-cd5220')

  test.each([
    ['2400', '111'],
    ['4800', '011'],
    ['9600', '101'],
    ['19200', '001'],
    ['38400', '110'],
    ['57600', '010'],
    ['115200', '100'],
  ])('of the DM-D110 give %s baud as %s on switches 5–7', (baud, digits) => {
    expect(dipPositions(epson, { baud }).slice(4, 7)).toEqual(positionsOf(digits))
  })

  test.each([
    ['00001010', 'damaged bytes show as “?”; 8 data bits; parity: None; 9600 baud; no self-test'],
    ['00011010', 'damaged bytes show as “?”; 8 data bits; parity: None; 9600 baud; no self-test'],
    ['00101010', 'damaged bytes show as “?”; 8 data bits; parity: Odd; 9600 baud; no self-test'],
    [
      '11110011',
      'damaged bytes are dropped; 7 data bits, though this program sends 8; parity: Even; 19200 baud; self-test at power-on',
    ],
  ])('of the DM-D110 at %s mean: %s', (digits, meaning) => {
    expect(english(describeDipPositions(epson, positionsOf(digits)))).toBe(`These mean: ${meaning}.`)
  })

  test('of the DM-D110 are asked for in place of commands', () => {
    const plan = store(epson.id, { settings: { baud: 19200, parity: 'even' } })
    expect(plan.steps).toEqual([])
    expect(manualOf(plan)).toMatch(/SW5 Off, SW6 Off, SW7 On[^]*SW3 On, SW4 On/)
  })

  test('of the CD5220 count the character set from SW2 up', () => {
    const sets =
      'usa france germany uk denmark-1 sweden italy spain japan norway denmark-2 slavonic russia - - user'
    const at = (number) =>
      dipMeaning(partner, [false, ...[1, 2, 4, 8].map((bit) => (number & bit) > 0)]).charset ?? '-'
    expect(Array.from({ length: 16 }, (_, number) => at(number)).join(' ')).toBe(sets)
  })

  test.each([
    ['000', 'cd5220'],
    ['100', 'utc-standard'],
    ['010', 'utc-enhanced'],
    ['110', 'aedex'],
    ['001', undefined],
    ['101', 'adm788'],
    ['011', 'epson'],
    ['111', 'dsp800'],
  ])('of the CD5220 at %s on switches 6–8 give %s', (digits, commandSet) => {
    expect(dipMeaning(partner, positionsOf(`10000${digits}`))).toEqual({
      baud: '4800',
      charset: 'usa',
      commandSet,
    })
  })
})

describe('P07303', () => {
  test('gets its own baud and parity codes, and the host does not follow', () => {
    const plan = store('p07303', {
      screen: ['Hi'],
      blinkMs: 500,
      commandSet: 'pos7300',
      settings: { baud: 19200, parity: 'none' },
    })
    expect(storedSteps(plan)).toEqual([
      ['0205503003', 200],
      ['0205423203', 200],
    ])
    expect(plan.steps.at(-1).possibleLine).toEqual({ baud: 19200 })
    expect(plan.steps.filter((step) => step.newLine)).toEqual([])
    expect(manualOf(plan)).toMatch(/off and on/)
  })

  test.each([
    { welcome: ['Hello'] },
    { settings: { charset: 'france' } },
    { settings: { parity: 'odd' } },
    { settings: { baud: 2400 } },
  ])('refuses %j, for which only a guess could be sent', (asked) => {
    expect(() => store('p07303', asked)).toThrow(/P07303/)
  })

  test('is not advised another command set, where none can leave the stored national set', () => {
    expect(() => show({ model: 'p07303' }, ['@'], {}, remembered('france'))).toThrow(
      /came with the character set “USA” \(usa\)/,
    )
  })

  test('keeps its baud rate until it is restarted', () => {
    const emulator = display('p07303/epson', '02 05 42 33 03')
    expect(emulator.eeprom.line.baud).toBe(9600)
    emulator.powerCycle()
    expect(emulator.eeprom.line.baud).toBe(38400)
  })
})

test.each(['generic-cd5220/cd5220', 'p07303/cd5220'])(
  '%s reads the usual commands that it never sends',
  (name) => {
    const script = '"old" 1B 40 1B 3D 02 1B 5F 00 1B 2A 04 1B 66 41 1B 63 41 "Tea" 1B 6C 05 02 "2.40"'
    expect(screenOf(display(name, script))).toBe('Tea|    2.40')
  },
)

test('a Partner CD5220’s plan says that the memory for user characters is an option', () => {
  const glyphs = [letterF(0xa0)]
  expect(warningsOf(store('partner-cd5220', { glyphs }))).toMatch(/only if it has the optional memory/)
  expect(warningsOf(show({ model: 'partner-cd5220' }, ['★'], { glyphs }))).not.toMatch(/optional/)
})

describe('Logic Controls LD9000', () => {
  const target = { model: 'logic-controls-ld9000' }

  test('gets its own page back, or the plan says that it cannot', () => {
    const still = show(target, ['5 Ø'])
    expect([hexOf(still).slice(-6), warningsOf(still)]).toEqual(['1b2500', ''])
    const scrolling = store(target.model, { marquee: { text: '5 Ø' } })
    expect(warningsOf(scrolling)).toMatch(/stays on code page 850/)
  })

  // Without the page command, a unit would read 03, 04 and 05 as commands that take the next bytes.
  test.each([
    ['5 €', 'refuse'],
    ['5 €', 'replace'],
    ['Ø π', 'refuse'],
    ['È ∞', 'refuse'],
  ])('shows %s under “%s” without selecting page 3, 4 or 5', (text, missing) => {
    const plan = show(target, [text], { missing })
    const pages = decode(dialectOf(target), Buffer.from(hexOf(plan), 'hex'))
      .filter(({ action }) => action?.op === 'page')
      .map(({ bytes }) => bytes[2])
    expect(pages.filter((page) => [3, 4, 5].includes(page))).toEqual([])
    const { dots } = displayAfter(target, plan).frame()
    expect(dots.slice(0, 3).map((rows) => rows.slice(0, 7))).toEqual(
      [...text].map((char) => fontGlyph(char).slice(0, 7)),
    )
  })

  test('draws no other character without being asked', () => {
    expect(() => show(target, ['€ ж'])).toThrow(/“ж”/)
  })

  test('gets normal mode and no cursor after its reset, whose defaults no source gives', () => {
    expect(hexOf(show({ model: 'logic-controls-ld9000' }, ['Hi']))).toContain(hex('1F 11 14 10 00 "Hi"'))
  })
})

describe('HP LD220', () => {
  test('gets all user characters in one definition, and the text between their codes stays', () => {
    const target = { model: 'hp-ld220' }
    const plan = show(target, ['★B♥'], { glyphs: [letterF(0x41), letterF(0x43, '♥')] })
    expect(hexOf(plan).match(/1b2601/g)).toHaveLength(1)
    expect(hexOf(plan)).toContain(hex(`1B 26 01 41 43 ${F.bit0OnTop} 7F 49 49 49 36 ${F.bit0OnTop}`))
    expect(screenOf(displayAfter(target, plan))).toBe('\ufffdB\ufffd|')
  })
})

describe('Wincor BA63', () => {
  test.each([
    ['1B "[02;003H" "X"', '|  X'],
    [`1B "[${'0'.repeat(40)}2;20H" "X"`, `|${' '.repeat(19)}X`],
    ['"A" 1B "[3;1H" 1B "[1;21H" 1B "[1;0H" 1B "[1;99999999999999999999H" "B"', 'AB|'],
    ['"A" 1B "[2;" 1B "[2;1H" "B"', 'A|B'],
    [`"${'A'.repeat(20)}" 0D 0A "${'b'.repeat(20)}"`, `${'A'.repeat(20)}|${'b'.repeat(20)}`],
    [`"${'A'.repeat(20)}" 1B "[0K"`, `${'A'.repeat(20)}|`],
    ['"one" 0D 0A "two" 0D 0A "three"', 'two|three'],
    ['08 "A" 0D 0A 08 "B"', 'A|B'],
  ])('shows %s as %s', (script, screen) => {
    expect(screenOf(display('wincor/wincor', script))).toBe(screen)
  })

  test('does not hold a run of digits without end', () => {
    expect(display('wincor/wincor', `1B "[${'1'.repeat(5000)}"`).heldBytes).toBe(0)
  })

  test('never relies on a national set and a page together, since one command selects both', () => {
    expect(hexOf(show({ model: 'wincor-ba63' }, ['Café']))).not.toMatch(/1b520[1-9a-c]/)
    expect(() => show({ model: 'wincor-ba63' }, ['é ж'])).toThrow(/“[éж]”/)
  })

  test('gets the code page first, and then the national set', () => {
    expect(hexOf(show({ model: 'wincor-ba63' }, ['Чай @']))).toContain(hex('1B 52 35 1B 52 00'))
  })

  test('says that Hebrew is not turned round', () => {
    expect(warningsOf(show({ model: 'wincor-ba63' }, ['\u05e9\u05dc']))).toMatch(
      /always writes from left to right/,
    )
  })
})

describe('IBM SurePOS', () => {
  test.each(['logic-controls', 'ibm'])('in %s is left with both lines and no cursor', (commandSet) => {
    const target = { model: 'ibm-surepos', commandSet }
    const lines = ['A'.repeat(20), 'b'.repeat(20)]
    const emulator = displayAfter(target, show(target, lines))
    expect([emulator.frame().lines, emulator.ram.cursorShape]).toEqual([lines, 'off'])
  })

  test('in IBM mode starts as the driver that ran on a display does', () => {
    const plan = show({ model: 'ibm-surepos', commandSet: 'ibm' }, ['Hi', 'b'.repeat(20)])
    expect([hexOf(plan), warningsOf(plan)]).toEqual([expect.stringContaining(hex('1F 00 01 11')), ''])
  })

  test('returns to Logic Controls mode at a reset, and keeps IBM mode’s user characters', () => {
    expect(screenOf(display('ibm-surepos/ibm', '1F 02 02 D5'))).toBe('╒|')
    expect(screenOf(display('ibm-surepos/ibm', '1F 00 01 02 02 D5'))).toBe('€|')
    const kept = display('ibm-surepos/ibm', '03 15 F8 08 08 78 08 08 08 00 1F 00 01 15')
    expect(artOf(kept)).toBe(F.art)
  })

  test('in Logic Controls mode keeps off the last cell, or says that the mode is untested', () => {
    const target = { model: 'ibm-surepos' }
    expect(hexOf(show(target, ['', 'b'.repeat(19)]))).toContain(hex(`10 14 "${'b'.repeat(19)}" 14`))
    const untested = /Logic Controls command set is untested.* choose the IBM command set/
    expect(warningsOf(show(target, ['', 'b'.repeat(20)]))).toMatch(untested)
    expect(warningsOf(show(target, ['★'], { glyphs: [letterF(0x41)] }))).toMatch(untested)
  })

  test('holds one user character in Logic Controls mode', () => {
    const glyphs = [letterF(0x41), letterF(0x42, '♥')]
    expect(() => show({ model: 'ibm-surepos' }, ['★♥'], { glyphs })).toThrow(/IBM SurePOS/)
  })

  test('refuses to scroll a user character, whose code would be a command', () => {
    const asked = { commandSet: 'ibm', marquee: { text: '★' }, glyphs: [letterF(0x15)] }
    expect(() => store('ibm-surepos', asked)).toThrow(/cannot scroll user characters/)
  })
})

describe('Posiflex', () => {
  test('reads the rouble sign of a real program, whatever its unused bits', () => {
    const emulator = display('posiflex/epson', '1B 26 A0 4E CA 27 9E C0 1B 25 01 A0')
    expect(artOf(emulator)).toBe('.###. .#..# .#..# ####. .#... ####. .#...')
  })

  test('gets each user character just before it is shown, with the driver’s order and pauses', () => {
    const glyphs = [letterF(0xa0), letterF(0xa1, '♥')]
    const { steps } = show({ model: 'posiflex-pd2600' }, ['★♥★'], { glyphs })
    const sent = steps.map((step) => stepHex(step) + (step.waitMs >= 50 ? '|' : '')).join('')
    const once = (code) => `1b26${code}${hex(F.packed)}|1b2501|${code}|`
    expect(sent).toContain(once('a0') + once('a1') + once('a0'))
  })

  test('says that nobody knows how many user characters it holds', () => {
    const plan = store('posiflex-pd2600', { glyphs: [letterF(0xa0), letterF(0xa1, '♥')] })
    expect(warningsOf(plan)).toMatch(/No source says how many user characters/)
  })
})

test('an erase that resets nothing leaves the baud rate alone', () => {
  const posua = dialectNamed('posua/cd5220')
  const erase = posua.row('erase')
  const lineAfter = (command) => {
    const emulator = display('posua/cd5220', '02 05 42 37 03')
    perform(
      { dialect: posua, eeprom: emulator.eeprom, ram: emulator.ram, now: 0 },
      { op: 'erase', lines: 'both' },
      command,
    )
    return emulator.eeprom.line.baud
  }
  expect([lineAfter(erase), lineAfter({ ...erase, resets: undefined })]).toEqual([9600, 19200])
})
