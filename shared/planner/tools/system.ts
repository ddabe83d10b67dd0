import { rowsOf, type Lines } from '../../commands/actions'
import { msg } from '../../support/messages/message'
import type { PlanBuilder } from '../builder'
import type { Plan } from '../plan'
import { takeControl } from '../serial/recovery'
import { nameLastingEffects } from '../pos-text/for-good'

export function planErase(plan: PlanBuilder, lines: Lines): Plan {
  const row = plan.dialect.row('erase')
  if (row) {
    const { baud } = plan.dialect.model.factoryLine
    takeControl(plan)
    plan.send('erase', msg('step.erase', { lines }), [{ op: 'erase', lines }], {
      newLine: row.resets?.includes('baud') ? { baud } : undefined,
    })
    plan.willStore({
      lines: rowsOf(lines).map((erased) => ({ row: erased, codes: [] })),
      deletions: row.resets?.includes('glyphs') ? plan.can.glyphCodes : [],
    })
    if (row.resets) plan.warn('line', msg('warn.erase'))
  } else {
    plan.refuse('lacking', msg('lacks.erase', plan.target))
  }
  return plan.finish({ posText: nameLastingEffects(plan) })
}

export function planDemo(plan: PlanBuilder): Plan {
  if (plan.dialect.has('demo')) {
    takeControl(plan)
    plan.send('demo', msg('step.demo'), [{ op: 'demo' }])
  } else {
    plan.refuse('lacking', msg('lacks.demo', plan.target))
  }
  return plan.finish()
}
