import { F, FULL, LOWER, UPPER, on } from './case'
import * as rows from './shared-rows'

const OVERWRITE = '1B 45 58 34'
const BOTH_LINES = '"AB" 1B 44 "cd"'
const DEFINE = `1B 26 41 42 ${F.bit6OnTop} 00 00 00 00 00`
const ADM_LINES = `"${UPPER}abc"`

export const pos90Cases = [
  ...on('pos90/ld220', [
    rows.move('09', 'right', OVERWRITE),
    rows.move('08', 'left', OVERWRITE),
    rows.move('0D', 'line-start', OVERWRITE),
    rows.initialise('1B 40'),
    ['1B 55', { op: 'selectRow', row: 1 }, { screen: 'X|' }, { before: '1B 44', after: '"X"' }],
    ['1B 44', { op: 'selectRow', row: 2 }, { screen: '|X' }, { after: '"X"' }],
    ['1B 41 44', { op: 'enable', on: false }, { screen: 'A|' }, { before: '"A"', after: '"X"' }],
    ['1B 41 45', { op: 'enable', on: true }, { screen: 'X|' }, { before: '1B 41 44', after: '"X"' }],
    ['1B 43 44 03', { op: 'moveTo', row: 2, column: 3 }, { cursor: [3, 2] }, { before: OVERWRITE }],
    ['1B 43 55 14', { op: 'moveTo', row: 1, column: 20 }, { cursor: [20, 1] }, { before: OVERWRITE }],
    [
      '1B 45 55 30',
      { op: 'setMode', lines: 'upper', mode: 'horizontal-scroll' },
      { screen: `${LOWER}|` },
      { before: OVERWRITE, after: FULL },
    ],
    [
      OVERWRITE,
      { op: 'setMode', lines: 'both', mode: 'overwrite' },
      { screen: `${UPPER}|${LOWER}` },
      { after: FULL },
    ],
    [
      '1B 45 58 35',
      { op: 'setMode', lines: 'both', mode: 'vertical-scroll' },
      { screen: `${LOWER}|!` },
      { after: `${FULL} "!"` },
    ],
    [
      '1B 45 44 31',
      { op: 'rotateLines', lines: 'lower' },
      { screen: 'AB|d                  c' },
      { before: BOTH_LINES, at: 250 },
    ],
    [
      '1B 45 55 32',
      { op: 'blinkLines', lines: 'upper', on: true },
      { screen: '|cd' },
      { before: BOTH_LINES, at: 500 },
    ],
    [
      '1B 45 44 33',
      { op: 'resetLines', lines: 'lower' },
      { screen: `AB|${UPPER.slice(1)}!` },
      { before: `${OVERWRITE} ${BOTH_LINES}`, after: `"${UPPER}!"` },
    ],
    ...rows.nationals('1B 52 n', '30=usa 31=germany 32=france 33=japan'),
    ...rows.escSelect,
    [
      DEFINE,
      { op: 'defineGlyphs', first: 0x41, glyphs: [F.rows, [0, 0, 0, 0, 0, 0, 0]] },
      { firstCell: F.art },
      { after: '1B 25 00 "A"' },
    ],
    [
      '1B 25 00',
      { op: 'useGlyphs', on: true },
      { screen: '\ufffd\ufffdC|' },
      { before: DEFINE, after: '"ABC"' },
    ],
    [
      '1B 25 01',
      { op: 'useGlyphs', on: false },
      { screen: 'ABC|' },
      { before: `${DEFINE} 1B 25 00`, after: '"ABC"' },
    ],
  ]),
  ...on('pos90/utc-standard pos90/logic-controls', [
    rows.move('08', 'left'),
    rows.move('09', 'right'),
    rows.move('0A', 'down'),
    rows.move('0D', 'line-start'),
    ['10 13', { op: 'moveToCell', cell: 19 }, { cursor: [20, 1] }],
    ['10 14', { op: 'moveToCell', cell: 20 }, { screen: '|X' }, { after: '"X"' }],
    ['10 27', { op: 'moveToCell', cell: 39 }, { cursor: [20, 2] }],
    ...rows.modes('11', '12'),
    ['13', { op: 'cursor', shape: 'underline' }, { cursorShape: 'underline' }],
    ['14', { op: 'cursor', shape: 'off' }, { cursorShape: 'off' }, { before: '13' }],
  ]),
  ...on('pos90/utc-standard', [rows.clear('1F')]),
  ...on('pos90/logic-controls', [
    rows.initialise('1F'),
    ...rows.brightness('04 20', '04 40', '04 60', '04 FF'),
  ]),
  ...on('pos90/adm788', [
    rows.clear('0C'),
    rows.move('0D', 'line-start'),
    ['0E', { op: 'clearRow', row: 1 }, { screen: '|abc', cursor: [1, 1] }, { before: ADM_LINES }],
    ['0F', { op: 'clearRow', row: 2 }, { screen: `${UPPER}|`, cursor: [1, 2] }, { before: ADM_LINES }],
    ['1E', { op: 'clearRow', row: 1 }, { screen: '|abc', cursor: [1, 1] }, { before: ADM_LINES }],
    ['1F', { op: 'clearRow', row: 2 }, { screen: `${UPPER}|`, cursor: [1, 2] }, { before: ADM_LINES }],
    [
      '10 07',
      { op: 'periodFromEnd', position: 7 },
      { screen: `${UPPER}|abc`, marks: [{ cell: 13, mark: 'period' }] },
      { before: ADM_LINES },
    ],
    [
      '11 01',
      { op: 'blinkLines', on: true, lines: 'upper' },
      { screen: '|abc' },
      { before: ADM_LINES, at: 500 },
    ],
    [
      '12 02',
      { op: 'blinkLines', on: false, lines: 'lower' },
      { screen: '|abc' },
      { before: `${ADM_LINES} 11 01 11 02`, at: 500 },
    ],
  ]),
]
