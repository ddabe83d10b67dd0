import { asIn } from './borrowed'
import { F, on, type Row } from './case'
import * as rows from './shared-rows'

const [store, restore] = rows.glyphMemory
const asPrinted = ([sent, ...rest]: Row): Row => [sent.replace('1B', '1F'), ...rest]

export const partnerCases = [
  ...asIn('firich/cd5220', 'partner/cd5220', { except: /^1B (44|53|63|51 44)/ }),
  ...asIn('pos90/cd5220', 'partner/cd5220', { only: /^1B 51 44/ }),
  ...on('partner/cd5220', rows.pages('1B 63 n', '41=437 4A=katakana 52=866 4C=852 50=858 57=1252')),

  ...asIn('firich/epson', 'partner/epson', { except: /^(1B (57|64|7[34]|52 0F)|1F (72|3A|5[45E]))/ }),
  ...on('partner/epson', [
    ...rows.pages('1B 74 n', '00=437 01=katakana 02=850 03=860 04=863 05=865 06=852 07=866'),
    ...rows.neverSent([store, restore, asPrinted(store), asPrinted(restore)]),
    [
      '1B 26 01 FF FF 05 ' + F.bit6OnTop,
      { op: 'defineGlyphs', first: 0xff, glyphs: [F.rows] },
      { firstCell: F.art },
      { after: '1B 25 01 FF' },
    ],
  ]),

  ...asIn('firich/aedex', 'partner/aedex'),
  ...asIn('pos90/dsp800', 'partner/dsp800', { only: /^04 01 (50|43|49|3D|25)/ }),
  ...['utc-standard', 'utc-enhanced', 'adm788'].flatMap((set) => asIn(`pos90/${set}`, `partner/${set}`)),
]
