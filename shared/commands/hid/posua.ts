import { COLUMNS, ROWS, SPACE } from '../../display/geometry'
import { FULL_ROW } from '../../display/glyph'
import { keysOf } from '../../support/collections'
import { hexByte } from '../../support/hex'
import type { Action } from '../actions'
import { PosuaReceiver } from './posua-receiver'
import {
  FONT_FLAG,
  FONT_OFFSET,
  HID_NATIONALS,
  HID_PAGES,
  REPORT,
  REPORT_TABLE,
  STATUS_OFFSET,
  STORE_FLAG,
  attributesReport,
  characterReport,
  controlReport,
  cursorReport,
  fontReport,
  glyphInFontReport,
  hidNationalNumber,
} from './posua-reports'
import { phrase, type Words } from '../../support/messages/message'
import type { Scalar } from '../arguments'
import { fieldTerm, valueWords } from '../terms'
import type { ReportProtocol } from './protocol'

function detailsOf([id, ...payload]: Uint8Array): (Words | string)[] {
  const [first = 0, second = 0, third = 0, , fifth = 0] = payload
  const named = (field: string, value: Scalar = '?'): Words =>
    phrase([fieldTerm(field), valueWords(field, value)])
  const flag = (name: string, isSet: number): Words[] => (isSet ? [fieldTerm(name)] : [])
  const code = phrase([fieldTerm('code'), hexByte(first)])
  switch (id) {
    case REPORT.attributes:
      return [
        named('set', HID_NATIONALS[(first >> 4) & 0b111]),
        named('page', HID_PAGES[first & 0x0f]),
        ...flag('store', first & STORE_FLAG),
      ]
    case REPORT.control:
      return [
        ...flag('clear', first & 1),
        valueWords('mode', second & 1 ? 'vertical-scroll' : third & 1 ? 'horizontal-scroll' : 'overwrite'),
      ]
    case REPORT.character:
      return [code]
    case REPORT.status:
      return keysOf(STATUS_OFFSET).map((name) => named(name, (payload[STATUS_OFFSET[name]] ?? 0) & 1))
    case REPORT.cursor:
      return [named('row', first), named('column', second), ...flag('visible', fifth & 1)]
    case REPORT.font:
      return [
        code,
        ...keysOf(FONT_FLAG).flatMap((name) =>
          flag(name, (payload[FONT_OFFSET.flags] ?? 0) & FONT_FLAG[name]),
        ),
      ]
    default:
      return []
  }
}

function isInRange([id, first = 0, second = 0]: Uint8Array): boolean {
  if (id === REPORT.attributes) return (first & 0x0f) < HID_PAGES.length
  if (id === REPORT.cursor) return first < ROWS && second < COLUMNS
  return id !== REPORT.character || first >= SPACE
}

function storedAction(report: Uint8Array): Action | undefined {
  const [id, first = 0] = report
  if (id === REPORT.attributes && first & STORE_FLAG) return { op: 'storeCharset', charset: 'usa' }
  const flags = id === REPORT.font ? (report[1 + FONT_OFFSET.flags] ?? 0) : 0
  if (flags & FONT_FLAG.write) return { op: 'defineGlyphs', first, glyphs: [glyphInFontReport(report)] }
  return flags & FONT_FLAG.undefine ? { op: 'deleteGlyph', code: first } : undefined
}

export const posuaHid: ReportProtocol = {
  kind: 'reports',
  reports: REPORT_TABLE,
  nationals: HID_NATIONALS,
  pages: HID_PAGES,
  cursors: ['off', 'blinking-underline'],
  ready: {
    reportId: REPORT.status,
    expected: [
      { offset: STATUS_OFFSET.ready, mask: 1, value: 1, comesLater: true },
      { offset: STATUS_OFFSET.fontError, mask: 1, value: 0 },
    ],
  },

  selectFont({ national, page }, store) {
    const number = hidNationalNumber(national)
    return number === undefined ? undefined : attributesReport(number, page, store)
  },
  setMode: (mode, clear) => controlReport(clear, mode),
  character: characterReport,
  cursor: cursorReport,
  useGlyphs: (on) => fontReport(on ? FONT_FLAG.setOn : FONT_FLAG.setOff),
  defineGlyph: (code, dots) => fontReport(FONT_FLAG.write | FONT_FLAG.allow, code, dots),
  deleteGlyph: (code) => fontReport(FONT_FLAG.undefine, code),
  requestGlyph: (code) => fontReport(FONT_FLAG.read, code),
  holdsGlyph: (dots) => ({
    reportId: REPORT.font,
    expected: dots.map((value, row) => ({ offset: FONT_OFFSET.rows + row, mask: FULL_ROW, value })),
  }),
  glyphIn: glyphInFontReport,

  describe: (report) => phrase(detailsOf(report), ', '),
  isInRange,
  storedAction,
  receiver: (display) => new PosuaReceiver(display),
}
