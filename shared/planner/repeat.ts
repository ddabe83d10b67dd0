import { msg } from '../support/messages/message'
import type { Dialect } from '../models/dialect'
import { reportProtocolOf } from '../models/hid'
import { compactHex } from '../support/hex'
import { PlanBuilder } from './builder'
import { screenReports, sendReport } from './hid/report-steps'
import type { Plan, StepKind } from './plan'
import { drawChanges, withGlyphs } from './serial/drawing'
import { uncover } from './serial/font-steps'

/** The user characters count by themselves, since some displays get them in the middle of the text. */
function setupOf({ steps, glyphs }: Plan): string {
  const setup = steps.filter(({ kind }) => kind !== 'draw').map(({ bytes }) => compactHex(bytes))
  return JSON.stringify([setup, glyphs])
}

/** Cuts a plan that shows text down to the cells that differ from the last one, if they set the display up alike. */
export function changesSince(previous: Plan | undefined, next: Plan, dialect: Dialect): Plan {
  if (!previous?.screen || !next.screen || setupOf(previous) !== setupOf(next)) return next
  const plan = new PlanBuilder(dialect, { channel: next.channel })
  const label = msg('step.draw')
  const has = (kind: StepKind): boolean => next.steps.some((step) => step.kind === kind)
  const repeat = (...kinds: StepKind[]): void => {
    for (const step of next.steps) if (kinds.includes(step.kind)) plan.add(step)
  }

  // What was put back for the POS program has to be borrowed again.
  if (has('unload')) repeat('glyphs')
  if (has('restore')) repeat('font')
  if (next.channel === 'hid') {
    for (const report of screenReports(reportProtocolOf(dialect.model), next.screen, previous.screen))
      sendReport(plan, 'draw', label, report)
  } else {
    const covered = [...(next.needed?.keys() ?? [])].filter(
      (code) => has('unload') || !previous.needed?.has(code),
    )
    plan.send('draw', label, [
      ...uncover(dialect, next.glyphs, covered),
      ...withGlyphs(dialect, drawChanges(dialect, previous.screen, next.screen), next.glyphs),
    ])
  }
  repeat('restore', 'unload')
  return { ...next, steps: plan.finish().steps }
}
