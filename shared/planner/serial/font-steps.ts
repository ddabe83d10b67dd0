import type { Action } from '../../commands/actions'
import type { UserGlyph } from '../../display/glyph'
import { msg } from '../../support/messages/message'
import type { Dialect } from '../../models/dialect'
import type { PlanBuilder } from '../builder'
import type { Content } from '../content'
import { knownRepertoire } from '../text/fonts'

/** The selections that the text depends on. Text that looks the same in every set needs none. */
function selections({ font, usesNationalSet, usesPage }: Content): Action[] {
  const actions: Action[] = usesNationalSet ? [{ op: 'national', set: font.national }] : []
  return usesPage && font.page ? [...actions, { op: 'page', page: font.page }] : actions
}

/** Switching the text's user characters on brings back any that were defined earlier, too. */
function revivesOldGlyphs(dialect: Dialect, glyphs: readonly UserGlyph[]): boolean {
  return glyphs.length > 0 && dialect.has('useGlyphs') && !dialect.row('defineGlyphs')?.stored
}

/** Removes from RAM any earlier user characters that would hide these built-in ones. */
export function uncover(dialect: Dialect, glyphs: readonly UserGlyph[], codes: Iterable<number>): Action[] {
  if (!revivesOldGlyphs(dialect, glyphs)) return []
  return [...codes]
    .filter((code) => !glyphs.some((glyph) => glyph.code === code))
    .map((code): Action => ({ op: 'deleteGlyph', code }))
    .filter((action) => dialect.can(action))
}

/** Only initialising brings back a stored set or page that no command selects, or removes characters that none deletes. */
export function fontNeedsInitialising({ dialect, can }: PlanBuilder, content: Content): boolean {
  return (
    selections(content).some((action) => dialect.has(action.op) && !dialect.can(action)) ||
    (revivesOldGlyphs(dialect, content.glyphs) && !can.deletesGlyphs)
  )
}

export function selectFont(plan: PlanBuilder, content: Content): void {
  const wanted = selections(content)
  const possible = plan.supported(wanted)
  const glyphsOn = content.glyphs.length > 0 ? plan.supported([{ op: 'useGlyphs', on: true }]) : []
  plan.send('font', msg('step.selectFont'), [...possible, ...glyphsOn])

  const isGuess =
    possible.length < wanted.length &&
    !content.font.charset &&
    !knownRepertoire(plan.dialect.model, plan.context.charset)
  if (isGuess) plan.warn('text', msg('warn.fontAssumed', plan.target))
}
