import { codesOf } from '../../../support/emulator'
import { F, LOWER, eeprom, on, type Row } from './case'

const WELCOME = '02 05 4C 31 "Hello" 03 02 05 4C 32 "there" 03'
const SETTING = { restart: true, ...eeprom(80) }
const MESSAGE = { restart: true, ...eeprom(200) }

const BAUDS = { 30: 9600, 31: 4800, 32: 2400, 33: 1200, 34: 600, 35: 300, 36: 38400, 37: 19200 }

/** Each set's code, and what 5B 24 84 D5 show in it. */
const CHARSETS = [
  ['30', 'usa', '[$ä╒'],
  ['31', 'france', '°$ä€'],
  ['32', 'germany', 'Ä$ä€'],
  ['33', 'uk', '[$ä€'],
  ['34', 'denmark-1', 'Æ$ä€'],
  ['35', 'sweden', 'Ä¤ä€'],
  ['36', 'italy', '°$ä€'],
  ['37', 'spain', '¡$ä€'],
  ['38', 'japan', '[$ ﾕ'],
  ['39', 'norway', 'Æ¤ä€'],
  ['3A', 'denmark-2', 'Æ$ä€'],
  ['3B', 'slavonic', '[$äŇ'],
  ['3C', 'russia', '[$Д╒'],
] as const

export const posuaSystemCases = on('posua/cd5220', [
  ...Object.entries(BAUDS).map(([n, baud]): Row => [
    `02 05 42 ${n} 03`,
    { op: 'storeBaud', baud },
    { line: `${baud} 8N1` },
    { before: baud === 9600 ? '02 05 42 37 03' : '', ...SETTING },
  ]),
  [
    '02 05 50 31 03',
    { op: 'storeParity', parity: 'none' },
    { line: '9600 8N1' },
    { before: '02 05 50 33 03', ...SETTING },
  ],
  ['02 05 50 33 03', { op: 'storeParity', parity: 'even' }, { line: '9600 8E1' }, SETTING],
  ['02 05 50 35 03', { op: 'storeParity', parity: 'odd' }, { line: '9600 8O1' }, SETTING],
  ['02 05 50 36 03', { op: 'undocumented', value: 0x36 }, { line: '9600 8N1' }, { inert: true, ...SETTING }],
  ...CHARSETS.map(([n, charset, shown]): Row => [
    `02 05 53 ${n} 03`,
    { op: 'storeCharset', charset },
    { screen: `${shown}|` },
    { before: charset === 'usa' ? '02 05 53 32 03' : '', after: '5B 24 84 D5', ...SETTING },
  ]),
  [
    '02 05 53 3F 03',
    { op: 'storeCharset', charset: 'user' },
    { firstCell: F.art },
    { before: `1B 26 01 41 41 05 ${F.bit0OnTop}`, after: '"A"', ...SETTING },
  ],
  [
    '02 05 53 3D 03',
    { op: 'undocumented', value: 0x3d },
    { screen: '[|' },
    { after: '5B', inert: true, ...SETTING },
  ],
  [
    '02 05 4C 31 "Hi" 03',
    { op: 'storeWelcome', row: 1, codes: codesOf('Hi') },
    { screen: 'Hi|there' },
    { before: WELCOME, ...MESSAGE },
  ],
  [
    `02 05 4C 32 "${LOWER}" 03`,
    { op: 'storeWelcome', row: 2, codes: codesOf(LOWER) },
    { screen: `|${LOWER}` },
    MESSAGE,
  ],
  ['02 05 07 31 03', { op: 'erase', lines: 'both' }, { screen: '|' }, { before: WELCOME, ...MESSAGE }],
  ['02 05 07 32 03', { op: 'erase', lines: 'upper' }, { screen: '|there' }, { before: WELCOME, ...MESSAGE }],
  ['02 05 07 33 03', { op: 'erase', lines: 'lower' }, { screen: 'Hello|' }, { before: WELCOME, ...MESSAGE }],
  ['02 05 44 08 03', { op: 'demo' }, { screen: 'Hello|there' }, { before: WELCOME }],
])
