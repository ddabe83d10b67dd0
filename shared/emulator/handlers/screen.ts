import { rowsOf } from '../../commands/actions'
import { BOTH_ROWS, CELLS, COLUMNS, cellAt, rowOf, rowSlice, type Row } from '../../display/geometry'
import { BLANK, withMark, type Cell } from '../cells'
import { cellFor, cellsFor } from '../characters'
import { moveCursor, placeCursor, writeCell } from '../cursor'
import type { Machine, Ram } from '../state'
import type { Handlers } from './handler'

/** Cells that `line` does not reach are cleared. */
export function replaceRow(ram: Ram, row: Row, line: readonly Cell[] = []): void {
  const start = cellAt(1, row)
  const { cells } = ram
  for (let offset = 0; offset < COLUMNS; offset++) cells[start + offset] = line[offset] ?? BLANK
  if (ram.lineMotions[row]?.kind === 'marquee') ram.lineMotions[row] = undefined
  if (row === 2) ram.clockShown = false
}

function clearRow(ram: Ram, row: Row): void {
  replaceRow(ram, row)
  placeCursor(ram, cellAt(1, row))
}

function leaveStringMode(ram: Ram): void {
  if (ram.stringMode) ram.modes = { 1: 'overwrite', 2: 'overwrite' }
  ram.stringMode = false
}

function mayMove({ ram, dialect }: Machine, row = rowOf(ram.cursor)): boolean {
  return !dialect.set.movesOnlyInOverwrite || ram.modes[row] === 'overwrite'
}

export const screenHandlers = {
  text(machine, { codes }) {
    for (const code of codes) writeCell(machine.ram, cellFor(machine, code))
  },
  punctuate(machine, { code, mark }) {
    const cell = cellFor(machine, code)
    writeCell(machine.ram, mark ? withMark(cell, mark) : cell)
  },
  periodFromEnd({ ram }, { position }) {
    ram.cells[COLUMNS - position] = withMark(ram.cells[COLUMNS - position] ?? BLANK, 'period')
  },
  move(machine, { to }) {
    if (mayMove(machine)) moveCursor(machine.ram, to)
  },
  moveTo(machine, { column, row }) {
    if (mayMove(machine, row)) placeCursor(machine.ram, cellAt(column, row))
  },
  moveToCell: ({ ram }, { cell }) => placeCursor(ram, cell),
  selectRow: ({ ram }, { row }) => placeCursor(ram, cellAt(1, row)),
  rubOut({ ram }) {
    moveCursor(ram, 'left')
    ram.cells[ram.cursor] = BLANK
  },
  clearToLineEnd({ ram }) {
    // After a full line the cursor is past its last cell, which therefore stays.
    ram.cells.fill(BLANK, ram.cursor + Number(ram.scrollPending), cellAt(COLUMNS, rowOf(ram.cursor)) + 1)
  },
  clear({ ram }, _, command) {
    replaceRow(ram, 1)
    replaceRow(ram, 2)
    placeCursor(ram, command?.keeps?.includes('cursor') ? ram.cursor : 0)
    leaveStringMode(ram)
  },
  clearCursorLine({ ram }) {
    clearRow(ram, rowOf(ram.cursor))
    leaveStringMode(ram)
  },
  clearRow: ({ ram }, { row }) => clearRow(ram, row),
  clearRange({ ram }, { first, last }) {
    ram.cells.fill(BLANK, first, last + 1)
    placeCursor(ram, first)
  },
  setMode({ ram }, { mode, lines }) {
    for (const row of rowsOf(lines)) {
      ram.modes[row] = mode
      ram.lineMotions[row] = undefined
    }
  },
  resetLines({ ram }, { lines }) {
    for (const row of rowsOf(lines)) {
      replaceRow(ram, row)
      ram.modes[row] = 'horizontal-scroll'
      ram.lineMotions[row] = undefined
      if (rowOf(ram.cursor) === row) placeCursor(ram, cellAt(1, row))
    }
  },
  setWindow({ ram }, { window, left, top, right, bottom }) {
    ram.windows = [
      { window, left, right, top, bottom },
      ...ram.windows.filter((old) => old.window !== window),
    ]
  },
  cancelWindow({ ram }, { window }) {
    ram.windows = ram.windows.filter((old) => old.window !== window)
  },
  setScrollWindow({ ram }, { left, right, row }) {
    ram.scrollWindow = { left, right, top: row, bottom: row }
  },
  cancelScrollWindow({ ram }) {
    ram.scrollWindow = undefined
  },
  writeString(machine, { row, codes }) {
    replaceRow(machine.ram, row, cellsFor(machine, codes))
    // So that CAN clears the line last changed.
    placeCursor(machine.ram, cellAt(1, row))
    machine.ram.stringMode = true
  },
  writeLine: (machine, { row, codes }) => replaceRow(machine.ram, row, cellsFor(machine, codes)),
  writeScreen(machine, { codes }) {
    const cells = cellsFor(machine, codes, CELLS)
    for (const row of BOTH_ROWS) replaceRow(machine.ram, row, rowSlice(cells, row))
  },
} satisfies Partial<Handlers>
