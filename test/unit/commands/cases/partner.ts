import { codesOf } from '../../../support/emulator'
import { asIn } from './borrowed'
import { F, LOWER, UPPER, on, type Case, type Row } from './case'
import * as rows from './shared-rows'

const [store, restore] = rows.glyphMemory
const asPrinted = ([sent, ...rest]: Row): Row => [sent.replace('1B', '1F'), ...rest]
const TWO_LINES = `"${UPPER}abc"`
const FORTY = UPPER + LOWER
const LAYERS_1_AND_5 = '"one" 04 01 53 31 17 04 01 25 17 "five" 04 01 53 35 17 04 01 25 17'

export const FIRST_EIGHT_PAGES = '00=437 01=katakana 02=850 03=860 04=863 05=865 06=852 07=866'

/** What the manuals of the CD5220 and the CD-7220 both print. */
export function inBothManuals(model: string): Case[] {
  return [
    ...asIn('firich/cd5220', `${model}/cd5220`, { except: /^1B (44|53|63|51 44)/ }),

    ...asIn('firich/epson', `${model}/epson`, { except: /^(1B (64|7[34])|1F 5[45])/ }),
    ...on(`${model}/epson`, [
      ...rows.neverSent([store, restore, asPrinted(store), asPrinted(restore)]),
      rows.undrawnPage('1B 74 0F'),
      ['1F 45 00', { op: 'blink', intervalMs: 0 }, { screen: 'A|' }, { before: '"A" 1F 45 0A', at: 500 }],
      [
        '1B 26 01 FF FF 05 ' + F.bit6OnTop,
        { op: 'defineGlyphs', first: 0xff, glyphs: [F.rows] },
        { firstCell: F.art },
        { after: '1B 25 01 FF' },
      ],
    ]),

    ...asIn('firich/aedex', `${model}/aedex`),

    ...asIn('firich/dsp800', `${model}/dsp800`, { except: /^04 01 (3D|44|53)/ }),
    ...on(`${model}/dsp800`, [
      ...rows.select('04 01 3D 31 17', '04 01 3D 32 17'),
      [
        '04 01 53 35 17',
        { op: 'storeLayer', layer: 5 },
        { screen: 'Hi|' },
        { before: '"Hi"', after: '04 01 25 17 04 01 44 40 31 17', stored: true, pauseMs: 200 },
      ],
      [
        '04 01 44 31 31 17',
        { op: 'playWithEffect', mask: 1, effect: 1 },
        { screen: 'one|' },
        { before: LAYERS_1_AND_5 },
      ],
      [
        '04 01 44 41 32 17',
        { op: 'playWithEffect', mask: 0b10001, effect: 2 },
        { screen: 'five|' },
        { before: LAYERS_1_AND_5, at: 3000 },
      ],
      [
        '04 01 44 4F 33 17',
        { op: 'playWithEffect', mask: 0b11111, effect: 3 },
        { screen: 'one|' },
        { before: LAYERS_1_AND_5 },
      ],
    ]),

    ...asIn('pos90/utc-standard', `${model}/utc-standard`),
    ...asIn('pos90/utc-enhanced', `${model}/utc-enhanced`, { except: /^1B 75 4[46]/ }),
    ...on(`${model}/utc-enhanced`, [
      [`1B 75 41 "${FORTY}" 0D`, { op: 'writeLine', row: 1, codes: codesOf(FORTY) }, { screen: `${UPPER}|` }],
      [
        `1B 75 44 "${FORTY}" 0D`,
        { op: 'marquee', once: false, codes: codesOf(FORTY) },
        { screen: `${UPPER}|` },
      ],
      [
        `1B 75 46 "${FORTY}" 0D`,
        { op: 'marquee', once: true, codes: codesOf(FORTY) },
        { screen: `${LOWER}|` },
        { at: 5000 },
      ],
    ]),

    ...asIn('pos90/adm788', `${model}/adm788`, { except: /^1[012]/ }),
    ...on(`${model}/adm788`, [
      [
        '10 37',
        { op: 'periodFromEnd', position: 7 },
        { marks: [{ cell: 13, mark: 'period' }] },
        { before: TWO_LINES },
      ],
      [
        '11 31',
        { op: 'blinkLines', on: true, lines: 'upper' },
        { screen: '|abc' },
        { before: TWO_LINES, at: 500 },
      ],
      [
        '12 32',
        { op: 'blinkLines', on: false, lines: 'lower' },
        { screen: '|abc' },
        { before: `${TWO_LINES} 11 31 11 32`, at: 500 },
      ],
    ]),
  ]
}
