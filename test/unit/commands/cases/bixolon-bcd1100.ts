import { asIn, epsonCore } from './borrowed'
import { FULL, LOWER, UPPER, on } from './case'
import * as rows from './shared-rows'

const PAGES = `00=437 01=katakana 02=850 03=860 04=863 05=865 0E=1250 0F=1251 10=1252 11=866-whole 12=852-whole 13=858
  15=862 19=1254 1A=1257 1C=775 1D=737 1E=1253 1F=857 21=1255 24=855`

export const bixolonCases = [
  ...epsonCore('bixolon/epson'),
  ...asIn('firich/cd5220', 'bixolon/epson', { only: /^1B (6C|2[56])/ }),
  ...on('bixolon/epson', [
    ...rows.neverSent([
      ['1B 13', { op: 'undocumented' }, { screen: `${UPPER}|${LOWER}` }, { after: FULL, inert: true }],
    ]),
    ...rows.cursor('1B 5F'),
    ...rows.pages('1B 74 n', PAGES),
    ...['1B', '28', '29'].map((n) => rows.undrawnPage(`1B 74 ${n}`)),
  ]),
]
