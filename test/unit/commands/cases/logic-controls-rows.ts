import { codesOf } from '../../../support/emulator'
import type { Row } from './case'

/** The worked example of the LDX1000's manual. */
export const EIGHT = {
  packed: '2E 46 17 A3 03',
  rows: [0x0e, 0x11, 0x11, 0x0e, 0x11, 0x11, 0x0e],
  art: '.###. #...# #...# .###. #...# #...# .###.',
}

const LONGEST = 'Fresh bread every morning and cakes on Sunday'

export const ownRows: Row[] = [
  ['08', { op: 'rubOut' }, { screen: 'AB|', cursor: [3, 1] }, { before: '"ABC"' }],
  [
    `05 "${LONGEST}" 0D`,
    { op: 'marquee', once: false, codes: codesOf(LONGEST) },
    { screen: 'bread every morning|' },
    { at: 1500 },
  ],
]
