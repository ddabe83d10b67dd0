import { PLACING, type Action } from '../commands/actions'
import { SPACE } from '../display/geometry'
import type { Dialect } from '../models/dialect'
import { msg } from '../support/messages/message'
import { codesOf } from '../traffic/entry'
import { printerCommandsIn } from './commands/printer'
import type { Cause, Stage } from './explain'
import type { Hint } from './hint'
import { SHORTEST_MESSAGE, hexOf, inPlaceOf, writes, type Script, type Step } from './script'

// Text that reaches the display and is not shown.

interface Absence {
  readonly steps: Step[]
  hasEnded: boolean
}

/** Each stretch in which the display is not selected, or is disabled. */
function absencesIn(steps: readonly Step[]): Absence[] {
  const absences: Absence[] = []
  let absence: Absence | undefined
  for (const step of steps) {
    const { action } = step
    const isPresent =
      action?.op === 'select' ? action.device !== 'printer' : action?.op === 'enable' ? action.on : undefined
    if (isPresent === undefined || step.ignored) absence?.steps.push(step)
    else if (!isPresent && !absence) absences.push((absence = { steps: [], hasEnded: false }))
    else if (isPresent && absence) {
      absence.hasEnded = true
      absence = undefined
    }
  }
  return absences
}

/** The steps of an absence that were meant for the display after all. */
function missedIn({ steps, hasEnded }: Absence, selectsFirst: boolean): Step[] {
  // A picture on a receipt may hold any bytes, so only what follows the printer's last command counts.
  const receiptEnd = printerCommandsIn(steps).findLastIndex(Boolean)
  if (receiptEnd >= 0 && hasEnded) return []
  const rest = steps.slice(receiptEnd + 1)
  const first = rest.findIndex(({ action }) => action && PLACING.includes(action.op))
  if (first >= 0) return rest.slice(first)
  if (hasEnded) return []
  if (!selectsFirst && receiptEnd < 0) return rest
  // A printer prints only lines that are ended.
  return rest.slice(-1).filter(({ action }) => codesOf(action).length >= SHORTEST_MESSAGE)
}

function missedSteps({ steps }: Script): Set<Step> {
  const firstText = steps.findIndex(writes)
  const selectsFirst = steps
    .slice(0, Math.max(0, firstText))
    .some(({ action }) => action?.op === 'select' && action.device !== 'printer')
  return new Set(absencesIn(steps).flatMap((absence) => missedIn(absence, selectsFirst)))
}

function hasText({ action }: Step): boolean {
  return codesOf(action).some((code) => code > SPACE)
}

function selectionHex(dialect: Dialect): string {
  return (
    hexOf(dialect, { op: 'select', device: 'display' }) ?? hexOf(dialect, { op: 'enable', on: true }) ?? ''
  )
}

const deselected: Cause = (script) => {
  const missed = missedSteps(script)
  const steps = script.steps.map((step) =>
    missed.has(step) ? { ...step, ignored: undefined, isForPrinter: false } : step,
  )
  const message = msg('hint.deselected', { hex: selectionHex(script.dialect) })
  return { hints: [{ id: 'deselected', message }], corrected: { ...script, steps } }
}

const stringMode: Cause = (script) => {
  const clear: Action = { op: 'clear' }
  const steps = script.steps.flatMap((step, index) => {
    if (step.ignored !== 'string-mode') return step
    const obeyed = { ...step, ignored: undefined }
    const isFirst = script.steps[index - 1]?.ignored !== 'string-mode'
    return isFirst && step.action?.op === 'text' ? [inPlaceOf(step, clear), obeyed] : obeyed
  })
  const message = msg('hint.stringMode', { hex: hexOf(script.dialect, clear) ?? '' })
  return { hints: [{ id: 'string-mode', message }], corrected: { ...script, steps } }
}

export const ignoredTextStage: Stage = {
  damageIn(script) {
    const missed = missedSteps(script)
    const isLost = (step: Step): boolean =>
      step.ignored === 'string-mode' || (step.ignored !== undefined && missed.has(step))
    return script.steps.filter((step) => isLost(step) && hasText(step)).length
  },
  causes: [deselected, stringMode],
}

/** No mistake, but it says why some of the traffic is not on the screen. */
export function passThroughNote(script: Script): Hint[] {
  const isPrinted = (step: Step): boolean => step.ignored === 'not-selected' && hasText(step)
  const message = msg('hint.printer.passThrough', { hex: selectionHex(script.dialect) })
  return script.steps.some(isPrinted) ? [{ id: 'printer', message }] : []
}
