import type { Action } from '../../commands/actions'
import { msg } from '../../i18n/message'
import type { PlanBuilder } from '../builder'
import type { Content } from '../content'
import { knownRepertoire } from '../text/fonts'

/** The selections that the text depends on. Text that looks the same in every set needs none. */
function selections({ font, usesNationalSet, usesPage }: Content): Action[] {
  const actions: Action[] = usesNationalSet ? [{ op: 'national', set: font.national }] : []
  return usesPage && font.page ? [...actions, { op: 'page', page: font.page }] : actions
}

/** A stored set or page that no command selects comes back only by initialising, if another was selected since. */
export function fontNeedsInitialising(plan: PlanBuilder, content: Content): boolean {
  return (
    !content.font.charset &&
    selections(content).some((action) => plan.dialect.has(action.op) && !plan.dialect.can(action))
  )
}

export function selectFont(plan: PlanBuilder, content: Content): void {
  const wanted = selections(content)
  const possible = plan.supported(wanted)
  const glyphsOn = content.glyphs.length > 0 ? plan.supported([{ op: 'useGlyphs', on: true }]) : []
  plan.send(msg('step.selectFont'), [...possible, ...glyphsOn])

  const isGuess =
    possible.length < wanted.length &&
    !content.font.charset &&
    !knownRepertoire(plan.dialect.model, plan.context.charset)
  if (isGuess) plan.warn(msg('warn.fontAssumed', plan.target))
}
