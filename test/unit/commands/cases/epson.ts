import { F, on } from './case'
import * as rows from './shared-rows'

const LIT = '##### ##### ##### ##### ##### ##### #####'
const DARK = '..... ..... ..... ..... ..... ..... .....'
const WINDOW = '1B 57 04 01 03 01 05 02'
const clock = (time) => ({ screen: `|            ${time}` })
const marked = (mark) => ({ screen: '12|', marks: [{ cell: 0, mark }] })

export const epsonCases = [
  ...on('firich/epson posua/epson pos90/epson', [
    rows.move('09', 'right'),
    rows.move('08', 'left'),
    rows.move('1F 0A', 'up'),
    rows.move('0A', 'down'),
    rows.move('1F 0D', 'line-end'),
    rows.move('0D', 'line-start'),
    rows.move('0B', 'home'),
    rows.move('1F 42', 'end'),
    ...rows.moveTo('1F 24'),
    rows.clear('0C'),
    rows.clearCursorLine,
    ...rows.cursor('1F 43'),
    ...rows.modes('1F 01', '1F 02', '1F 03'),
    ...rows.nationals('1B 52 n', rows.ELEVEN_SETS),
    rows.initialise('1B 40'),
    rows.selfTest('1F 40'),
    ...rows.escSelect,
  ]),
  ...on('firich/epson posua/epson', [
    ...rows.nationals('1B 52 n', '00=usa 02=germany 0B=slavonic 0C=russia').slice(2),
    ...rows.pages('1B 74 n', rows.EIGHT_PAGES),
    ['1B 52 0F', { op: 'undocumented', value: 15 }, { screen: '[|' }, { after: '5B', inert: true }],
  ]),
  ...on('firich/epson pos90/epson', [
    ...rows.userCharacters(F.bit6OnTop),
    ...rows.brightness('1F 58 01', '1F 58 02', '1F 58 03', '1F 58 04'),
    ['1F 45 0A', { op: 'blink', intervalMs: 500 }, { screen: '|' }, { before: '"A"', at: 500 }],
    ['1F 72 01', { op: 'reverse', on: true }, { firstCell: LIT }, { after: '20' }],
    ['1F 72 00', { op: 'reverse', on: false }, { firstCell: DARK }, { before: '1F 72 01', after: '20' }],
    [
      WINDOW,
      { op: 'setWindow', window: 4, left: 3, top: 1, right: 5, bottom: 2 },
      { screen: '  ABC|  DE' },
      { after: '1F 24 03 01 "ABCDE"' },
    ],
    [
      '1B 57 04 00',
      { op: 'cancelWindow', window: 4 },
      { screen: '  ABCDE|' },
      { before: WINDOW, after: '1F 24 03 01 "ABCDE"' },
    ],
    ['1F 3A', { op: 'toggleMacro' }, { screen: 'Hi|' }, { after: '"Hi" 1F 3A 0C 1F 5E 00 00' }],
    [
      '1F 5E 02 14',
      { op: 'runMacro', characterMs: 100, holdMs: 1000 },
      { screen: 'He|' },
      { before: '1F 3A "Hello" 1F 3A', at: 100 },
    ],
    ['1F 54 17 3B', { op: 'setClock', hours: 23, minutes: 59 }, clock('23:59:05'), { at: 5000 }],
    ['1F 55', { op: 'showClock' }, clock('00:01:01'), { at: 61_000 }],
  ]),
  ...on('firich/epson', [
    ...rows.glyphMemory,
    ['1F 45 FF', { op: 'blink', intervalMs: 12_750 }, { screen: '|' }, { before: '"A"', at: 12_750 }],
  ]),
  ...on('posua/epson', [
    ...rows.blinkingCursors('1F 43'),
    ...rows.userCharacters(F.bit0OnTop, true),
    ['1F 45 0A', { op: 'blink', intervalMs: 500 }, { screen: '|' }, { before: '"A"', at: 250 }],
  ]),
  ...on('pos90/epson', [
    ...rows.pages('1B 74 n', '00=437 01=863 02=katakana-kanji'),
    ['1B 74 05', { op: 'undocumented', value: 5 }, { screen: '¥|' }, { after: '9D', inert: true }],
    ['1F 45 00', { op: 'blink', intervalMs: 0 }, { screen: 'A|' }, { before: '"A" 1F 45 0A', at: 500 }],
    ['1F 45 FF', { op: 'darken' }, { screen: '|' }, { before: '"A"' }],
    ['1F 2E 31', { op: 'punctuate', mark: 'period', code: 0x31 }, marked('period'), { after: '"2"' }],
    ['1F 2C 31', { op: 'punctuate', mark: 'comma', code: 0x31 }, marked('comma'), { after: '"2"' }],
    ['1F 3B 31', { op: 'punctuate', mark: 'semicolon', code: 0x31 }, marked('semicolon'), { after: '"2"' }],
    ['1F 23 01 03', { op: 'annunciator', on: true, column: 3 }, { annunciators: [3] }],
    [
      '1F 23 00 00',
      { op: 'annunciator', on: false, column: 0 },
      { annunciators: [] },
      { before: '1F 23 01 03 1F 23 01 14' },
    ],
  ]),
]
