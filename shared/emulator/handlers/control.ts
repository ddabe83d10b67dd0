import { initialRam, type Machine } from '../state'
import type { Handlers } from './handler'

function initialise(machine: Machine): void {
  const { ownGlyphs } = machine.ram
  machine.ram = initialRam(machine.dialect, machine.eeprom, machine.now)
  if (machine.ram.glyphs === ownGlyphs) machine.ram.ownGlyphs = ownGlyphs
}

function leaveScreenAlone(): void {
  // The emulator itself changes the parser's grammar; an undocumented value changes nothing.
}

export const controlHandlers = {
  initialise,
  selfTest(machine) {
    initialise(machine)
    machine.ram.scene = { kind: 'self-test', startedAt: machine.now }
  },
  select({ ram }, { device }) {
    ram.selected = device !== 'printer'
  },
  enable({ ram }, { on }) {
    ram.enabled = on
  },
  toggleMacro({ ram }) {
    if (ram.recording) ram.macro = ram.recording.steps
    ram.recording = ram.recording ? undefined : { steps: [], bytes: 0 }
  },
  runMacro({ ram, now }, { characterMs, holdMs }) {
    if (!ram.recording && ram.macro.length > 0)
      ram.scene = { kind: 'macro', characterMs, holdMs, startedAt: now }
    ram.recording = undefined
  },
  attention: leaveScreenAlone,
  switchSet: leaveScreenAlone,
  undocumented: leaveScreenAlone,
} satisfies Partial<Handlers>
