import { rowsOf } from '../../commands/actions'
import { BOTH_ROWS, CELLS, COLUMNS } from '../../display/geometry'
import { DEFAULT_LINE } from '../../display/line-settings'
import { span } from '../../support/collections'
import type { Cell } from '../cells'
import { cellsFor } from '../characters'
import { storedCharset, useRepertoire, type Machine, type Scene } from '../state'
import type { Handlers } from './handler'

type Pace = Extract<Scene, { kind: 'layers' }>['pace']

const MASK_BITS = span(1, 8)

function layerScreen(machine: Machine, layer: number): Cell[] {
  return cellsFor(machine, machine.eeprom.layers[layer] ?? [], CELLS)
}

function play(machine: Machine, screens: Cell[][], pace: Pace, isWelcome = false): void {
  machine.ram.scene = { kind: 'layers', screens, pace, isWelcome, startedAt: machine.now }
}

function maskedScreens(machine: Machine, mask: number): Cell[][] {
  return MASK_BITS.filter((layer) => mask & (1 << (layer - 1))).map((layer) => layerScreen(machine, layer))
}

/** What the display shows by itself at power-on, if anything is stored for that. */
export function playWelcome(machine: Machine): void {
  const { dialect, eeprom } = machine
  if (dialect.model.welcomeIsLayerOneIn === dialect.set.id && eeprom.layers[1]) {
    play(machine, [layerScreen(machine, 1)], { effect: 1 }, true)
  } else if (eeprom.welcome[1] ?? eeprom.welcome[2]) {
    const screen = BOTH_ROWS.flatMap((row) => cellsFor(machine, eeprom.welcome[row] ?? [], COLUMNS))
    play(machine, [screen], { periodMs: Infinity }, true)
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
    machine.ram.cells = layerScreen(machine, layer)
  },
  storeWelcome({ eeprom }, { row, codes }) {
    eeprom.welcome[row] = codes
  },
  erase({ ram, eeprom }, { lines }) {
    for (const row of rowsOf(lines)) eeprom.welcome[row] = undefined
    eeprom.glyphs = ram.glyphs = new Map()
    eeprom.line = { ...eeprom.line, baud: DEFAULT_LINE.baud }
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
