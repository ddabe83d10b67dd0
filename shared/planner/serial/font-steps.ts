import { charsetName } from '../../display/text/charsets'
import type { Action } from '../../commands/actions'
import type { UserGlyph } from '../../display/glyph'
import { msg, optionHint } from '../../support/messages/message'
import { capabilitiesOf } from '../../models/capabilities'
import type { Dialect } from '../../models/dialect'
import type { PlanBuilder } from '../builder'
import type { Content } from '../content'
import { factoryCharset } from '../text/fonts'
import { Selector, type Selection, type SendSelection } from '../pos-text/selector'

/** Where one command selects both, the code page goes first, as in the driver that ran on such a display. */
export function selectingActions(dialect: Dialect, { national, page, glyphsOn }: Selection): Action[] {
  const actions: Action[] = []
  if (national) actions.push({ op: 'national', set: national })
  if (page) actions.push({ op: 'page', page })
  if (capabilitiesOf(dialect).setOrPage) actions.reverse()
  if (glyphsOn !== undefined) actions.push({ op: 'useGlyphs', on: glyphsOn })
  return actions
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
export function fontNeedsInitialising(
  { dialect, can }: PlanBuilder,
  { selections, glyphs }: Content,
): boolean {
  return (
    selectingActions(dialect, selections.temporary).some(
      (action) => dialect.has(action.op) && !dialect.can(action),
    ) ||
    (revivesOldGlyphs(dialect, glyphs) && !can.deletesGlyphs)
  )
}

export function serialSelector(plan: PlanBuilder): Selector {
  const { can, dialect, resting } = plan
  const send: SendSelection = (kind, { national, page, glyphsOn }) => {
    plan.send(
      kind,
      msg(kind === 'font' ? 'step.selectFont' : 'step.putBack'),
      plan.supported(selectingActions(dialect, { national, page, glyphsOn })),
    )
    const hasNational = national && can.nationals.includes(national)
    const hasPage = page && can.pages.includes(page)
    if (!plan.isRestingSure && kind === 'font' && ((national && !hasNational) || (page && !hasPage))) {
      const charset = charsetName(plan.memory.after.charset ?? factoryCharset(dialect.model) ?? 'usa')
      plan.warn(
        'unknown-set',
        msg('warn.fontAssumed', { ...plan.target, charset, option: optionHint('--charset') }),
      )
    }
    return {
      ...(hasNational && { national }),
      ...(hasPage && { page }),
      // Where nothing switches them, defining one has turned them on for good.
      ...((dialect.has('useGlyphs') ? glyphsOn !== undefined : glyphsOn) && { glyphsOn }),
    }
  }
  return new Selector(send, can, resting)
}
