import { asIn } from './borrowed'
import { on } from './case'
import * as rows from './shared-rows'

const EPSON = 'epson-dm-d110/epson'

export const epsonDmD110Cases = [
  ...asIn('pos90/epson', EPSON, { except: /^(1B (52|74)|1F (2[3CE]|3B))/ }),
  ...on(EPSON, [
    ...rows.nationals('1B 52 n', `${rows.ELEVEN_SETS} 0B=spain-2 0C=latin-america 0D=korea`),
    ...rows.pages(
      '1B 74 n',
      '00=437 01=katakana 02=850 03=860 04=863 05=865 10=1252 11=866-whole 12=852-whole 13=858',
    ),
  ]),
]
