import { codesOf } from '../../../support/emulator'
import { asIn } from './borrowed'
import { F, on, type Row } from './case'
import { EIGHT, ownRows } from './logic-controls-rows'
import * as rows from './shared-rows'

const LD9000 = 'logic-controls-ld9000/logic-controls'

const scroll = (prefix: string, row, direction, screen: string, text = 'Tea'): Row => [
  `${prefix} "${text}" 0D`,
  { op: 'scrollLine', row, direction, codes: codesOf(text) },
  { screen },
  { at: 250 },
]
const side = (sent: string, name): Row => [
  sent,
  { op: 'selectSide', side: name },
  { screen: 'A|' },
  { after: '"A"', inert: true },
]

export const ld9000Cases = [
  ...asIn('pos90/logic-controls', LD9000, { except: /^08/ }),
  ...on(LD9000, [
    ...ownRows,
    scroll('1B 06', 2, 'left', '|ea'),
    scroll('1B 07', 1, 'right', ' Tea|'),
    scroll('1B 0B', 2, 'right', '| Tea'),
    ...rows.neverSent([
      scroll('1B 15', 1, 'left', 'ea 2|', 'Tea\x1c2'),
      scroll('1B 16', 2, 'left', '|ea 2', 'Tea\x1c2'),
      scroll('1B 13', 1, 'right', ' Tea 2|', 'Tea\x1c2'),
      scroll('1B 14', 2, 'right', '| Tea 2', 'Tea\x1c2'),
    ]),
    [
      '1B 1A 31 32 3A 35 39',
      { op: 'setClock', hours: 12, minutes: 59 },
      { screen: '|            01:00:01' },
      { at: 61_000 },
    ],
    side('1B 0C', 'both'),
    side('1B 0E', 'front'),
    side('1B 0F', 'back'),
    ...rows.pages('1B 25 n', '00=unknown 01=437 02=850 06=852-whole'),
    ...rows.neverSent(rows.pages('1B 25 n', '03=858 04=863 05=865')),
    [
      `03 20 ${EIGHT.packed}`,
      { op: 'defineGlyphs', first: 0x20, glyphs: [EIGHT.rows] },
      { firstCell: EIGHT.art },
      { after: '20' },
    ],
    [
      `03 7F ${F.packed}`,
      { op: 'defineGlyphs', first: 0x7f, glyphs: [F.rows] },
      { firstCell: F.art },
      { after: '7F' },
    ],
  ]),
]
