import iconv from 'iconv-lite'
import type { Direction } from '../../../../shared/commands/actions'
import { ALL_LIT, F, FULL, LOWER, UPPER, eeprom, type Row } from './case'

// Meanings that several command sets give to their own bytes.

const FROM_COLUMN_4 = {
  left: [3, 1],
  right: [5, 1],
  down: [4, 2],
  'line-start': [1, 1],
  'line-end': [20, 1],
  end: [20, 2],
}

export function move(sent: string, to: Direction, first = ''): Row {
  const action = { op: 'move', to } as const
  if (to === 'up' || to === 'home')
    return [sent, action, { cursor: [to === 'up' ? 4 : 1, 1] }, { before: `"${UPPER}abc"` }]
  return [sent, action, { screen: 'ABC|', cursor: FROM_COLUMN_4[to] }, { before: `${first} "ABC"` }]
}

export function modes(overwrite: string, vertical: string, horizontal?: string): Row[] {
  const mode = (name) => ({ op: 'setMode', mode: name, lines: 'both' }) as const
  const after = `${FULL} "!"`
  const rows: Row[] = [
    [overwrite, mode('overwrite'), { screen: `!${UPPER.slice(1)}|${LOWER}` }, { before: vertical, after }],
    [vertical, mode('vertical-scroll'), { screen: `${LOWER}|!` }, { after }],
  ]
  if (horizontal)
    rows.push([horizontal, mode('horizontal-scroll'), { screen: `${LOWER.slice(1)}!|` }, { after }])
  return rows
}

export function clear(sent: string): Row {
  return [sent, { op: 'clear' }, { screen: '|', cursor: [1, 1] }, { before: `"${UPPER}abc"` }]
}

export const clearCursorLine: Row = [
  '18',
  { op: 'clearCursorLine' },
  { screen: `${UPPER}|`, cursor: [1, 2] },
  { before: `"${UPPER}abc"` },
]

export function initialise(sent: string): Row {
  return [sent, { op: 'initialise' }, { screen: '|', cursor: [1, 1] }, { before: '"ABC"', pauseMs: 100 }]
}

export function selfTest(sent: string): Row {
  return [sent, { op: 'selfTest' }, { screen: ALL_LIT }, { at: 100 }]
}

export function moveTo(prefix: string): Row[] {
  return [
    [`${prefix} 03 02`, { op: 'moveTo', column: 3, row: 2 }, { screen: '|  X' }, { after: '"X"' }],
    [`${prefix} 14 01`, { op: 'moveTo', column: 20, row: 1 }, { cursor: [20, 1] }],
  ]
}

export function cursor(prefix: string): Row[] {
  return [
    [`${prefix} 01`, { op: 'cursor', shape: 'underline' }, { cursorShape: 'underline' }],
    [`${prefix} 00`, { op: 'cursor', shape: 'off' }, { cursorShape: 'off' }, { before: `${prefix} 01` }],
  ]
}

export function blinkingCursors(prefix: string): Row[] {
  return [
    [`${prefix} 02`, { op: 'cursor', shape: 'blinking-underline' }, { cursorShape: 'blinking-underline' }],
    [`${prefix} 03`, { op: 'cursor', shape: 'blinking-block' }, { cursorShape: 'blinking-block' }],
  ]
}

/** From the dimmest to the brightest. */
export function brightness(...sent: string[]): Row[] {
  return sent.map((command, index) => [
    command,
    { op: 'brightness', level: index + 1 },
    { brightness: index + 1 },
    { before: sent[(index + 1) % 4] },
  ])
}

export function select(printer: string, display: string, both?: string): Row[] {
  const again = { before: printer, after: '"X"' }
  const rows: Row[] = [
    [printer, { op: 'select', device: 'printer' }, { screen: '|' }, { after: '"X"' }],
    [display, { op: 'select', device: 'display' }, { screen: 'X|' }, again],
  ]
  if (both) rows.push([both, { op: 'select', device: 'both' }, { screen: 'X|' }, again])
  return rows
}

export const escSelect = select('1B 3D 01', '1B 3D 02', '1B 3D 03')

/** What 23 24 40 5B 5C 7B show. */
const NATIONAL_SAMPLES = {
  usa: '#$@[\\{',
  france: '#$à°çé',
  germany: '#$§ÄÖä',
  uk: '£$@[\\{',
  'denmark-1': '#$@ÆØæ',
  sweden: '#¤ÉÄÖä',
  italy: '#$@°\\à',
  spain: '₧$@¡Ñ¨',
  japan: '#$@[¥{',
  norway: '#¤ÉÆØæ',
  'denmark-2': '#$ÉÆØæ',
  slavonic: '#$@[\\{',
  russia: '#$@[\\{',
  'spain-2': '#$á¡Ñí',
  'latin-america': '#$á¡Ñí',
  korea: '#$@[₩{',
}

