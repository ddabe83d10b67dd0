import { asIn } from './borrowed'
import { on } from './case'
import { FIRST_EIGHT_PAGES, inBothManuals } from './partner'
import * as rows from './shared-rows'

export const cd5220ModelCases = [
  ...inBothManuals('partner-cd5220'),
  ...on('partner-cd5220/cd5220 partner-cd5220/epson', rows.select('1B 3D 31', '1B 3D 32', '1B 3D 33')),

  ...asIn('pos90/cd5220', 'partner-cd5220/cd5220', { only: /^1B 51 44/ }),
  ...on('partner-cd5220/cd5220', rows.pages('1B 63 n', '41=437 4A=katakana 52=866 4C=852 50=858 57=1252')),

  ...asIn('firich/epson', 'partner-cd5220/epson', { only: /^1F 5[45]/ }),
  ...on('partner-cd5220/epson', rows.pages('1B 74 n', `${FIRST_EIGHT_PAGES} 13=858 10=1252`)),
]
