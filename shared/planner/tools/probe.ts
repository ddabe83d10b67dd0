import { COLUMNS } from '../../display/geometry'
import { DEFAULT_LINE, distinctLines, type LineSettings } from '../../display/line-settings'
import { msg } from '../../support/messages/message'
import type { Model } from '../../models/model'
import { unique } from '../../support/collections'
import type { PlanBuilder } from '../builder'
import type { Plan } from '../plan'
import { drawRow } from '../serial/drawing'
import { takeControl } from '../serial/recovery'

/** One try at reaching a display whose settings nobody knows. */
export interface Guess {
  readonly line: LineSettings
  readonly commandSet: string
  /** Shown on the display, to tell the tries apart. */
  readonly code: string
}

const BAUDS_BY_LIKELIHOOD = [9600, 19200, 38400, 4800, 2400, 1200, 600, 300, 115200, 57600]
const UNMISTAKABLE_LETTERS = 'ACEFHKLMNPRTUWXY'

/** Every way that the model can be set, likeliest first. `suspects` are settings that its history points to. */
export function guessesFor(
  model: Model,
  suspects: readonly LineSettings[] = [],
  likelySet?: string,
): Guess[] {
  const bauds = BAUDS_BY_LIKELIHOOD.filter((baud) => model.bauds.includes(baud))
  const all = model.parities.flatMap((parity) => bauds.map((baud) => ({ baud, parity })))
  // Settings that no command can reach are in the data sheet only, and come last.
  const isSettable = ({ baud, parity }: LineSettings): boolean =>
    baud <= 38400 && parity !== 'mark' && parity !== 'space'
  const lines = distinctLines([...suspects, DEFAULT_LINE, ...all.filter(isSettable), ...all])

  const ids = model.commandSets.map(({ id }) => id)
  const sets = unique([...ids.filter((id) => id === likelySet), ...ids]).slice(
    0,
    model.allSetsLive ? 1 : undefined,
  )
  return lines
    .flatMap((line) => sets.map((commandSet) => ({ line, commandSet })))
    .map((guess, index) => ({ ...guess, code: `${UNMISTAKABLE_LETTERS.charAt(index % 16)}${index + 1}` }))
}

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