/** What 84 9D B1 D5 show. */
const PAGE_SAMPLES = {
  437: 'ä¥▒╒',
  katakana: '  ｱﾕ',
  'katakana-kanji': ' ±ｱﾕ',
  unknown: '',
  858: 'äØ▒€',
  860: 'ãÙ▒╒',
  863: 'ÂÙ▒╒',
  865: 'äØ▒╒',
  866: 'ДЭ▒╒',
  852: 'äŁ▒Ň',
}

function pageSample(page: string) {
  const name = page === '813' ? 'iso88597' : `cp${parseInt(page)}`
  const sample = PAGE_SAMPLES[page] ?? iconv.decode(Buffer.of(0x84, 0x9d, 0xb1, 0xd5), name)
  return sample.replace(/[\ufffd\p{Cc}]/gu, ' ').trimEnd()
}

/** `list` pairs each argument with its meaning, as `41=usa 47=germany`; `template` has `n` for the argument. */
function chosen(template: string, list: string) {
  return list.split(/\s+/).map((pair) => [template.replace('n', pair.slice(0, 2)), pair.slice(3)])
}

export function nationals(template: string, list: string): Row[] {
  const choices = chosen(template, list)
  const sending = (wanted) => choices.find(([, set]) => set === wanted)[0]
  return choices.map(([sent, set]) => [
    sent,
    { op: 'national', set },
    { screen: `${NATIONAL_SAMPLES[set]}|` },
    { before: sending(set === 'germany' ? 'usa' : 'germany'), after: '23 24 40 5B 5C 7B' },
  ])
}

export function pages(template: string, list: string): Row[] {
  const choices = chosen(template, list)
  return choices.map(([sent, page], index) => [
    sent,
    { op: 'page', page },
    { screen: `${pageSample(page)}|` },
    { before: choices[(index + 1) % choices.length][0], after: '84 9D B1 D5' },
  ])
}

/** A page that is left out shows blank. */
export function undrawnPage(sent: string): Row {
  const action = { op: 'page', page: 'unknown', value: parseInt(sent.slice(-2), 16) }
  return [sent, action, { screen: 'A|' }, { after: '"A" 84', neverSent: true }]
}

export function unlisted(sent: string): Row {
  const action = { op: 'undocumented', value: parseInt(sent.slice(-2), 16) }
  return [sent, action, { screen: '[|' }, { after: '5B', inert: true }]
}

export function neverSent(rows: readonly Row[]): Row[] {
  return rows.map(([sent, action, seen, setting]) => [sent, action, seen, { ...setting, neverSent: true }])
}

export const ELEVEN_SETS = `00=usa 01=france 02=germany 03=uk 04=denmark-1 05=sweden 06=italy 07=spain 08=japan
  09=norway 0A=denmark-2`
export const EIGHT_PAGES = '00=437 01=katakana 02=858 03=860 04=863 05=865 06=866 07=852'

export function userCharacters(columns: string, writesEeprom = false): Row[] {
  const define = `1B 26 01 41 41 05 ${columns}`
  const before = `${define} 1B 25 01`
  return [
    [
      define,
      { op: 'defineGlyphs', first: 0x41, glyphs: [F.rows] },
      { screen: '\ufffdB|', firstCell: F.art },
      { after: '1B 25 01 "AB"', ...(writesEeprom && eeprom(30)) },
    ],
    [
      `1B 26 01 7D 7E 05 00 00 00 00 00 05 ${columns}`,
      { op: 'defineGlyphs', first: 0x7d, glyphs: [[0, 0, 0, 0, 0, 0, 0], F.rows] },
      { screen: '\ufffd\ufffd|', firstCell: F.art },
      { after: '1B 25 01 7E 7D', ...(writesEeprom && eeprom(30)) },
    ],
    ['1B 25 01', { op: 'useGlyphs', on: true }, { firstCell: F.art }, { before: define, after: '"A"' }],
    ['1B 25 00', { op: 'useGlyphs', on: false }, { screen: 'A|' }, { before, after: '"A"' }],
    [
      '1B 3F 41',
      { op: 'deleteGlyph', code: 0x41 },
      { screen: 'A|' },
      { before, after: '"A"', ...(writesEeprom && eeprom(5)) },
    ],
  ]
}

const DEFINE_F = `1B 26 01 41 41 05 ${F.bit6OnTop}`

export const glyphMemory: Row[] = [
  [
    '1B 73 01',
    { op: 'storeGlyphs' },
    { firstCell: F.art },
    { before: DEFINE_F, restart: true, after: '1B 64 01 1B 25 01 "A"', ...eeprom(200) },
  ],
  [
    '1B 64 01',
    { op: 'restoreGlyphs' },
    { firstCell: F.art },
    { before: `${DEFINE_F} 1B 73 01 1B 3F 41`, after: '1B 25 01 "A"' },
  ],
]
