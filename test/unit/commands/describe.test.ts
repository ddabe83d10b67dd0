import { expect, it } from 'vitest'
import { argumentNotes, pauseNote, syntaxOf } from '../../../shared/commands/describe'
import { english } from '../../../shared/support/messages/english'
import { dialectNamed } from '../../support/emulator'

it.each([
  ['firich/cd5220', 'moveTo', '1B 6C column row', ['01–14 = 1–20', '01–02'], ''],
  ['firich/cd5220', 'useGlyphs', '1B 25 on', ['00 = off, 01 = on'], ''],
  ['firich/cd5220', 'initialise', '1B 40', [], '100 ms'],
  ['firich/epson', 'blink', '1F 45 interval', ['01–FF = 50–12750 ms'], ''],
  [
    'firich/dsp800',
    'clearRange',
    '04 01 43 first last 17',
    ['31–58 = 0–39', '31–58 = 0–39, not below “first”'],
    '',
  ],
  [
    'firich/aedex',
    'setClock',
    '21 23 35 hours 3A minutes 0D',
    ['two ASCII digits, up to 23', 'two ASCII digits, up to 59'],
    '',
  ],
  [
    'posua/cd5220',
    'storeWelcome',
    '02 05 4C row text 03',
    ['31–32 = 1–2', 'up to 20 codes from 20–FF'],
    '200 ms (EEPROM)',
  ],
  [
    'virtuos/cd5220',
    'defineGlyphs',
    '1B 43 first rows',
    ['00–07', '8 bytes from the top, bit 4 leftmost'],
    '',
  ],
  [
    'posua/cd5220',
    'defineGlyphs',
    '1B 26 01 first last [width columns]…',
    ['20–FF', 'as “first”, and not below it', '00–05', '“width” bytes from the left, bit 0 on top'],
    '20 ms + 10 ms for every 16 characters begun (EEPROM)',
  ],
] as const)('describes %s %s', (name, op, syntax, accepts, pause) => {
  const row = dialectNamed(name).row(op)
  expect([syntaxOf(row), argumentNotes(row).map((note) => english(note.accepts)), pauseNote(row)]).toEqual([
    syntax,
    accepts,
    pause,
  ])
})
