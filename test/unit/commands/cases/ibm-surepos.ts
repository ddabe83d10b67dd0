import { asIn } from './borrowed'
import { F, FULL, LOWER, UPPER, on } from './case'
import { EIGHT, ownRows } from './logic-controls-rows'
import * as rows from './shared-rows'

const MODES = ['ibm/logic-controls', 'ibm/ibm']
const toLogicControls = { op: 'switchSet', to: 'logic-controls' } as const
const toIbm = { op: 'switchSet', to: 'ibm' } as const
const IN_PAGE_858 = { after: '02 02 D5' }

export const ibmCases = [
  ...MODES.flatMap((mode) => asIn('pos90/logic-controls', mode, { except: /^(08|1[12])/ })),
  ...on(MODES.join(' '), [
    ...ownRows,
    [
      '11',
      { op: 'setMode', mode: 'overwrite', lines: 'both' },
      { screen: `${UPPER}|${LOWER}` },
      { after: FULL },
    ],
    [
      '12',
      { op: 'setMode', mode: 'vertical-scroll', lines: 'both' },
      { screen: `${LOWER}|` },
      { before: '11', after: FULL },
    ],
    ['14', { op: 'cursor', shape: 'off' }, { cursorShape: 'off' }, { before: '14 "A"' }],
    rows.selfTest('0F'),
  ]),
  ...on('ibm/logic-controls', [
    ['00 00', toLogicControls, { screen: '╒|' }, { before: '00 01', ...IN_PAGE_858 }],
    ['00 01', toIbm, { screen: '€|' }, IN_PAGE_858],
    rows.unlisted('02 02'),
    [
      `03 42 ${EIGHT.packed}`,
      { op: 'defineGlyphs', first: 0x42, glyphs: [EIGHT.rows] },
      { screen: '\ufffdA|', firstCell: EIGHT.art },
      { before: `03 41 ${F.packed}`, after: '"BA"' },
    ],
  ]),
  ...on('ibm/ibm', [
    ['00 00', toLogicControls, { screen: '╒|' }, IN_PAGE_858],
    ['00 01', toIbm, { screen: '€|' }, { before: '00 00', ...IN_PAGE_858 }],
    ...rows.pages(
      '02 n',
      '00=437 01=katakana 02=858 03=852 04=855 05=857 06=862 07=863 09=865 0A=808 0B=869',
    ),
    rows.undrawnPage('02 08'),
    ...['15', '1A', '1C', '1E'].map((code) => [
      `03 ${code} F8 08 08 78 08 08 08 00`,
      { op: 'defineGlyphs', first: parseInt(code, 16), glyphs: [F.rows] },
      { firstCell: F.art },
      { after: code },
    ]),
  ]),
]
