import type { Action } from '../../commands/actions'
import { FULL_ROW, type UserGlyph } from '../../display/glyph'
import {
  FONT_FLAG,
  FONT_OFFSET,
  REPORT,
  STATUS_OFFSET,
  characterReport,
  cursorReport,
  fontReport,
  writesEeprom,
} from '../../commands/hid/posua-reports'
import { msg, type Message } from '../../support/messages/message'
import type { PlanBuilder } from '../builder'
import type { ScreenCodes } from '../content'
import type { ReadBack, Step } from '../plan'

const STATUS_CLEAR: ReadBack = {
  reportId: REPORT.status,
  expected: [
    { offset: STATUS_OFFSET.ready, mask: 1, value: 1 },
    { offset: STATUS_OFFSET.fontError, mask: 1, value: 0 },
  ],
}

export function sendReport(
  plan: PlanBuilder,
  label: Message,
  bytes: Uint8Array,
  extras: Partial<Step> = {},
): void {
  plan.add({ label, bytes, waitMs: 0, stored: writesEeprom(bytes), ...extras })
}

/** The manual gives no times for HID, but the EEPROM is the same as for the serial command. */
export function serialPause(plan: PlanBuilder, action: Action): number {
  return plan.dialect.encode(action).pauseMs
}

export function loadGlyph(plan: PlanBuilder, { code, dots }: UserGlyph, count: number): void {
  const waitMs = serialPause(plan, { op: 'defineGlyphs', first: code, glyphs: [dots] })
  const label = msg('step.verifyGlyphs', { count })
  sendReport(plan, label, fontReport(FONT_FLAG.write | FONT_FLAG.allow, code, dots), {
    waitMs,
    readBack: STATUS_CLEAR,
  })
  const expected = dots.map((value, row) => ({ offset: FONT_OFFSET.rows + row, mask: FULL_ROW, value }))
  sendReport(plan, label, fontReport(FONT_FLAG.read, code), {
    readBack: { reportId: REPORT.font, expected },
  })
}

export function deleteGlyph(plan: PlanBuilder, code: number, count: number): void {
  const waitMs = serialPause(plan, { op: 'deleteGlyph', code })
  sendReport(plan, msg('step.deleteGlyphs', { count }), fontReport(FONT_FLAG.undefine, code), { waitMs })
}

/** The reports that turn one screen into another; without `from`, all of it from the home position. */
export function screenReports(to: ScreenCodes, from?: ScreenCodes): Uint8Array[] {
  if (!from) return to.map(characterReport)
  return to.flatMap((code, cell) => {
    if (code === from[cell]) return []
    const follows = cell > 0 && to[cell - 1] !== from[cell - 1]
    return follows ? [characterReport(code)] : [cursorReport(cell, false), characterReport(code)]
  })
}
