import { unique } from '../../support/collections'
import { compactHex } from '../../support/hex'
import { msg } from '../../support/messages/message'
import type { Cause } from '../explain'
import { screensOf } from '../screens'
import { hexOf, type Step } from '../script'

/** ESC/POS for print modes, alignment, feeding, cutting, the cash drawer, bar codes and pictures. */
const PRINTER_COMMAND = /^(?:1b(?:21|45|4a|61|64|69|6d|70)|1d(?:21|28|56|6b|76))/
const CUT = '1d56'

/** For each step, the opening of the printer's command that it is. */
export function printerCommandsIn(steps: readonly Step[]): (string | undefined)[] {
  return steps.map(({ fault, bytes }, index) => {
    if (!fault || !bytes) return undefined
    const next = steps[index + 1]?.bytes?.subarray(0, 1) ?? []
    return PRINTER_COMMAND.exec(compactHex(bytes.subarray(0, 2)) + compactHex(next))?.[0]
  })
}

/** One such command alone may belong to a display that we do not know. */
function isReceipt(steps: readonly Step[]): boolean {
  const commands = printerCommandsIn(steps.filter(({ isForPrinter }) => !isForPrinter)).filter(Boolean)
  return commands.includes(CUT) || unique(commands).length > 1
}

/** A receipt that was sent while the display was listening. */
export const receipt: Cause = (script) => {
  if (!isReceipt(script.steps)) return undefined
  const hex = hexOf(script.dialect, { op: 'select', device: 'printer' })
  const message = hex ? msg('hint.printer.unselected', { hex }) : msg('hint.printer.wrongPort')
  const screens = screensOf(script.steps)
  const isPrinted = screens.map((screen) => printerCommandsIn(screen).some(Boolean))
  const first = isPrinted.indexOf(true)
  const last = isPrinted.lastIndexOf(true)
  const steps = screens.filter((_, index) => index < first || index > last).flat()
  return { hints: [{ id: 'printer', message }], corrected: { ...script, steps }, losesMeaning: true }
}
