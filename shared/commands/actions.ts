import type { Row } from '../display/geometry'
import type { Parity } from '../display/line-settings'
import type { Glyph } from '../display/glyph'
import type { Charset } from '../display/text/charsets'
import type { CodePage } from '../display/text/code-pages'
import type { NationalSet } from '../display/text/national-sets'

export const DISPLAY_MODES = ['overwrite', 'vertical-scroll', 'horizontal-scroll'] as const
export type DisplayMode = (typeof DISPLAY_MODES)[number]

export const CURSOR_SHAPES = ['off', 'underline', 'blinking-underline', 'blinking-block'] as const
export type CursorShape = (typeof CURSOR_SHAPES)[number]

export const ERASE_SCOPES = ['both', 'upper', 'lower'] as const
export type Lines = (typeof ERASE_SCOPES)[number]

export type Direction = 'up' | 'down' | 'left' | 'right' | 'home' | 'line-start' | 'line-end' | 'end'
export type Punctuation = 'period' | 'comma' | 'semicolon'
export type LayerEffect = 1 | 2 | 3
export type Codes = readonly number[]

/** What a command means, whichever bytes say it. Columns, rows and layers count from 1, cells from 0. */
export interface ActionFields {
  /** `endsInGlyph` marks a user character, after which some displays need a pause. */
  text: { codes: Codes; endsInGlyph?: boolean }
  move: { to: Direction }
  moveTo: { column: number; row: Row }
  moveToCell: { cell: number }
  selectRow: { row: Row }
  rubOut: object
  clear: object
  clearCursorLine: object
  clearToLineEnd: object
  clearRow: { row: Row }
  clearRange: { first: number; last: number }
  setMode: { mode: DisplayMode; lines: Lines }
  resetLines: { lines: Lines }
  setWindow: { window: number; left: number; top: Row; right: number; bottom: Row }
  setScrollWindow: { left: number; right: number; row: Row }
  cancelWindow: { window: number }
  cancelScrollWindow: object
  writeString: { row: Row; codes: Codes }
  writeLine: { row: Row; codes: Codes }
  writeScreen: { codes: Codes }

  marquee: { codes: Codes; once: boolean }
  scrollLine: { row: Row; direction: 'left' | 'right'; codes: Codes }
  rollLines: { direction: 'up' | 'down'; speed: number }
  rotateLines: { lines: Lines }
  blinkLines: { lines: Lines; on: boolean }
  blink: { intervalMs: number }
  darken: object
  cursor: { shape: CursorShape }
  reverse: { on: boolean }
  brightness: { level: number }
  setClock: { hours: number; minutes: number }
  showClock: object
  annunciator: { on: boolean; column: number }
  punctuate: { mark?: Punctuation; code: number }
  periodFromEnd: { position: number }

  national: { set: NationalSet }
  /** `value` is the number of a page that is `unknown`. */
  page: { page: CodePage; value?: number }
  defineGlyphs: { first: number; glyphs: readonly Glyph[] }
  deleteGlyph: { code: number }
  useGlyphs: { on: boolean }
  storeGlyphs: object
  restoreGlyphs: object

  storeLayer: { layer: number }
  playWithEffect: { mask: number; effect: LayerEffect }
  playWithPeriod: { mask: number; periodMs: number }
  showLayer: { layer: number; unused: number }
  storeWelcome: { row: Row; codes: Codes }
  erase: { lines: Lines }
  storeDemo: { codes: Codes }
  demo: object
  showVersion: object
  storeBaud: { baud: number }
  storeParity: { parity: Parity }
  storeDataBits: { bits: number }
  storeCommandSet: { to: string }
  storeCharset: { charset: Charset }

  initialise: object
  selfTest: object
  select: { device: 'printer' | 'display' | 'both' }
  selectSide: { side: 'both' | 'front' | 'back' }
  enable: { on: boolean }
  attention: { first: number; second: number }
  switchSet: { to: string }
  toggleMacro: object
  runMacro: { characterMs: number; holdMs: number }
  /** Accepted by the display, with an effect that no manual gives. */
  undocumented: { value: number; unused: number }
}

export type Op = keyof ActionFields
export type Action<O extends Op = Op> = { [K in O]: { readonly op: K } & Readonly<ActionFields[K]> }[O]

const ROWS_OF: Record<Lines, readonly Row[]> = { both: [1, 2], upper: [1], lower: [2] }

export function rowsOf(lines: Lines): readonly Row[] {
  return ROWS_OF[lines]
}

export const OVERWRITE: Action = { op: 'setMode', mode: 'overwrite', lines: 'both' }

/** Commands that mean nothing to a printer, a scale or a terminal. */
export const PLACING: readonly Op[] = [
  'clear',
  'moveTo',
  'moveToCell',
  'writeString',
  'writeLine',
  'writeScreen',
  'storeWelcome',
]
