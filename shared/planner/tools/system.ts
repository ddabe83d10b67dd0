import type { Lines } from '../../commands/actions'
import { DEFAULT_LINE } from '../../display/line-settings'
import { msg } from '../../support/messages/message'
import type { PlanBuilder } from '../builder'
import type { Plan } from '../plan'
import { takeControl } from '../serial/recovery'

export function planErase(plan: PlanBuilder, lines: Lines): Plan {
  if (plan.dialect.has('erase')) {
    takeControl(plan)
    plan.send(msg('step.erase', { lines }), [{ op: 'erase', lines }], {
      newLine: { baud: DEFAULT_LINE.baud },
    })
    plan.warn(msg('warn.erase'))
  } else {
    plan.refuse(msg('lacks.erase', plan.target))
  }
  return plan.finish()
}

export function planDemo(plan: PlanBuilder): Plan {
  if (plan.dialect.has('demo')) {
    takeControl(plan)
    plan.send(msg('step.demo'), [{ op: 'demo' }])
  } else {
    plan.refuse(msg('lacks.demo', plan.target))
  }
  return plan.finish()
}
