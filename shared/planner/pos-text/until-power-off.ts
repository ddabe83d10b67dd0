import { charsetName } from '../../display/text/charsets'
import type { UserGlyph } from '../../display/glyph'
import { pageName } from '../../display/text/code-pages'
import { msg, optionHint } from '../../support/messages/message'
import type { PlanBuilder } from '../builder'
import { differenceBetween, type PosTextEffect } from './effect'
import type { Selection } from './selector'

/** What a plan leaves selected, and the user characters that then show if they are switched on. */
export interface LeftSelected {
  readonly selected: Selection
  readonly loadedGlyphs: readonly UserGlyph[]
}

/** Putting back is right only if the display has the character set that the plan believes it has. */
function warnOfUnsureSet(plan: PlanBuilder, { national, page, glyphsOn }: Selection): void {
  if (plan.isRestingSure) return
  const { after } = plan.memory
  const option = optionHint('--charset')
  const switchesGlyphs = glyphsOn !== undefined && 'user' in plan.dialect.model.charsets
  if (after.charset && (national ?? page ?? switchesGlyphs))
    plan.warn('unknown-set', msg('warn.putBackRemembered', { charset: charsetName(after.charset), option }))
  else if (national ?? page) plan.warn('unknown-set', msg('warn.notPutBack', { option }))
  else if (switchesGlyphs) plan.warn('unknown-set', msg('warn.switchNotPutBack'))
}

/** Warns of what the plan selects and does not put back, and gives it for the review to picture. */
export function nameTemporaryEffects(
  plan: PlanBuilder,
  { selected, loadedGlyphs }: LeftSelected,
): PosTextEffect[] {
  if (Object.keys(selected).length === 0) return []
  const { resting } = plan
  // Of an unknown set, only what the user characters hide can be named.
  const before = resting ?? plan.dialect.model.factoryRepertoire
  const { national = before.national, page = before.page } = resting ? selected : {}
  const isOn = selected.glyphsOn ?? resting?.overlay !== undefined
  const difference = differenceBetween(before, { national, page, overlay: isOn ? loadedGlyphs : undefined })
  const { changes, list } = difference
  if (changes.length > 0) plan.warn('pos-text-until-off', msg('posText.untilPowerOff', { list }))
  // No change can be named on a page whose table is not known.
  if (before.page === 'unknown' && page !== 'unknown')
    plan.warn('pos-text-until-off', msg('warn.ownPageLeft', { page: pageName(page) }))
  warnOfUnsureSet(plan, selected)
  return changes.length > 0 ? [{ ...difference, lasts: 'until-power-off' }] : []
}
