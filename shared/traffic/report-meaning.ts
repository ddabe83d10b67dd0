import type { Action } from '../commands/actions'
import {
  FONT_FLAG,
  FONT_OFFSET,
  HID_NATIONALS,
  HID_PAGES,
  REPORT,
  REPORT_TABLE,
  STATUS_OFFSET,
  STORE_FLAG,
  glyphInFontReport,
  writesEeprom,
} from '../commands/hid/posua-reports'
import { COLUMNS, ROWS, SPACE } from '../display/geometry'
import type { Dialect } from '../models/dialect'
import { keysOf } from '../support/collections'
import { hexByte } from '../support/hex'

// Feature reports in the words of the command tables, which stay English.

export function reportName([id]: Uint8Array): string {
  return REPORT_TABLE.find((report) => report.id === id)?.name ?? 'Unknown report'
}

function detailsOf([id, ...payload]: Uint8Array): (string | number | undefined)[] {
  const [first = 0, second = 0, third = 0, , fifth = 0] = payload
  const bit = (offset: number): number => (payload[offset] ?? 0) & 1
  switch (id) {
    case REPORT.attributes:
      return [
        `set ${HID_NATIONALS[(first >> 4) & 0b111]}`,
        `page ${HID_PAGES[first & 0x0f] ?? '?'}`,
        first & STORE_FLAG && 'store',
      ]
    case REPORT.control:
      return [
        first & 1 && 'clear',
        second & 1 ? 'vertical-scroll' : third & 1 ? 'horizontal-scroll' : 'overwrite',
      ]
    case REPORT.character:
      return [`code ${hexByte(first)}`]
    case REPORT.status:
      return keysOf(STATUS_OFFSET).map((name) => `${name} ${bit(STATUS_OFFSET[name])}`)
    case REPORT.cursor:
      return [`row ${first}`, `column ${second}`, fifth & 1 && 'visible']
    case REPORT.font:
      return [
        `code ${hexByte(first)}`,
        ...keysOf(FONT_FLAG).filter((flag) => (payload[FONT_OFFSET.flags] ?? 0) & FONT_FLAG[flag]),
      ]
    default:
      return []
  }
}

/** Such as `row 1, column 4, visible`. */
export function reportArguments(report: Uint8Array): string {
  return detailsOf(report).filter(Boolean).join(', ')
}

export function isReportInRange([id, first = 0, second = 0]: Uint8Array): boolean {
  if (id === REPORT.attributes) return (first & 0x0f) < HID_PAGES.length
  if (id === REPORT.cursor) return first < ROWS && second < COLUMNS
  return id !== REPORT.character || first >= SPACE
}

/** The serial command that writes the same part of EEPROM as this report, if it writes any. */
export function storedActionOf(report: Uint8Array): Action | undefined {
  if (!writesEeprom(report)) return undefined
  if (report[0] === REPORT.attributes) return { op: 'storeCharset', charset: 'usa' }
  const code = report[1 + FONT_OFFSET.code] ?? 0
  return (report[1 + FONT_OFFSET.flags] ?? 0) & FONT_FLAG.write
    ? { op: 'defineGlyphs', first: code, glyphs: [glyphInFontReport(report)] }
    : { op: 'deleteGlyph', code }
}

/** The manual gives no times for HID, but the EEPROM is the same as for the serial command. */
export function reportPauseMs(dialect: Dialect, report: Uint8Array): number {
  const action = storedActionOf(report)
  return action && dialect.can(action) ? dialect.encode(action).pauseMs : 0
}
