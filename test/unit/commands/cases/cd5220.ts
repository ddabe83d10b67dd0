import { codesOf } from '../../../support/emulator'
import { F, LOWER, UPPER, eeprom, on } from './case'
import * as rows from './shared-rows'

const VFDS = 'firich/cd5220 posua/cd5220 pos90/cd5220'
const TWO_LAYERS = '"one" 1B 53 31 0C "three" 1B 53 33 0C'
const tea = codesOf('Tea')

export const cd5220Cases = [
  ...on(`${VFDS} virtuos/cd5220 pos90/emax`, [
    ...rows.modes('1B 11', '1B 12', '1B 13'),
    rows.move('1B 5B 41', 'up'),
    rows.move('1B 5B 42', 'down'),
    rows.move('1B 5B 43', 'right'),
    rows.move('09', 'right'),
    rows.move('1B 5B 44', 'left'),
    rows.move('08', 'left'),
    rows.move('1B 5B 48', 'home'),
    rows.move('0B', 'home'),
    rows.move('1B 5B 4C', 'line-start'),
    rows.move('0D', 'line-start'),
    rows.move('1B 5B 52', 'line-end'),
    rows.move('1B 5B 4B', 'end'),
    ...rows.moveTo('1B 6C'),
    rows.initialise('1B 40'),
    rows.clear('0C'),
    rows.clearCursorLine,
    ...rows.cursor('1B 5F'),
  ]),
  ...on(`${VFDS} virtuos/cd5220`, [
    rows.move('0A', 'down'),
    [
      '1B 51 41 "Tea" 0D',
      { op: 'writeString', row: 1, codes: tea },
      { screen: 'Tea|' },
      { before: '"Coffee"' },
    ],
    [`1B 51 42 "${LOWER}" 0D`, { op: 'writeString', row: 2, codes: codesOf(LOWER) }, { screen: `|${LOWER}` }],
  ]),
  ...on(VFDS, [
    [
      `1B 51 44 "${UPPER}" 0D`,
      { op: 'marquee', once: false, codes: codesOf(UPPER) },
      { screen: `${UPPER.slice(2)}|` },
      { at: 500 },
    ],
  ]),
  ...on('pos90/cd5220', [
    [
      `1B 51 44 "${UPPER}${LOWER.slice(1)}" 0D`,
      { op: 'marquee', once: false, codes: codesOf(UPPER + LOWER.slice(1)) },
      { screen: `${LOWER.slice(1)}|` },
      { at: 5000 },
    ],
  ]),
  ...on('firich/cd5220 pos90/cd5220 virtuos/cd5220', [
    [
      '1B 57 01 03 05 01',
      { op: 'setScrollWindow', left: 3, right: 5, row: 1 },
      { screen: '  CDE|' },
      { after: '1B 13 "ABCDE"' },
    ],
    [
      '1B 57 00',
      { op: 'cancelScrollWindow' },
      { screen: 'ABCDE|' },
      { before: '1B 57 01 03 05 01', after: '1B 13 "ABCDE"' },
    ],
  ]),
  ...on(`${VFDS} pos90/emax`, [
    ...rows.nationals(
      '1B 66 n',
      `41=usa 44=denmark-1 45=denmark-2 46=france 47=germany 49=italy 4A=japan
       4C=slavonic 4E=norway 52=russia 53=spain 55=uk 57=sweden`,
    ),
    ...rows.escSelect,
  ]),
  ...on('firich/cd5220 posua/cd5220', rows.pages('1B 63 n', '41=437 4A=katakana 4C=852 52=866')),
  ...on('pos90/cd5220 pos90/emax', rows.pages('1B 63 n', '41=437 4A=katakana-kanji 4C=852 52=866')),
  ...on(
    'firich/cd5220 pos90/cd5220 pos90/emax',
    rows.brightness('1B 2A 01', '1B 2A 02', '1B 2A 03', '1B 2A 04'),
  ),
  ...on('firich/cd5220 pos90/cd5220', rows.userCharacters(F.bit6OnTop)),
  ...on('firich/cd5220', [
    ...rows.glyphMemory,
    [
      '1B 53 31',
      { op: 'storeLayer', layer: 1 },
      { screen: 'Hi|' },
      { before: '0C "Hi"', restart: true, ...eeprom(200) },
    ],
    [
      '1B 53 35',
      { op: 'storeLayer', layer: 5 },
      { screen: 'Hi|' },
      { before: '"Hi"', after: '0C 1B 44 10 31', ...eeprom(200) },
    ],
    [
      '1B 44 05 31',
      { op: 'playWithEffect', mask: 5, effect: 1 },
      { screen: 'three|' },
      { before: TWO_LAYERS, at: 3000 },
    ],
    [
      '1B 44 1F 33',
      { op: 'playWithEffect', mask: 31, effect: 3 },
      { screen: 'one|' },
      { before: TWO_LAYERS },
    ],
  ]),
  ...on('posua/cd5220', [
    ...rows.userCharacters(F.bit0OnTop, true),
    ...rows.blinkingCursors('1B 5F'),
    [
      '1B 53 35',
      { op: 'storeLayer', layer: 5 },
      { screen: 'Hi|' },
      { before: '"Hi"', restart: true, after: '1B 44 10 01', ...eeprom(200) },
    ],
    [
      '1B 44 05 14',
      { op: 'playWithPeriod', mask: 5, periodMs: 1000 },
      { screen: 'three|' },
      { before: TWO_LAYERS, at: 1000 },
    ],
    [
      '1B 44 05 00',
      { op: 'playWithPeriod', mask: 5, periodMs: 0 },
      { screen: '|' },
      { before: TWO_LAYERS, inert: true },
    ],
  ]),
  ...on('virtuos/cd5220', [
    [
      '1B 43 03 1E 11 11 1E 14 12 11 00',
      { op: 'defineGlyphs', first: 3, glyphs: [[0x1e, 0x11, 0x11, 0x1e, 0x14, 0x12, 0x11, 0x00]] },
      { firstCell: '####. #...# #...# ####. #.#.. #..#. #...# .....' },
      { after: '03' },
    ],
  ]),
]
