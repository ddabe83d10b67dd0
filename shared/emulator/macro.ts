import type { Cell } from './cells'
import { perform } from './perform'
import type { Machine, Performed, Ram } from './state'

const MACRO_CAPACITY = 80

export function recordInMacro({ recording }: Ram, step: Performed, byteCount: number): void {
  const { op } = step.action
  if (!recording || op === 'toggleMacro' || op === 'runMacro' || step.command?.stored) return
  recording.bytes += byteCount
  if (recording.bytes <= MACRO_CAPACITY) recording.steps.push(step)
}

/** Macros record text one character to a step. */
export function macroLength({ macro }: Ram): number {
  return macro.filter(({ action }) => action.op === 'text').length
}

/** The screen after the macro has written this many characters. It runs on a copy of the display's state. */
export function macroScreen(machine: Machine, characters: number): Cell[] {
  const { ram } = machine
  const copy: Machine = {
    ...machine,
    ram: {
      ...ram,
      cells: [...ram.cells],
      modes: { ...ram.modes },
      lineMotions: { ...ram.lineMotions },
      windows: new Map(ram.windows),
      glyphs: new Map(ram.glyphs),
    },
  }
  perform(copy, { op: 'clear' })
  let remaining = characters
  for (const { action, command } of ram.macro) {
    if (action.op === 'text' && remaining-- <= 0) break
    perform(copy, action, command)
  }
  return copy.ram.cells
}
