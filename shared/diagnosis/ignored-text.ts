import type { Action } from '../commands/actions'

import { compactHex } from '../support/hex'
import { msg } from '../support/messages/message'
import { PLACING } from '../commands/actions'
import { codesOf } from '../traffic/entry'
import type { Check, Hint } from './hint'
import { SHORTEST_MESSAGE, hexOf, inPlaceOf, writes, type Script, type Step } from './script'

// Text that reaches the display and is not shown, and text that was never meant for it.

/** ESC/POS for print modes, alignment, feeding, cutting, the cash drawer, bar codes and pictures. */
const PRINTER_COMMAND = /^(?:1b(?:21|45|4a|61|64|69|6d|70)|1d(?:21|28|56|6b|76))/

const FAULTS_PER_PRINTER_COMMAND = 8

function isPrinterCommand({ fault, bytes }: Step, next: Step | undefined): boolean {
  if (!fault || !bytes) return false
  return PRINTER_COMMAND.test(
    compactHex(bytes.subarray(0, 2)) + compactHex(next?.bytes?.subarray(0, 1) ?? []),
  )
}

function lastPrinterCommand(steps: readonly Step[]): number {
  return steps.map((step, index) => isPrinterCommand(step, steps[index + 1])).lastIndexOf(true)
}

/** A receipt that was sent while the display was listening. */
export function printerHint({ dialect, steps }: Script): Hint | undefined {
  const commands = steps.filter(
    (step, index) => !step.isForPrinter && isPrinterCommand(step, steps[index + 1]),
  )
  // Noise holds a printer's command now and then too.
  const faults = steps.filter(({ fault }) => fault).length
  if (commands.length === 0 || commands.length * FAULTS_PER_PRINTER_COMMAND < faults) return undefined
  const hex = hexOf(dialect, { op: 'select', device: 'printer' })
  return {
    id: 'printer',
    message: hex ? msg('hint.printer.unselected', { hex }) : msg('hint.printer.wrongPort'),
  }
}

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
  const receiptEnd = lastPrinterCommand(steps)
  if (receiptEnd >= 0 && hasEnded) return []
  const rest = steps.slice(receiptEnd + 1)
  const first = rest.findIndex(({ action }) => action && PLACING.includes(action.op))
  if (first >= 0) return rest.slice(first)
  if (hasEnded) return []
  if (!selectsFirst && receiptEnd < 0) return rest
  // A printer prints only lines that are ended.
  return rest.slice(-1).filter(({ action }) => codesOf(action).length >= SHORTEST_MESSAGE)
}

export const checkSelection: Check = ({ dialect, steps }) => {
  const absences = absencesIn(steps)
  if (absences.length === 0) return undefined
  const firstText = steps.findIndex(writes)
  const selectsFirst = steps
    .slice(0, Math.max(0, firstText))
    .some(({ action }) => action?.op === 'select' && action.device !== 'printer')
  const missed = new Set(absences.flatMap((absence) => missedIn(absence, selectsFirst)))
  const isLeft = missed.size > 0 || (!absences.at(-1)?.hasEnded && !selectsFirst)
  const prints = absences.some((absence) => absence.steps.some((step) => !missed.has(step)))
  const hex =
    hexOf(dialect, { op: 'select', device: 'display' }) ?? hexOf(dialect, { op: 'enable', on: true }) ?? ''
  const hints: Hint[] = []
  if (isLeft) hints.push({ id: 'deselected', message: msg('hint.deselected', { hex }) })
  if (prints) hints.push({ id: 'printer', message: msg('hint.printer.passThrough', { hex }) })
  return { hints, steps: steps.map((step) => (missed.has(step) ? { ...step, ignored: undefined } : step)) }
}

export const checkStringMode: Check = ({ dialect, steps }) => {
  const isLost = ({ ignored, action }: Step): boolean =>
    ignored === 'string-mode' && codesOf(action).some((code) => code > 0x20)
  if (!steps.some(isLost)) return undefined
  const clear: Action = { op: 'clear' }
  return {
    hints: [{ id: 'string-mode', message: msg('hint.stringMode', { hex: hexOf(dialect, clear) ?? '' }) }],
    steps: steps.flatMap((step, index) => {
      if (step.ignored !== 'string-mode') return step
      const obeyed = { ...step, ignored: undefined }
      const isFirst = steps[index - 1]?.ignored !== 'string-mode'
      return isFirst && step.action?.op === 'text' ? [inPlaceOf(step, clear), obeyed] : obeyed
    }),
  }
}
