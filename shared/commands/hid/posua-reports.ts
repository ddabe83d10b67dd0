import { NUMBERED_PAGES } from '../sets/common'
import type { DisplayMode } from '../actions'
import { COLUMNS, ROWS, columnOf, rowOf } from '../../display/geometry'
import { FULL_ROW, GLYPH_WIDTH, withHeight, type Glyph } from '../../display/glyph'
import type { CodePage } from '../../display/text/code-pages'
import { NATIONAL_SETS, type NationalSet } from '../../display/text/national-sets'
import type { ReportRow } from './protocol'

// POSUA's six feature reports. Every report here has its id as its first byte.

export const REPORT = { attributes: 1, control: 2, character: 3, status: 4, cursor: 5, font: 6 } as const

export const REPORT_TABLE: readonly ReportRow[] = [
  { id: REPORT.attributes, name: 'Display attributes report', length: 1 },
  { id: REPORT.control, name: 'Display control report', length: 3 },
  { id: REPORT.character, name: 'Character report', length: 1 },
  { id: REPORT.status, name: 'Display status report', length: 3 },
  { id: REPORT.cursor, name: 'Cursor position report', length: 5 },
  { id: REPORT.font, name: 'Font report', length: 11 },
]

export const STORE_FLAG = 0x80
export const FONT_FLAG = {
  write: 0x01,
  setOn: 0x02,
  setOff: 0x04,
  undefine: 0x08,
  allow: 0x10,
  read: 0x20,
} as const
export const HID_GLYPH_HEIGHT = 7
/** Payload offsets. The manual misprints the width's as 7. */
export const FONT_OFFSET = { code: 0, rows: 1, width: 8, height: 9, flags: 10 } as const
export const STATUS_OFFSET = { ready: 0, notLoadable: 1, fontError: 2 } as const

/** Report 1 has three bits for the national set; a later set would spill into the EEPROM flag. */
export const HID_NATIONALS: readonly NationalSet[] = NATIONAL_SETS.slice(0, 8)
export const HID_PAGES: readonly CodePage[] = NUMBERED_PAGES

/** The Slavonic and Russian sets leave ASCII as it is, so set 0 stands for them. */
export function hidNationalNumber(national: NationalSet): number | undefined {
  if (national === 'slavonic' || national === 'russia') return 0
  return HID_NATIONALS.includes(national) ? HID_NATIONALS.indexOf(national) : undefined
}

export function attributesReport(nationalNumber: number, page: CodePage, store: boolean): Uint8Array {
  return Uint8Array.of(
    REPORT.attributes,
    (store ? STORE_FLAG : 0) | (nationalNumber << 4) | HID_PAGES.indexOf(page),
  )
}

export function controlReport(clear: boolean, mode: DisplayMode): Uint8Array {
  return Uint8Array.of(
    REPORT.control,
    Number(clear),
    Number(mode === 'vertical-scroll'),
    Number(mode === 'horizontal-scroll'),
  )
}

export function characterReport(code: number): Uint8Array {
  return Uint8Array.of(REPORT.character, code)
}

export function cursorReport(cell: number, visible: boolean): Uint8Array {
  return Uint8Array.of(REPORT.cursor, rowOf(cell) - 1, columnOf(cell) - 1, ROWS, COLUMNS, Number(visible))
}

export function fontReport(flags: number, code = 0, dots: Glyph = []): Uint8Array {
  return Uint8Array.of(
    REPORT.font,
    code,
    ...withHeight(dots, HID_GLYPH_HEIGHT),
    GLYPH_WIDTH,
    HID_GLYPH_HEIGHT,
    flags,
  )
}

export function glyphInFontReport(report: Uint8Array): Glyph {
  const start = 1 + FONT_OFFSET.rows
  return Array.from(report.subarray(start, start + HID_GLYPH_HEIGHT), (row) => row & FULL_ROW)
}
