import { codesOf } from '../../../support/emulator'
import { asIn, cd5220Core, epsonCore, epsonPageZero } from './borrowed'
import { F, FULL, LOWER, UPPER, eeprom, on, type Row } from './case'
import * as rows from './shared-rows'

const SETTING = { restart: true, ...eeprom(200) }
const UNSENT = { ...SETTING, neverSent: true }
const BAUDS = { 30: 4800, 31: 9600, 32: 19200, 33: 38400 }
const DEMO = 'Hello'.padEnd(200) + 'there'.padEnd(200)
const TWO_LINES = `"${UPPER}abc"`
const tea = codesOf('Tea')

const systemRows: Row[] = [
  ...Object.entries(BAUDS).map(([n, baud]): Row => [
    `02 05 42 ${n} 03`,
    { op: 'storeBaud', baud },
    { line: `${baud} 8N1` },
    { before: baud === 9600 ? '02 05 42 30 03' : '', ...SETTING },
  ]),
  [
    '02 05 50 30 03',
    { op: 'storeParity', parity: 'none' },
    { line: '9600 8N1' },
    { before: '02 05 50 31 03', ...SETTING },
  ],
  ['02 05 50 31 03', { op: 'storeParity', parity: 'even' }, { line: '9600 8E1' }, SETTING],
  ['02 05 50 32 03', { op: 'storeParity', parity: 'odd' }, { line: '9600 8O1' }, UNSENT],
  ['02 05 4C 37 03', { op: 'storeDataBits', bits: 7 }, { screen: '|' }, { inert: true, ...UNSENT }],
  ['02 05 4C 38 03', { op: 'storeDataBits', bits: 8 }, { screen: '|' }, { inert: true, ...UNSENT }],
  ['02 05 54 01 03', { op: 'national', set: 'france' }, { screen: 'à|' }, { after: '40', ...UNSENT }],
  ['02 05 55 13 03', { op: 'page', page: '858' }, { screen: '€|' }, { after: 'D5', ...UNSENT }],
  ['02 05 56 01 03', { op: 'showVersion' }, { screen: 'Firmware version|' }],
  ['02 05 44 08 03', { op: 'demo' }, { screen: 'Factory demo|' }],
]

const storeEpson = (inert: boolean): Row => [
  '02 05 43 31 03',
  { op: 'storeCommandSet', to: 'epson' },
  { screen: '|  X' },
  { after: '1F 24 03 02 "X"', inert, ...SETTING },
]

const blinkRows: Row[] = [
  ['1F 45 0A', { op: 'blink', intervalMs: 500 }, { screen: '|' }, { before: '"A"', at: 500 }],
  ['1F 45 00', { op: 'blink', intervalMs: 0 }, { screen: 'A|' }, { before: '"A" 1F 45 0A', at: 500 }],
]

export const p07303Cases = [
  ...on('p07303/epson p07303/cd5220 p07303/pos7300', systemRows),
  ...on('p07303/epson', [storeEpson(true)]),
  ...on('p07303/cd5220 p07303/pos7300', [storeEpson(false), ...blinkRows]),
  ...on('p07303/epson p07303/cd5220', rows.userCharacters(F.bit0OnTop)),

  ...epsonCore('p07303/epson'),
  ...epsonPageZero('p07303/epson'),
  ...on('p07303/epson', [
    ['1B 40', { op: 'initialise' }, { screen: '|' }, { before: '"A" 1B 74 13', after: '84', pauseMs: 100 }],
  ]),

  ...cd5220Core('p07303/cd5220'),
  ...asIn('pos90/cd5220', 'p07303/cd5220', { only: /^1B 51 44/ }),
  ...asIn('firich/epson', 'p07303/cd5220', { only: /^1F (0[123AD]|4[02])/ }),
  ...on('p07303/cd5220', [
    [
      `1B 62 "${DEMO}"`,
      { op: 'storeDemo', codes: codesOf(DEMO) },
      { screen: 'Hello|there' },
      { after: '02 05 44 08 03', ...UNSENT },
    ],
    rows.unlisted('1B 23 37'),
  ]),

  ...asIn('firich/cd5220', 'p07303/pos7300', { only: /^(0[89A-D]|18|1B (1[123]|40|5F))/ }),
  ...on('p07303/pos7300', [
    [
      '1B 46 41 "Tea" 0D',
      { op: 'writeLine', row: 1, codes: tea },
      { screen: `Tea|${LOWER}` },
      { before: FULL },
    ],
    [
      `1B 46 42 ${FULL} 0D`,
      { op: 'writeLine', row: 2, codes: codesOf(UPPER + LOWER) },
      { screen: `|${UPPER}` },
    ],
    ['1B 46 44 "Tea" 0D', { op: 'marquee', once: false, codes: tea }, { screen: 'ea|' }, { at: 250 }],
    [
      '1B 46 4F "Tea" 0D',
      { op: 'scrollLine', row: 2, direction: 'left', codes: tea },
      { screen: '|ea' },
      { at: 250 },
    ],
    ...rows.moveTo('1B 50'),
    [
      '1F 01 01',
      { op: 'rollLines', direction: 'up', speed: 1 },
      { screen: `abc|${UPPER}` },
      { before: TWO_LINES, at: 250 },
    ],
    [
      '1F 02 0C',
      { op: 'rollLines', direction: 'down', speed: 12 },
      { screen: `abc|${UPPER}` },
      { before: TWO_LINES, at: 3000 },
    ],
    [
      '1F 11 31',
      { op: 'blinkLines', on: true, lines: 'upper' },
      { screen: '|abc' },
      { before: TWO_LINES, at: 500 },
    ],
    [
      '1F 12 32',
      { op: 'blinkLines', on: false, lines: 'lower' },
      { screen: `${UPPER}|abc` },
      { before: `${TWO_LINES} 1F 11 32`, at: 500 },
    ],
    rows.move('00 48', 'up'),
    rows.move('00 50', 'down'),
    rows.move('00 4B', 'left'),
    rows.move('00 4D', 'right'),
    rows.move('00 47', 'line-start'),
    rows.move('00 4F', 'line-end'),
  ]),
]
