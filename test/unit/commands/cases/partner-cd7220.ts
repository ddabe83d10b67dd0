import { codesOf, dialectNamed } from '../../../support/emulator'
import { asIn } from './borrowed'
import { UPPER, eeprom, on, type Case, type Row } from './case'
import { FIRST_EIGHT_PAGES, inBothManuals } from './partner'
import * as rows from './shared-rows'

const MODEL = 'partner-cd7220'
const SETTING = { restart: true, ...eeprom(80) }
const MESSAGE = { restart: true, ...eeprom(200) }
const WELCOME = '02 05 4C 31 "Hello" 03 02 05 4C 32 "there" 03'
const LONGEST = UPPER.padEnd(199, '.')
const BAUDS = { 30: 9600, 31: 4800, 32: 2400, 33: 1200, 34: 600, 35: 300, 36: 38400, 37: 19200 }

/** Each set's code, and what 5B 24 84 show in it. The manual misprints 34 as Danish II. */
const CHARSETS = [
  ['30', 'usa', '[$ä'],
  ['31', 'france', '°$ä'],
  ['32', 'germany', 'Ä$ä'],
  ['33', 'uk', '[$ä'],
  ['34', 'denmark-1', 'Æ$ä'],
  ['35', 'sweden', 'Ä¤ä'],
  ['36', 'italy', '°$ä'],
  ['37', 'spain', '¡$ä'],
  ['38', 'japan', '[$'],
  ['39', 'norway', 'Æ¤ä'],
  ['3A', 'denmark-2', 'Æ$ä'],
  ['3B', 'slavonic', '[$ä'],
  ['3C', 'russia', '[$Д'],
  ['3F', 'user', '[$ä'],
] as const

/** Each command set's code, and how it writes an X at the start of the lower line. */
const COMMAND_SETS = [
  ['30', 'dsp800', '04 01 50 45 17 "X"'],
  ['31', 'epson', '1F 24 01 02 "X"'],
  ['32', 'adm788', '0F "X"'],
  ['34', 'aedex', '21 23 32 "X" 0D'],
  ['35', 'utc-enhanced', '1B 75 42 "X" 0D'],
  ['36', 'utc-standard', '10 14 "X"'],
  ['37', 'cd5220', '1B 6C 01 02 "X"'],
] as const

const ignored = (sent: string, value: number, pauseMs: number): Row => [
  sent,
  { op: 'undocumented', value },
  { line: '9600 8N1' },
  { inert: true, ...eeprom(pauseMs) },
]

const systemRows: Row[] = [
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
  ignored('02 05 50 32 03', 0x32, 80),
  ignored('02 05 50 34 03', 0x34, 80),
  ignored('02 05 50 36 03', 0x36, 80),
  ignored('02 05 53 3E 03', 0x3e, 80),
  ignored('02 05 43 33 03', 0x33, 200),
  ...CHARSETS.map(([n, charset, shown]): Row => [
    `02 05 53 ${n} 03`,
    { op: 'storeCharset', charset },
    { screen: `${shown}|` },
    {
      before: `02 05 4C 31 5B 24 84 03 02 05 53 ${charset === 'russia' ? 30 : '3C'} 03`,
      ...SETTING,
    },
  ]),
  ...COMMAND_SETS.map(([n, to, after]): Row => [
    `02 05 43 ${n} 03`,
    { op: 'storeCommandSet', to },
    { screen: '|X' },
    { before: `02 05 43 ${to === 'aedex' ? 35 : 34} 03`, after, ...MESSAGE },
  ]),
  [
    '02 05 4C 31 "Hi" 03',
    { op: 'storeWelcome', row: 1, codes: codesOf('Hi') },
    { screen: 'Hi|there' },
    { before: WELCOME, ...MESSAGE },
  ],
  [
    `02 05 4C 32 "${LONGEST}" 03`,
    { op: 'storeWelcome', row: 2, codes: codesOf(LONGEST) },
    { screen: `|${UPPER}` },
    MESSAGE,
  ],
  ...rows.neverSent([
    ['02 05 07 31 03', { op: 'erase', lines: 'both' }, { screen: '|' }, { before: WELCOME, ...MESSAGE }],
    [
      '02 05 07 32 03',
      { op: 'erase', lines: 'upper' },
      { screen: '|there' },
      { before: WELCOME, ...MESSAGE },
    ],
    [
      '02 05 07 33 03',
      { op: 'erase', lines: 'lower' },
      { screen: 'Hello|' },
      { before: WELCOME, ...MESSAGE },
    ],
  ]),
  ['02 05 44 08 03', { op: 'demo' }, { screen: 'Hello|there' }, { before: WELCOME }],
]

const sides = rows.neverSent([
  ['1B 3D 04', { op: 'selectSide', side: 'front' }, { screen: 'X|' }, { after: '"X"', inert: true }],
  ['1B 3D 05', { op: 'selectSide', side: 'back' }, { screen: 'X|' }, { after: '"X"', inert: true }],
])

export const cd7220Cases: Case[] = [
  ...inBothManuals(MODEL),
  ...dialectNamed(MODEL).model.commandSets.flatMap(({ id }) => on(`${MODEL}/${id}`, systemRows)),
  ...on(`${MODEL}/cd5220 ${MODEL}/epson`, sides),

  ...asIn('firich/cd5220', `${MODEL}/cd5220`, { only: /^1B (63|51 44)/ }),

  ...asIn('pos90/epson', `${MODEL}/epson`, { only: /^1F (2[3CE]|3B)/ }),
  ...on(`${MODEL}/epson`, [
    ...rows.pages('1B 74 n', FIRST_EIGHT_PAGES),
    [
      '1B 54 17 3B',
      { op: 'setClock', hours: 23, minutes: 59 },
      { screen: '|            23:59:05' },
      { at: 5000 },
    ],
  ]),

  ...on(`${MODEL}/dsp800`, [ignored('04 01 42 36 4E 17', 0x36, 200)]),
  ...on(`${MODEL}/utc-standard`, [
    ['0F 14', { op: 'moveToCell', cell: 20 }, { screen: '|X' }, { after: '"X"' }],
  ]),
]
