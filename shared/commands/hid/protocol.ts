import type { Words } from '../../support/messages/message'
import type { Glyph } from '../../display/glyph'
import type { Repertoire } from '../../display/text/charsets'
import type { CodePage } from '../../display/text/code-pages'
import type { NationalSet } from '../../display/text/national-sets'
import type { Action, CursorShape, DisplayMode } from '../actions'

/** A feature report to read, and what it must hold. */
export interface ReadBack {
  readonly reportId: number
  readonly expected: readonly {
    /** In the payload. */
    readonly offset: number
    /** The bits that matter. */
    readonly mask: number
    readonly value: number
    /** Another value here means only that the display is still busy, and it is asked again. */
    readonly comesLater?: boolean
  }[]
}

export interface ReportRow {
  readonly id: number
  readonly name: string
  /** Bytes after the id. */
  readonly length: number
}

/** What a protocol's receiving end needs of an emulated display. */
export interface ReportedDisplay {
  readonly ram: {
    readonly repertoire: Repertoire
    readonly modes: Readonly<Record<1, DisplayMode>>
    readonly cursor: number
    readonly cursorShape: CursorShape
    readonly glyphs: ReadonlyMap<number, Glyph>
  }
  perform(action: Action, now?: number): void
  storeRepertoire(repertoire: Repertoire): void
}

/** The display's end of a protocol. It is given only reports of the right id and length. */
export interface ReportReceiver {
  set(report: Uint8Array, now?: number): void
  get(id: number): Uint8Array
}

/** Feature reports that each have a meaning of their own, in place of serial commands. Each starts with its id. */
export interface ReportProtocol {
  readonly kind: 'reports'
  readonly reports: readonly ReportRow[]
  readonly nationals: readonly NationalSet[]
  readonly pages: readonly CodePage[]
  readonly cursors: readonly CursorShape[]
  /** What a display answers once it is ready, and has taken the last user character. */
  readonly ready: ReadBack

  /** Nothing where the report cannot name that set. */
  selectFont(font: Repertoire, store: boolean): Uint8Array | undefined
  setMode(mode: DisplayMode, clear: boolean): Uint8Array
  character(code: number): Uint8Array
  cursor(cell: number, visible: boolean): Uint8Array
  useGlyphs(on: boolean): Uint8Array
  defineGlyph(code: number, dots: Glyph): Uint8Array
  deleteGlyph(code: number): Uint8Array
  /** Asks for a user character, which the report of the same id then holds. */
  requestGlyph(code: number): Uint8Array
  holdsGlyph(dots: Glyph): ReadBack
  glyphIn(report: Uint8Array): Glyph

  /** Such as `row 1, column 4, visible`. */
  describe(report: Uint8Array): Words
  isInRange(report: Uint8Array): boolean
  /** The serial command that writes the same part of EEPROM as this report, if it writes any. */
  storedAction(report: Uint8Array): Action | undefined
  receiver(display: ReportedDisplay): ReportReceiver
}

/** Output reports that only carry the bytes of the model's serial command set. The display answers each. */
export interface StreamProtocol {
  readonly kind: 'stream'
  /** How long after opening the display may not be written to. */
  readonly openingMs: number
  readonly statusRequest: Uint8Array
  wrap(bytes: Uint8Array): Uint8Array[]
  /** The bytes that a report carries; none for any other report. */
  unwrap(report: Uint8Array): Uint8Array
  isReady(answer: Uint8Array): boolean
}

export type HidProtocol = ReportProtocol | StreamProtocol

export function reportRow({ reports }: ReportProtocol, id: number | undefined): ReportRow | undefined {
  return reports.find((report) => report.id === id)
}
