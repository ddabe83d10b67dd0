import { rowsOf, type Action, type Lines } from '../../commands/actions'
import { COLUMNS, SPACE, padded } from '../../display/geometry'
import { msg } from '../../support/messages/message'
import type { PlanBuilder } from '../builder'
import type { Plan } from '../plan'
import { takeControl } from '../serial/recovery'
import { nameLastingEffects } from '../pos-text/for-good'

export function planErase(plan: PlanBuilder, lines: Lines): Plan {
  const { dialect, can } = plan
  const row = dialect.row('erase')
  if (!row && !dialect.has('storeWelcome')) {
    plan.refuse('lacking', msg('lacks.erase', { ...plan.target, welcome: can.welcome }))
    return plan.finish()
  }

  const codes = padded([], COLUMNS, SPACE)
  const blankLines = rowsOf(lines).map((erased): Action => ({ op: 'storeWelcome', row: erased, codes }))
  const { baud } = dialect.model.factoryLine
  takeControl(plan)
  plan.send('erase', msg('step.erase', { lines }), row ? [{ op: 'erase', lines }] : blankLines, {
    newLine: row?.resets?.includes('baud') ? { baud } : undefined,
  })
  plan.willStore({
    lines: rowsOf(lines).map((erased) => ({ row: erased, codes: [] })),
    deletions: row?.resets?.includes('glyphs') ? can.glyphCodes : [],
  })
  if (row?.resets) plan.warn('line', msg('warn.erase'))
  return plan.finish({ posText: nameLastingEffects(plan) })
}

export function planDemo(plan: PlanBuilder): Plan {
  if (plan.dialect.has('demo')) {
    takeControl(plan)
    plan.send('demo', msg('step.demo'), [{ op: 'demo' }])
  } else {
    plan.refuse('lacking', msg('lacks.demo', { ...plan.target, welcome: plan.can.welcome }))
  }
  return plan.finish()
}
