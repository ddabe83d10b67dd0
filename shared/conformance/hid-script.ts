import { reportPauseMs } from '../traffic/report-meaning'
import { DISPLAY_MODES, type Codes, type DisplayMode } from '../commands/actions'
import {
  FONT_FLAG,
  HID_NATIONALS,
  HID_PAGES,
  attributesReport,
  characterReport,
  controlReport,
  cursorReport,
  fontReport,
  hidNationalNumber,
} from '../commands/hid/posua-reports'
import type { Repertoire } from '../display/text/charsets'
import { Script } from './script'

export class HidScript extends Script {
  readonly offers = { modes: DISPLAY_MODES, nationals: HID_NATIONALS, pages: HID_PAGES, brightness: [] }
  readonly hasCursor = true

  reset(): this {
    return this.send(controlReport(true, 'overwrite'), fontReport(FONT_FLAG.setOff))
      .selectFont(this.font)
      .place(0)
  }

  fill(screen: Codes): this {
    return this.place(0).write(screen)
  }

  write(codes: Codes): this {
    return this.send(...codes.map(characterReport))
  }

  place(cell: number): this {
    return this.send(cursorReport(cell, false))
  }

  setMode(mode: DisplayMode): this {
    return this.send(controlReport(false, mode))
  }

  selectFont({ national, page }: Repertoire): this {
    return this.send(attributesReport(hidNationalNumber(national) ?? 0, page, false))
  }

  send(...reports: readonly Uint8Array[]): this {
    return this.add(...reports.map((bytes) => ({ bytes, waitMs: reportPauseMs(this.dialect, bytes) })))
  }

  /** The report, read afterwards, must hold these values from this payload offset on. */
  expect(reportId: number, from: number, values: readonly number[], mask = 0xff): this {
    const expected = values.map((value, index) => ({ offset: from + index, mask, value }))
    this.readBack = [...(this.readBack ?? []), { reportId, expected }]
    return this
  }
}
