import { describe, expect, it } from 'vitest'
import { Emulator } from '../../../shared/emulator/emulator'
import { dialectOf } from '../../../shared/models/dialect'
import { artOf, bytes, dialectNamed, display, observe, screenOf } from '../../support/emulator'
import { F } from '../commands/cases/case'

const FIRICH_F = `1B 26 01 41 41 05 ${F.bit6OnTop}`
const POSUA_F = `1B 26 01 41 41 05 ${F.bit0OnTop}`
const UPSIDE_DOWN = F.art.split(' ').reverse().join(' ')

function restarted(emulator, sent = '') {
  emulator.powerCycle()
  emulator.write(bytes(sent))
  return emulator
}

describe('user characters', () => {
  it('draws the euro sign of the Czech manual', () => {
    const emulator = display('firich/cd5220', '1B 26 01 24 24 05 14 3E 55 41 22 1B 25 01 24')
    expect(artOf(emulator)).toBe('..##. .#..# ###.. .#... ###.. .#..# ..##.')
  })

  it('draws one maker’s bytes upside down on the other’s display', () => {
    expect(artOf(display('posua/cd5220', `${FIRICH_F} 1B 25 01 41`))).toBe(UPSIDE_DOWN)
    expect(artOf(display('firich/cd5220', `${POSUA_F} 1B 25 01 41`))).toBe(UPSIDE_DOWN)
  })

  it('follows a profile’s quirks', () => {
    const dialect = dialectOf({ model: 'pos90-vfd', quirks: { glyphTopBit: 0, glyphWidthByte: false } })
    const sent = `1B 26 01 41 41 ${F.bit0OnTop}`
    expect(dialect.encode({ op: 'defineGlyphs', first: 0x41, glyphs: [F.rows] }).bytes).toEqual([
      ...bytes(sent),
    ])
    const emulator = new Emulator(dialect)
    emulator.write(bytes(`${sent} 1B 25 01 41`))
    expect(artOf(emulator)).toBe(F.art)
  })

  it('leaves the columns beyond the width dark, and ignores bit 7', () => {
    const emulator = display('firich/cd5220', '1B 26 01 41 42 02 FF C0 00 1B 25 01 "AB"')
    expect(artOf(emulator, 0)).toBe('##... #.... #.... #.... #.... #.... #....')
    expect(artOf(emulator, 1)).not.toContain('#')
  })

  it('counts a DSP800 frame, so that a column may be 17', () => {
    expect(artOf(display('firich/dsp800', '04 01 26 41 17 00 00 00 17 17 41'))).toBe(
      '..... ..... #...# ..... #...# #...# #...#',
    )
  })

  it.each([
    [16, 30],
    [17, 40],
    [224, 160],
  ])('pauses long enough after %i on POSUA', (count, pauseMs) => {
    const action = { op: 'defineGlyphs', first: 0x20, glyphs: Array(count).fill(F.rows) } as const
    expect(dialectNamed('posua/cd5220').encode(action)).toMatchObject({ pauseMs, stored: true })
  })

  it('repeats the LCD’s slots up to 0F, and redraws them at once', () => {
    const emulator = display('virtuos/cd5220', '06 0E 1B 43 06 FF 10 10 1E 10 10 10 01')
    expect([artOf(emulator, 0), artOf(emulator, 1)]).toEqual([`${F.art} ....#`, `${F.art} ....#`])
  })

  it('keeps the look that a cell was written with', () => {
    expect(screenOf(display('firich/cd5220', `5B 1B 66 47 5B ${FIRICH_F} 41 1B 25 01 41 1B 25 00`))).toBe(
      '[ÄA\ufffd|',
    )
  })

  it('reverses only what is written in reverse', () => {
    const emulator = display('firich/epson', `${FIRICH_F} 1B 25 01 41 1F 72 01 41`)
    expect([artOf(emulator, 0), artOf(emulator, 1)]).toEqual([
      F.art,
      '..... .#### .#### ....# .#### .#### .####',
    ])
  })
})

