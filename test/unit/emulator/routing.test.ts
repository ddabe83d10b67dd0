import { describe, expect, it } from 'vitest'
import { decode } from '../../../shared/emulator/decode'
import { traceName } from '../../../shared/emulator/trace'
import { DIALECT_NAMES, bytes, dialectNamed, display, screenOf } from '../../support/emulator'
import { LOWER, UPPER } from '../commands/cases/case'

describe('attention codes', () => {
  it.each([
    ['ignores text outside a frame', '"noise!!#1Tea" 0D "more"', 'Tea|'],
    ['takes the code as text inside a frame', '"!#1a!#2b" 0D', 'a!#2b|'],
    ['finds two spaces among more', '"!#8  " 0D "     1Tea" 0D', 'Tea|'],
    ['can be changed back', '"!#8  " 0D "  8!#" 0D "!#1Tea" 0D "  2no" 0D', 'Tea|'],
    ['forgets each earlier code', '"!#8ab" 0D "ab8ac" 0D "ab1no" 0D "!#1no" 0D "ac2Tea" 0D', '|Tea'],
    ['shows the first 20 of Firich’s 40 characters', `"!#1${UPPER}${LOWER}" 0D`, `${UPPER}|`],
  ])('%s', (_, sent, screen) => {
    expect(screenOf(display('firich/aedex', sent))).toBe(screen)
  })

  it('belongs to one display', () => {
    display('firich/aedex', '"!#8ab" 0D')
    expect(screenOf(display('firich/aedex', '"!#1Tea" 0D "ab2no" 0D'))).toBe('Tea|')
  })
})

describe('UTC sets', () => {
  it.each([
    ['keep the screen', '"Tea" 1B 64 1B 75 42 "low" 0D 1B 0F 0D "s"', 'Teas|low'],
    ['ignore each other’s commands', '"Tea" 1B 64 1F "no"', 'Tea|'],
    ['change back under another attention code', '1B 64 1B 75 48 "ab" 0D 1B 0F 0D "abA"', 'abA|'],
    ['start again with the usual code', '1B 64 1B 75 48 "ab" 0D 1B 0F 0D 1B 64 1B 75 41 "Tea" 0D', 'Tea|'],
    ['keep a changed code otherwise', '1B 64 1B 75 48 "ab" 0D 1B 64 "abATea" 0D', 'Tea|'],
  ])('%s', (_, sent, screen) => {
    expect(screenOf(display('pos90/utc-standard', sent))).toBe(screen)
  })
})

describe('device selection', () => {
  it('lets nothing meant for the printer touch the display', () => {
    const emulator = display('firich/cd5220', '"Tea" 1B 3D 01 1B 40 0C "receipt" 0A 1B 53 31 1B 3D 02 "s"')
    expect(screenOf(emulator)).toBe('Teas|')
    expect(emulator.eeprom.layers).toEqual({})
  })

  it('says why bytes were ignored', () => {
    const names = decode(dialectNamed('firich/cd5220'), bytes('1B 3D 01 0C 1B 3D 02 1B 51 41 0D "A"')).map(
      (event) => traceName(event),
    )
    expect([names[1], names[4]]).toEqual([
      'Clear display (ignored: display not selected)',
      'Text (ignored in string mode)',
    ])
  })
})

describe('commands that a model lacks', () => {
  it.each([
    ['posua/cd5220', '1B 2A', '1B 57', '1B 73', '1B 64', '1F 58', '1F 72', '1F 54', '1F 3A', '04 01 41'],
    ['virtuos/cd5220', '1B 51 44', '1B 66', '1B 63', '1B 26', '1B 3D', '1B 2A', '1B 53'],
    ['pos90/cd5220', '1B 53', '1B 44', '1B 73', '1B 64'],
    ['pos90/emax', '0A', '1B 51', '1B 26', '1B 57'],
    ['pos90/dsp800', '04 01 46', '04 01 26', '04 01 3F', '04 01 40'],
    ['pos90/ld220', '0A', '0C', '1B 3F'],
    ['firich/epson', '1F 2E', '1F 23', '1B 51', '1B 53'],
  ])('are unknown on %s', (name, ...lacking) => {
    expect(lacking.filter((sent) => decode(dialectNamed(name), bytes(sent))[0].fault !== 'unknown')).toEqual(
      [],
    )
  })

  it('include 02 05 everywhere but on POSUA, the CD-7220 and the P07303 family', () => {
    const having = DIALECT_NAMES.filter((name) =>
      dialectNamed(name).commands.some(({ prefix }) => prefix[0] === 2 && prefix[1] === 5),
    )
    expect(new Set(having.map((name) => name.split('/')[0]))).toEqual(
      new Set(['oxhoo-af240', 'p07303', 'partner-cd7220', 'posua-lpos-vfd']),
    )
  })
})

describe('the encoder', () => {
  it.each([
    ['firich/cd5220', { op: 'moveTo', column: 21, row: 1 }],
    ['firich/cd5220', { op: 'writeString', row: 1, codes: Array(21).fill(0x41) }],
    ['firich/cd5220', { op: 'writeString', row: 1, codes: [0x41, 0x0d] }],
    ['firich/cd5220', { op: 'writeString', row: 1, codes: [0x10c] }],
    ['firich/cd5220', { op: 'text', codes: [0x1b] }],
    ['firich/cd5220', { op: 'text', codes: [0x11b] }],
    ['firich/cd5220', { op: 'setScrollWindow', left: 5, right: 4, row: 1 }],
    ['firich/epson', { op: 'blink', intervalMs: 75 }],
    ['firich/aedex', { op: 'text', codes: [0x41] }],
    ['firich/aedex', { op: 'setClock', hours: 24, minutes: 0 }],
    ['posua/cd5220', { op: 'storeBaud', baud: 115200 }],
    ['posua/cd5220', { op: 'storeWelcome', row: 1, codes: [0x03] }],
    ['pos90/epson', { op: 'defineGlyphs', first: 0x7e, glyphs: [[], []] }],
    ['virtuos/cd5220', { op: 'text', codes: [0x08] }],
  ] as const)('on %s refuses %j', (name, action) => {
    expect(dialectNamed(name).can(action)).toBe(false)
    expect(() => dialectNamed(name).encode(action)).toThrow('has no command')
  })
})
