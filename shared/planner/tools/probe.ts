import { COLUMNS } from '../../display/geometry'
import { msg } from '../../support/messages/message'
import type { PlanBuilder } from '../builder'
import type { Plan } from '../plan'
import { drawRow } from '../serial/drawing'
import { takeControl } from '../serial/recovery'

/**
 * Plain ASCII, which needs no character set. The lower line goes first, so that a display in another
 * command set, which ignores the cursor commands, shows a different picture.
 */
export function planProbe(plan: PlanBuilder, code: string): Plan {
  const text = `CODE ${code}`.padEnd(COLUMNS) + 'abc XYZ 0123456789'.padEnd(COLUMNS)
  const screen = Array.from(text, (char) => char.charCodeAt(0))
  takeControl(plan)
  plan.send('draw', msg('step.draw'), [
    ...drawRow(plan.dialect, screen, 2),
    ...drawRow(plan.dialect, screen, 1),
  ])
  return plan.finish({ screen })
}