describe('after power-off', () => {
  it.each([
    ['firich/cd5220', FIRICH_F, '1B 64 01 1B 25 01 41', 'A|'],
    ['firich/cd5220', `${FIRICH_F} 1B 73 01`, '41', 'A|'],
    ['firich/cd5220', `${FIRICH_F} 1B 73 01 1B 3F 41`, '1B 64 01 1B 25 01 41', '\ufffd|'],
    ['firich/cd5220', `1B 73 01 1B 64 01 ${FIRICH_F}`, '1B 64 01 1B 25 01 41', 'A|'],
    ['posua/cd5220', POSUA_F, '41 1B 25 01 41', 'A\ufffd|'],
    ['posua/cd5220', `${POSUA_F} 1B 40 1B 3F 41`, '1B 25 01 41', 'A|'],
    ['posua/cd5220', `${POSUA_F} 02 05 07 32 03`, '1B 25 01 41', 'A|'],
    ['pos90/cd5220', FIRICH_F, '1B 25 01 41', 'A|'],
    ['posua/epson', '02 05 53 3C 03 1B 74 02 1B 52 02', '8F 5B', 'П[|'],
    ['firich/cd5220', '1B 51 41 "A" 0D', '"B"', 'B|'],
    ['firich/cd5220', '1B 3D 01', '"B"', 'B|'],
    ['firich/cd5220', '1B 51', '"A"', 'A|'],
    ['firich/aedex', '"!#8  " 0D', '"!#1A" 0D', 'A|'],
    ['pos90/utc-standard', '1B 64', '"A"', 'A|'],
  ])('%s, which had %s, takes %s', (name, before, after, screen) => {
    expect(screenOf(restarted(display(name, before), after))).toBe(screen)
  })

  it('shows Firich’s stored characters at once in the user set', () => {
    const emulator = display('firich/cd5220', `${FIRICH_F} 1B 73 01 1B 25 01 0C 41 1B 53 31`, 'user')
    expect(artOf(restarted(emulator))).toBe(F.art)
  })

  it('is at full brightness again', () => {
    expect(restarted(display('firich/cd5220', '1B 2A 01')).frame().brightness).toBe(4)
  })

  it('returns POSUA to 9600 baud when the message was erased', () => {
    const emulator = display('posua/cd5220', '02 05 42 37 03 02 05 50 33 03 02 05 07 31 03')
    expect(observe(restarted(emulator)).line).toBe('9600 8E1')
  })

  it('leaves alone the glyph memory that it was started with', () => {
    const { eeprom, dialect } = display('posua/cd5220', POSUA_F)
    new Emulator(dialect, { ...eeprom }).write(bytes('1B 40 1B 3F 41'))
    expect(eeprom.glyphs.get(0x41)).toEqual(F.rows)
  })
})

describe('initialising', () => {
  it.each([
    ['firich/epson', '1B 74 06 1B 52 02 1B 40 8F 5B', undefined, 'Å[|'],
    ['firich/epson', '1B 74 00 1B 40 8F', 'russia', 'П|'],
    ['firich/cd5220', `${FIRICH_F} 1B 40 1B 25 01 41`, undefined, 'A|'],
    ['posua/cd5220', `${POSUA_F} 1B 25 01 1B 40 41 1B 25 01 41`, undefined, 'A\ufffd|'],
  ] as const)('%s: %s', (name, sent, charset, screen) => {
    expect(screenOf(display(name, sent, charset))).toBe(screen)
  })

  it('switches annunciators off, which clearing does not', () => {
    expect(display('pos90/epson', '1F 23 01 00 1F 23 00 02 0C').frame().annunciators).toHaveLength(19)
    expect(display('pos90/epson', '1F 23 01 00 1B 40').frame().annunciators).toEqual([])
  })
})

describe('welcome message', () => {
  it('is shown in the stored set, not the one that it was written in', () => {
    expect(screenOf(restarted(display('firich/cd5220', '1B 63 52 0C 8F 1B 53 31')))).toBe('Å|')
    expect(screenOf(restarted(display('posua/cd5220', '02 05 4C 31 8F 03 02 05 53 3C 03')))).toBe('П|')
  })

  it('is Firich’s layer 1 in CD5220 only', () => {
    const { eeprom } = display('firich/cd5220', '0C "Hello" 1B 53 31')
    const screens = ['cd5220', 'epson', 'dsp800'].map((set) =>
      screenOf(new Emulator(dialectNamed(`firich/${set}`), eeprom)),
    )
    expect(screens).toEqual(['Hello|', '|', '|'])
  })

  it('gives way to the first text', () => {
    const STORE = '02 05 4C 31 "Hello" 03'
    expect(screenOf(restarted(display('posua/cd5220', STORE), '"X"'))).toBe('X|')
    expect(screenOf(display('posua/cd5220', `"abc" ${STORE} 02 05 44 08 03 "X"`))).toBe('X|')
  })
})
