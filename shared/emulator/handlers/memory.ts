import { rowsOf, type Codes } from '../../commands/actions'
import { CELLS, COLUMNS, SPACE } from '../../display/geometry'
import { cellsFor } from '../characters'
import { placeCursor } from '../cursor'
import { storedCharset, useRepertoire, type Machine, type Scene } from '../state'
import type { Handlers } from './handler'

type Pace = Extract<Scene, { kind: 'layers' }>['pace']

function play(machine: Machine, screens: Codes[], pace: Pace, isWelcome = false): void {
  machine.ram.scene = { kind: 'layers', screens, pace, isWelcome, startedAt: machine.now }
  // The welcome message gives way to a clear screen, so text starts at its top.
  if (isWelcome) placeCursor(machine.ram, 0)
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
    const upper = [...(eeprom.welcome[1] ?? [])]
    while (upper.length < COLUMNS) upper.push(SPACE)
    play(machine, [upper.concat(eeprom.welcome[2] ?? [])], { periodMs: Infinity }, true)
  }
}

export const memoryHandlers = {
  storeLayer({ ram, eeprom }, { layer }) {
    eeprom.layers[layer] = ram.cells.map((cell) => cell.code)
  },
  playWithEffect: (machine, { mask, effect }) => play(machine, maskedScreens(machine, mask), { effect }),
  playWithPeriod(machine, { mask, periodMs }) {
    if (periodMs > 0) play(machine, maskedScreens(machine, mask), { periodMs })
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
  demo: playWelcome,
  storeBaud({ eeprom }, { baud }) {
    eeprom.line = { ...eeprom.line, baud }
  },
  storeParity({ eeprom }, { parity }) {
    eeprom.line = { ...eeprom.line, parity }
  },
  storeCharset({ ram, eeprom, dialect }, { charset }) {
    Object.assign(eeprom, storedCharset(dialect.model, charset))
    useRepertoire(ram, eeprom.repertoire)
    ram.glyphsOn = eeprom.userSet
  },
} satisfies Partial<Handlers>
