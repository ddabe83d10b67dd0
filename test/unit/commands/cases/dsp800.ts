import { F, FULL, eeprom, on, type Row } from './case'
import * as rows from './shared-rows'

const TWO_LAYERS = '"one" 04 01 53 31 17 04 01 25 17 "three" 04 01 53 33 17 04 01 25 17'

function userCharacters(columns: string, define = {}, remove = {}): Row[] {
  const sent = `04 01 26 A0 ${columns} 17`
  return [
    [
      sent,
      { op: 'defineGlyphs', first: 0xa0, glyphs: [F.rows] },
      { firstCell: F.art },
      { after: 'A0', ...define },
    ],
    [
      '04 01 3F A0 17',
      { op: 'deleteGlyph', code: 0xa0 },
      { screen: 'á|' },
      { before: sent, after: 'A0', ...remove },
    ],
  ]
}

export const dsp800Cases = [
  ...on('firich/dsp800 posua/dsp800 pos90/dsp800', [
    ['04 01 50 31 17', { op: 'moveToCell', cell: 0 }, { cursor: [1, 1] }, { before: '"AB"' }],
    ['04 01 50 45 17', { op: 'moveToCell', cell: 20 }, { screen: '|X' }, { after: '"X"' }],
    ['04 01 50 58 17', { op: 'moveToCell', cell: 39 }, { cursor: [20, 2] }],
    [
      '04 01 43 33 56 17',
      { op: 'clearRange', first: 2, last: 37 },
      { screen: 'AB|                  st', cursor: [3, 1] },
      { before: FULL },
    ],
    ...rows.select('04 01 3D 01 17', '04 01 3D 02 17'),
    rows.initialise('04 01 25 17'),
  ]),
  ...on(
    'firich/dsp800 pos90/dsp800',
    rows.nationals(
      '04 01 49 n 17',
      '30=usa 31=france 32=germany 33=uk 34=denmark-1 35=sweden 36=italy 37=spain 38=japan 39=norway 3A=denmark-2',
    ),
  ),
  ...on('firich/dsp800 posua/dsp800', [
    rows.selfTest('04 01 40 17'),
    [
      '04 01 53 35 17',
      { op: 'storeLayer', layer: 5 },
      { screen: 'Hi|' },
      { before: '"Hi"', restart: true, after: '04 01 44 10 31 17', ...eeprom(200) },
    ],
    [
      '04 01 46 00 17',
      { op: 'blink', intervalMs: 0 },
      { screen: 'A|' },
      { before: '"A" 04 01 46 01 17', at: 75 },
    ],
  ]),
  ...on('firich/dsp800', [
    ...userCharacters(F.bit6OnTop),
    ...rows.brightness('04 01 41 31 17', '04 01 41 32 17', '04 01 41 33 17', '04 01 41 34 17'),
    ['04 01 46 17 17', { op: 'blink', intervalMs: 1150 }, { screen: '|' }, { before: '"A"', at: 1150 }],
    [
      '04 01 44 05 32 17',
      { op: 'playWithEffect', mask: 5, effect: 2 },
      { screen: 'three|' },
      { before: TWO_LAYERS, at: 3000 },
    ],
  ]),
  ...on('posua/dsp800', [
    ...userCharacters(F.bit0OnTop, eeprom(20), eeprom(5)),
    ...rows.pages('04 01 49 n 17', rows.EIGHT_PAGES),
    ['04 01 46 14 17', { op: 'blink', intervalMs: 1000 }, { screen: '|' }, { before: '"A"', at: 500 }],
    [
      '04 01 44 05 32 17',
      { op: 'playWithPeriod', mask: 5, periodMs: 2500 },
      { screen: 'three|' },
      { before: TWO_LAYERS, at: 2500 },
    ],
  ]),
  ...on('pos90/dsp800', [
    ...rows.brightness('04 01 41 01 17', '04 01 41 02 17', '04 01 41 03 17', '04 01 41 04 17'),
    [
      '04 01 53 03 17',
      { op: 'storeLayer', layer: 3 },
      { screen: 'Hi|' },
      { before: '"Hi"', restart: true, after: '04 01 44 03 00 17', ...eeprom(200) },
    ],
    [
      '04 01 44 02 17 17',
      { op: 'showLayer', layer: 2, unused: 0x17 },
      { screen: 'Hi|' },
      { before: '"Hi" 04 01 53 02 17 " there"' },
    ],
  ]),
]
