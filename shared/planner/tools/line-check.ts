import { COLUMNS } from '../../display/geometry'
import { ascii } from '../../display/text/ascii'
import { msg } from '../../support/messages/message'
import type { PlanBuilder } from '../builder'
import type { Plan } from '../plan'
import { drawRow } from '../serial/drawing'
import { takeControl } from '../serial/recovery'

/** Shows whether a display follows a change of connection settings. Plain ASCII needs no character set. */
export function planLineCheck(plan: PlanBuilder): Plan {
  const text = 'CODE OK'.padEnd(COLUMNS) + 'abc XYZ 0123456789'.padEnd(COLUMNS)
  const screen = ascii(text)
  takeControl(plan)
  plan.send('draw', msg('step.draw'), [
    ...drawRow(plan.dialect, screen, 2),
    ...drawRow(plan.dialect, screen, 1),
  ])
  return plan.finish({ screen })
}
