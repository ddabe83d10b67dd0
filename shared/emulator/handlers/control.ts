import type { Command } from '../../commands/command'
import { inCommandSet } from '../grammars'
import { editableGlyphs, initialRam, useRepertoire, type Machine } from '../state'
import type { Handlers } from './handler'

function initialise(machine: Machine, command?: Command): void {
  const { glyphs, ownGlyphs, repertoire } = machine.ram
  machine.ram = initialRam(machine.dialect, machine.eeprom, machine.now)
  if (machine.ram.glyphs === ownGlyphs) machine.ram.ownGlyphs = ownGlyphs
  for (const code of command?.keepsGlyphCodes ?? []) {
    const glyph = glyphs.get(code)
    if (!glyph) continue
    editableGlyphs(machine.ram).set(code, glyph)
    machine.ram.glyphsOn = true
  }
  if (command?.keeps?.includes('page'))
    useRepertoire(machine, { ...machine.ram.repertoire, page: repertoire.page })
}

function leaveScreenAlone(): void {
  // The emulator itself changes the parser's grammar. It has one side and 8 data bits, and no undocumented effects.
}

export const controlHandlers = {
  initialise: (machine, _, command) => initialise(machine, command),
  selfTest(machine, _, command) {
    initialise(machine, command)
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
  storeCommandSet(machine, { to }, command) {
    machine.dialect = inCommandSet(machine.dialect, to)
    if (command?.initialises) initialise(machine)
  },
  attention: leaveScreenAlone,
  switchSet: leaveScreenAlone,
  storeDataBits: leaveScreenAlone,
  selectSide: leaveScreenAlone,
  undocumented: leaveScreenAlone,
} satisfies Partial<Handlers>
