import { codesOf } from '../../../support/emulator'
import { LOWER, UPPER, on, type Row } from './case'

const LONG = `${UPPER}${LOWER}12345`

/** `letters` are the third bytes of: upper, lower, scroll, clock, scroll once, attention, both lines. */
function lineRows(attention: string, letters: string, marqueeLength: number): Row[] {
  const [upper, lower, scroll, clock, once, change, both] = letters
    .split(' ')
    .map((letter) => `${attention} ${letter}`)
  const before = `${both} "${UPPER}${LOWER}" 0D`
  const long = LONG.slice(0, marqueeLength)
  const aroundMs = (marqueeLength + 20) * 250
  return [
    [
      `${upper} "Tea" 0D`,
      { op: 'writeLine', row: 1, codes: codesOf('Tea') },
      { screen: `Tea|${LOWER}` },
      { before },
    ],
    [
      `${lower} "Tea" 0D`,
      { op: 'writeLine', row: 2, codes: codesOf('Tea') },
      { screen: `${UPPER}|Tea` },
      { before },
    ],
    [before, { op: 'writeScreen', codes: codesOf(UPPER + LOWER) }, { screen: `${UPPER}|${LOWER}` }],
    [
      `${scroll} "${long}" 0D`,
      { op: 'marquee', once: false, codes: codesOf(long) },
      { screen: `${UPPER}|` },
      { at: aroundMs },
    ],
    [
      `${once} "${long}" 0D`,
      { op: 'marquee', once: true, codes: codesOf(long) },
      { screen: `|${LOWER}` },
      { before, at: aroundMs },
    ],
    [
      `${clock} 30 39 3A 34 35 0D`,
      { op: 'setClock', hours: 9, minutes: 45 },
      { screen: '|            09:45:02' },
      { at: 2000 },
    ],
    [
      `${change} 7E 40 0D`,
      { op: 'attention', first: 0x7e, second: 0x40 },
      { screen: 'new|' },
      { after: `7E 40 ${letters.slice(0, 2)} "new" 0D ${lower} "old" 0D` },
    ],
  ]
}

const toStandard = { op: 'switchSet', to: 'utc-standard' } as const
const toEnhanced = { op: 'switchSet', to: 'utc-enhanced' } as const

const emptyFrame = [
  '21 23 0D',
  { op: 'undocumented' },
  { screen: 'Tea|' },
  { after: '21 23 31 "Tea" 0D', inert: true },
]

export const lineCommandCases = [
  ...on('firich/aedex', [...lineRows('21 23', '31 32 34 35 36 38 39', 40), emptyFrame]),
  ...on('pos90/aedex', [
    ...lineRows('21 23', '31 32 34 35 36 38 39', 45),
    emptyFrame,
    ['21 23 35 0D', { op: 'showClock' }, { screen: '|            00:00:03' }, { at: 3000 }],
  ]),
  ...on('pos90/utc-enhanced', [
    ...lineRows('1B 75', '41 42 44 45 46 48 49', 45),
    ['1B 0F 0D', toStandard, { screen: 'Tea|' }, { after: '"Tea"' }],
    ['1B 1E 0D', toStandard, { screen: 'Tea|' }, { after: '"Tea"' }],
    ['1B 64', toEnhanced, { screen: 'Tea|' }, { after: '1B 75 41 "Tea" 0D', inert: true }],
  ]),
  ...on('pos90/utc-standard', [
    ['1B 64', toEnhanced, { screen: '|Tea' }, { after: '1B 75 42 "Tea" 0D' }],
    ['1B 0F 0D', toStandard, { screen: 'Tea|' }, { after: '"Tea"', inert: true }],
  ]),
]
