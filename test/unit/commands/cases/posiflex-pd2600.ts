import { epsonCore } from './borrowed'
import { F, on } from './case'
import * as rows from './shared-rows'

const DEFINE = `1B 26 A0 ${F.packed}`

export const posiflexCases = [
  ...epsonCore('posiflex/epson'),
  ...on('posiflex/epson', [
    ...rows.pages(
      '1B 74 n',
      '00=437 01=katakana 02=850 03=860 04=863 05=865 06=866-whole 13=858 FE=1257 FF=1253',
    ),
    rows.undrawnPage('1B 74 07'),
    rows.undrawnPage('1B 74 FD'),
    [
      DEFINE,
      { op: 'defineGlyphs', first: 0xa0, glyphs: [F.rows] },
      { firstCell: F.art },
      { after: '1B 25 01 A0', pauseMs: 50 },
    ],
    [
      '1B 25 01',
      { op: 'useGlyphs', on: true },
      { firstCell: F.art },
      { before: DEFINE, after: 'A0', pauseMs: 50 },
    ],
    [
      '1B 25 00',
      { op: 'useGlyphs', on: false },
      { screen: 'á|' },
      { before: `${DEFINE} 1B 25 01`, after: 'A0', pauseMs: 50 },
    ],
  ]),
]
