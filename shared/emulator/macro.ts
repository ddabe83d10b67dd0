import { sum } from '../support/collections'
import type { Cell } from './cells'
import { perform } from './perform'
import { copyRam, type Machine, type Performed, type Ram } from './state'

export const MACRO_CAPACITY = 80

export function recordInMacro({ recording }: Ram, step: Performed, byteCount: number): void {
  const { op } = step.action
  if (!recording || op === 'toggleMacro' || op === 'runMacro' || op === 'select' || step.command?.stored)
    return
  recording.bytes += byteCount
  if (recording.bytes <= MACRO_CAPACITY) recording.steps.push(step)
}

/** Keeps as much of the text as fits. */
export function recordTextInMacro(ram: Ram, text: Uint8Array): void {
  const room = MACRO_CAPACITY - (ram.recording?.bytes ?? 0)
  if (room <= 0) return
  const codes = [...text.subarray(0, room)]
  recordInMacro(ram, { action: { op: 'text', codes } }, codes.length)
}

/** How many characters the macro writes. */
export function macroLength({ macro }: Ram): number {
  return sum(macro.map(({ action }) => (action.op === 'text' ? action.codes.length : 0)))
}

/** Runs the macro on a clear screen, until it has written this many characters. */
export function playMacro(machine: Machine, characters = Infinity): void {
  perform(machine, { op: 'clear' })
  let remaining = characters
  for (const { action, command } of machine.ram.macro) {
    if (action.op === 'text') {
      if (remaining < action.codes.length)
        return perform(machine, { op: 'text', codes: action.codes.slice(0, remaining) })
      remaining -= action.codes.length
    }
    perform(machine, action, command)
  }
}

/** The screen partway through the macro. It runs on a copy of the display's state. */
export function macroScreen(machine: Machine, characters: number): Cell[] {
  const copy: Machine = { ...machine, ram: copyRam(machine.ram) }
  playMacro(copy, characters)
  return copy.ram.cells
}
