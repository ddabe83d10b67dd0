import { reportPauseMs, reportProtocolOf } from '../models/hid'
import { DISPLAY_MODES, type Codes, type DisplayMode } from '../commands/actions'
import type { Repertoire } from '../display/text/charsets'
import { Script } from './script'

export class HidScript extends Script {
  private readonly hid = reportProtocolOf(this.dialect.model)
  readonly offers = {
    modes: DISPLAY_MODES,
    nationals: this.hid.nationals,
    pages: this.hid.pages,
    brightness: [],
  }
  readonly hasCursor = true

  reset(): this {
    return this.send(this.hid.setMode('overwrite', true), this.hid.useGlyphs(false))
      .selectFont(this.font)
      .place(0)
  }

  fill(screen: Codes): this {
    return this.place(0).write(screen)
  }

  write(codes: Codes): this {
    return this.send(...codes.map(this.hid.character))
  }

  place(cell: number): this {
    return this.send(this.hid.cursor(cell, false))
  }

  setMode(mode: DisplayMode): this {
    return this.send(this.hid.setMode(mode, false))
  }

  selectFont(font: Repertoire): this {
    const report =
      this.hid.selectFont(font, false) ?? this.hid.selectFont({ ...font, national: 'usa' }, false)
    return report ? this.send(report) : this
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
