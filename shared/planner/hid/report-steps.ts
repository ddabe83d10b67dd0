import type { UserGlyph } from '../../display/glyph'
import type { ReportProtocol } from '../../commands/hid/protocol'
import { reportPauseMs, reportProtocolOf } from '../../models/hid'
import { msg, type Message } from '../../support/messages/message'
import type { PlanBuilder } from '../builder'
import type { ScreenCodes } from '../content'
import type { Step, StepKind } from '../plan'

/** Adds a report as a step, with the silence that it needs. */
export function sendReport(
  plan: PlanBuilder,
  kind: StepKind,
  label: Message,
  bytes: Uint8Array,
  extras: Partial<Step> = {},
): void {
  const { dialect } = plan
  const stored = reportProtocolOf(dialect.model).storedAction(bytes) !== undefined
  plan.add({ kind, label, bytes, waitMs: reportPauseMs(dialect, bytes), stored, ...extras })
}

export function loadGlyph(plan: PlanBuilder, { code, dots }: UserGlyph, count: number): void {
  const hid = reportProtocolOf(plan.dialect.model)
  const label = msg('step.verifyGlyphs', { count })
  sendReport(plan, 'glyphs', label, hid.defineGlyph(code, dots), { readBack: hid.ready })
  sendReport(plan, 'glyphs', label, hid.requestGlyph(code), { readBack: hid.holdsGlyph(dots) })
}

/** The reports that turn one screen into another; without `from`, all of it from the home position. */
export function screenReports(hid: ReportProtocol, to: ScreenCodes, from?: ScreenCodes): Uint8Array[] {
  if (!from) return to.map(hid.character)
  return to.flatMap((code, cell) => {
    if (code === from[cell]) return []
    const follows = cell > 0 && to[cell - 1] !== from[cell - 1]
    return follows ? [hid.character(code)] : [hid.cursor(cell, false), hid.character(code)]
  })
}

export function drawReports(plan: PlanBuilder, screen: ScreenCodes): void {
  const hid = reportProtocolOf(plan.dialect.model)
  const reports = [hid.setMode('overwrite', true), hid.cursor(0, false), ...screenReports(hid, screen)]
  for (const report of reports) sendReport(plan, 'draw', msg('step.draw'), report)
}
