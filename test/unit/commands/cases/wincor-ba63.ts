import { LOWER, UPPER, on } from './case'
import * as rows from './shared-rows'

export const wincorCases = on('wincor/wincor', [
  rows.move('08', 'left'),
  rows.move('0A', 'down'),
  rows.move('0D', 'line-start'),
  rows.move('1B 5B 48', 'home'),
  ['1B 5B 32 4A', { op: 'clear' }, { screen: '|', cursor: [4, 2] }, { before: `"${UPPER}abc"` }],
  [
    '1B 5B 30 4B',
    { op: 'clearToLineEnd' },
    { screen: `AB|${LOWER}`, cursor: [3, 1] },
    { before: `"${UPPER}${LOWER}" 1B "[1;3H"` },
  ],
  ['1B 5B 30 63', { op: 'undocumented' }, { screen: 'A|' }, { after: '"A"', inert: true }],
  ['1B 5B 32 3B 33 48', { op: 'moveTo', row: 2, column: 3 }, { screen: '|  X' }, { after: '"X"' }],
  ['1B 5B 31 3B 32 30 48', { op: 'moveTo', row: 1, column: 20 }, { cursor: [20, 1] }],
  ...rows.nationals('1B 52 n', `${rows.ELEVEN_SETS} 0B=spain-2 0C=latin-america`),
  ...rows.pages(
    '1B 52 n',
    '30=437 31=850 32=852-whole 33=857 34=858 35=866-whole 36=737 37=862 38=813 63=katakana',
  ),
  rows.undrawnPage('1B 52 73'),
])
