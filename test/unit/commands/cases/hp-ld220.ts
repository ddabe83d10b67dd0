import { asIn } from './borrowed'
import { F, on, type Row } from './case'
import * as rows from './shared-rows'

const UNCHANGED_SETS = ['utc-standard', 'utc-enhanced', 'aedex', 'adm788', 'dsp800', 'emax', 'logic-controls']
const DEFINE = `1B 26 01 41 41 ${F.bit0OnTop}`
const BLANK = [0, 0, 0, 0, 0, 0, 0]

const unlit = (prefix: string): Row => [
  `${prefix} 31`,
  { op: 'punctuate', code: 0x31 },
  { screen: '1|', marks: [] },
  { neverSent: true },
]

export const hpCases = [
  ...UNCHANGED_SETS.flatMap((set) => asIn(`pos90/${set}`, `hp/${set}`, { except: /^1B 63 41/ })),

  ...asIn('pos90/epson', 'hp/epson', { except: /^(1B (2[56]|3F|74 0[0-2])|1F (2[3CE]|3B))/ }),
  ...on('hp/epson', [
    ...rows.pages('1B 74 n', '00=437-euro 01=863 03=866 06=852 07=1255 09=1253 0A=katakana-kanji'),
    ['1B 74 02', { op: 'page', page: 'katakana' }, { screen: 'ｱ|' }, { after: 'B1', neverSent: true }],
    rows.undrawnPage('1B 74 0C'),
    [
      DEFINE,
      { op: 'defineGlyphs', first: 0x41, glyphs: [F.rows] },
      { firstCell: F.art },
      { after: '1B 25 01 0C "A"' },
    ],
    [
      `1B 26 01 42 43 00 00 00 00 00 ${F.bit0OnTop}`,
      { op: 'defineGlyphs', first: 0x42, glyphs: [BLANK, F.rows] },
      { screen: '\ufffdA|', firstCell: F.art },
      { before: DEFINE, after: '1B 25 01 "CA"' },
    ],
    [
      '1B 25 01',
      { op: 'useGlyphs', on: true },
      { screen: 'A\ufffd|' },
      { before: `${DEFINE} "A"`, after: '"A"' },
    ],
    [
      '1B 25 00',
      { op: 'useGlyphs', on: false },
      { screen: '\ufffdA|' },
      { before: `${DEFINE} 1B 25 01 "A"`, after: '"A"' },
    ],
    [
      '1B 3F 41',
      { op: 'deleteGlyph', code: 0x41 },
      { screen: 'A|' },
      { before: DEFINE, after: '1B 25 01 "A"' },
    ],
    [
      '1B 40',
      { op: 'initialise' },
      { screen: 'A|' },
      { before: DEFINE, after: '1B 25 01 "A"', pauseMs: 100 },
    ],
    ...['1F 2E', '1F 2C', '1F 3B'].map(unlit),
    ['1F 23 01 0A', { op: 'undocumented', unused: 1, value: 10 }, { annunciators: [] }, { inert: true }],
    ...['1F 23 00 0C', '1F 23 01 0C'].map(rows.clear),
  ]),

  ...asIn('pos90/cd5220', 'hp/cd5220', { except: /^1B (2[56]|3F|63 41)/ }),
  ...on('hp/cd5220 hp/emax', [
    ['1B 63 41', { op: 'page', page: '437-euro' }, { screen: '€ä|' }, { before: '1B 63 52', after: '80 84' }],
  ]),
  ...on('hp/cd5220', rows.userCharacters(F.bit0OnTop)),

  ...asIn('pos90/ld220', 'hp/ld220', { except: /^1B 26/ }),
  ...on('hp/ld220', [
    [
      `1B 26 42 42 ${F.bit0OnTop}`,
      { op: 'defineGlyphs', first: 0x42, glyphs: [F.rows] },
      { screen: '\ufffdA|', firstCell: F.art },
      { before: `1B 26 41 41 ${F.bit0OnTop}`, after: '1B 25 00 "BA"' },
    ],
  ]),
]
