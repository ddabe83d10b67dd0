import { SPACE, COLUMNS, ROWS } from '../../display/geometry'
import { GLYPH_WIDTH } from '../../display/glyph'
import {
  FONT_FLAG,
  FONT_OFFSET,
  HID_GLYPH_HEIGHT,
  HID_NATIONALS,
  HID_PAGES,
  REPORT,
  STORE_FLAG,
  attributesReport,
  characterReport,
  controlReport,
  cursorReport,
  fontReport,
  glyphInFontReport,
  hidNationalNumber,
} from './posua-reports'
import type { ReportReceiver, ReportedDisplay } from './protocol'

/** What a POSUA display does with each report, by its manual. */
export class PosuaReceiver implements ReportReceiver {
  private notLoadable = false
  private fontError = false
  private requestedCode = SPACE

  constructor(private readonly display: ReportedDisplay) {}

  set(report: Uint8Array, now?: number): void {
    const [id = 0, first = 0, second = 0, third = 0, , fifth = 0] = report
    const { display } = this
    switch (id) {
      case REPORT.attributes:
        return this.setAttributes(first, now)
      case REPORT.control: {
        if (first & 1) display.perform({ op: 'clear' }, now)
        const mode = second & 1 ? 'vertical-scroll' : third & 1 ? 'horizontal-scroll' : 'overwrite'
        return display.perform({ op: 'setMode', mode, lines: 'both' }, now)
      }
      case REPORT.character:
        this.notLoadable = first < SPACE
        return this.notLoadable ? undefined : display.perform({ op: 'text', codes: [first] }, now)
      case REPORT.cursor:
        if (first < ROWS && second < COLUMNS)
          display.perform({ op: 'moveToCell', cell: first * COLUMNS + second }, now)
        return display.perform({ op: 'cursor', shape: fifth & 1 ? 'blinking-underline' : 'off' }, now)
      case REPORT.font:
        return this.setFont(report, now)
    }
  }

  get(id: number): Uint8Array {
    const { ram } = this.display
    switch (id) {
      case REPORT.attributes:
        return attributesReport(hidNationalNumber(ram.repertoire.national) ?? 0, ram.repertoire.page, false)
      case REPORT.control:
        return controlReport(false, ram.modes[1])
      case REPORT.status:
        return Uint8Array.of(id, 1, Number(this.notLoadable), Number(this.fontError))
      case REPORT.cursor:
        return cursorReport(ram.cursor, ram.cursorShape !== 'off')
      case REPORT.font:
        return fontReport(0, this.requestedCode, ram.glyphs.get(this.requestedCode))
      default:
        return characterReport(0)
    }
  }

  private setAttributes(byte: number, now?: number): void {
    const national = HID_NATIONALS[(byte >> 4) & 0b111]
    const page = HID_PAGES[byte & 0x0f]
    if (!national || !page) return
    this.display.perform({ op: 'national', set: national }, now)
    this.display.perform({ op: 'page', page }, now)
    if (byte & STORE_FLAG) this.display.storeRepertoire({ national, page })
  }

  private setFont(report: Uint8Array, now?: number): void {
    const field = (offset: number): number => report[1 + offset] ?? 0
    const code = field(FONT_OFFSET.code)
    const flags = field(FONT_OFFSET.flags)
    const { display } = this
    if (flags & FONT_FLAG.write) {
      this.notLoadable = code < SPACE
      this.fontError =
        field(FONT_OFFSET.width) !== GLYPH_WIDTH || field(FONT_OFFSET.height) !== HID_GLYPH_HEIGHT
      if (!this.notLoadable && !this.fontError)
        display.perform({ op: 'defineGlyphs', first: code, glyphs: [glyphInFontReport(report)] }, now)
    }
    if (flags & FONT_FLAG.undefine) display.perform({ op: 'deleteGlyph', code }, now)
    if (flags & (FONT_FLAG.setOn | FONT_FLAG.setOff))
      display.perform({ op: 'useGlyphs', on: (flags & FONT_FLAG.setOn) !== 0 }, now)
    if (flags & FONT_FLAG.read) this.requestedCode = code
  }
}
