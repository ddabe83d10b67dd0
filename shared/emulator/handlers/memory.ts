import { rowsOf, type Codes } from '../../commands/actions'
import type { Command } from '../../commands/command'
import { BOTH_ROWS, CELLS, COLUMNS, SPACE, padded, type Row } from '../../display/geometry'
import type { LineSettings } from '../../display/line-settings'
import { cellsFor } from '../characters'
import { placeCursor } from '../cursor'
import { storedCharset, useRepertoire, type Machine, type Scene } from '../state'
import type { Handlers } from './handler'

/** No manual gives the unit of a rolling screen's speed. */
const ROLL_UNIT_MS = 250

type Pace = Extract<Scene, { kind: 'layers' }>['pace']

function play(machine: Machine, screens: Codes[], pace: Pace, isWelcome = false): void {
  machine.ram.scene = { kind: 'layers', screens, pace, isWelcome, startedAt: machine.now }
  // The welcome message gives way to a clear screen, so text starts at its top.
  if (isWelcome) placeCursor(machine.ram, 0)
}

function playStill(machine: Machine, screen: Codes): void {
  play(machine, [screen], { periodMs: Infinity }, true)
}

function maskedScreens({ eeprom }: Machine, mask: number): Codes[] {
  const screens: Codes[] = []
  for (let layer = 1, rest = mask; rest > 0; layer++, rest >>= 1)
    if (rest & 1) screens.push(eeprom.layers[layer] ?? [])
  return screens
}

/** What the display shows by itself at power-on, if anything is stored for that. */
export function playWelcome(machine: Machine): void {
  const { dialect, eeprom } = machine
  if (dialect.model.welcomeIsLayerOneIn === dialect.set.id && eeprom.layers[1]) {
    play(machine, [eeprom.layers[1]], { effect: 1 }, true)
  } else if (eeprom.welcome[1] ?? eeprom.welcome[2]) {
    const lineOf = (row: Row): Codes => padded((eeprom.welcome[row] ?? []).slice(0, COLUMNS), COLUMNS, SPACE)
    playStill(machine, BOTH_ROWS.flatMap(lineOf))
  }
}

/** Stands for a screen of the firmware's own, which no source describes. */
function placeholder(text: string): Codes {
  return Array.from(text, (char) => char.charCodeAt(0))
}

function storeLine({ eeprom }: Machine, change: Partial<LineSettings>, command?: Command): void {
  if (command?.mayAwaitRestart) eeprom.nextLine = { ...eeprom.nextLine, ...change }
  else eeprom.line = { ...eeprom.line, ...change }
}

export const memoryHandlers = {
  storeLayer({ ram, eeprom }, { layer }) {
    eeprom.layers[layer] = ram.cells.map((cell) => cell.code)
  },
  playWithEffect: (machine, { mask, effect }) => play(machine, maskedScreens(machine, mask), { effect }),
  playWithPeriod(machine, { mask, periodMs }) {
    if (periodMs > 0) play(machine, maskedScreens(machine, mask), { periodMs })
  },
  rollLines(machine, { speed }) {
    // With two lines, either direction only swaps them.
    const screen = machine.ram.cells.map((cell) => cell.code)
    const swapped = [...screen.slice(COLUMNS), ...screen.slice(0, COLUMNS)]
    play(machine, [screen, swapped], { periodMs: speed * ROLL_UNIT_MS })
  },
  showLayer(machine, { layer }) {
    machine.ram.cells = cellsFor(machine, machine.eeprom.layers[layer] ?? [], CELLS)
  },
  storeWelcome({ eeprom }, { row, codes }) {
    eeprom.welcome[row] = codes
  },
  erase({ eeprom }, { lines }) {
    for (const row of rowsOf(lines)) eeprom.welcome[row] = undefined
  },
  storeDemo({ eeprom }, { codes }) {
    const lower = codes.length / 2
    eeprom.demo = [...codes.slice(0, COLUMNS), ...codes.slice(lower, lower + COLUMNS)]
  },
  demo(machine) {
    if (machine.dialect.has('storeWelcome')) playWelcome(machine)
    else playStill(machine, machine.eeprom.demo ?? placeholder('Factory demo'))
  },
  showVersion: (machine) => playStill(machine, placeholder('Firmware version')),
  storeBaud: (machine, { baud }, command) => storeLine(machine, { baud }, command),
  storeParity: (machine, { parity }, command) => storeLine(machine, { parity }, command),
  storeCharset(machine, { charset }) {
    const { ram, eeprom, dialect } = machine
    Object.assign(eeprom, storedCharset(dialect.model, charset))
    useRepertoire(machine, eeprom.repertoire)
    ram.glyphsOn = eeprom.userSet
  },
} satisfies Partial<Handlers>
