import type { Direction } from '../commands/actions'
import { CELLS, COLUMNS, cellAt, columnOf, rowOf, type Row } from '../display/geometry'
import { BLANK, type Cell } from './cells'
import type { Ram, Region } from './state'

// The edge rules of the three cursor modes. They apply to a region: a window, or else the whole screen.

const WHOLE_SCREEN: Region = { left: 1, right: COLUMNS, top: 1, bottom: 2 }

function regionAtCursor(ram: Ram): Region {
  const row = rowOf(ram.cursor)
  if (ram.scrollWindow?.top === row && ram.modes[row] === 'horizontal-scroll') return ram.scrollWindow
  const column = columnOf(ram.cursor)
  for (const window of ram.windows) {
    if (column >= window.left && column <= window.right && row >= window.top && row <= window.bottom)
      return window
  }
  return WHOLE_SCREEN
}

export function placeCursor(ram: Ram, cell: number): void {
  ram.cursor = cell
  ram.scrollPending = false
  if (cell >= COLUMNS) ram.clockShown = false
}

function otherRow({ top, bottom }: Region, row: Row): Row {
  return row === top ? bottom : top
}

/** Moves a line of the region onto its other line, and clears it. */
function scrollAwayFrom({ cells }: Ram, region: Region, row: Row): void {
  const from = cellAt(region.left, row)
  const to = cellAt(region.left, otherRow(region, row))
  for (let offset = 0; offset <= region.right - region.left; offset++) {
    cells[to + offset] = cells[from + offset] ?? BLANK
    cells[from + offset] = BLANK
  }
}

/** Slides a line away from one edge of the region, and leaves that edge clear. */
function slideAwayFrom({ cells }: Ram, region: Region, row: Row, step: 1 | -1): void {
  const edge = cellAt(step === 1 ? region.right : region.left, row)
  const farEdge = cellAt(step === 1 ? region.left : region.right, row)
  for (let cell = farEdge; cell !== edge; cell += step) cells[cell] = cells[cell + step] ?? BLANK
  cells[edge] = BLANK
}

function moveSideways(ram: Ram, region: Region, step: 1 | -1): void {
  const row = rowOf(ram.cursor)
  const mode = ram.modes[row]
  const atEdge = step === 1 ? columnOf(ram.cursor) >= region.right : columnOf(ram.cursor) <= region.left
  const farColumn = step === 1 ? region.left : region.right
  if (!atEdge) {
    placeCursor(ram, ram.cursor + step)
  } else if (step === -1 && ram.edges === 'terminal') {
    placeCursor(ram, ram.cursor)
  } else if (mode === 'horizontal-scroll') {
    slideAwayFrom(ram, region, row, step)
    placeCursor(ram, ram.cursor)
  } else if (mode === 'vertical-scroll' && row === (step === 1 ? region.bottom : region.top)) {
    scrollAwayFrom(ram, region, row)
    placeCursor(ram, cellAt(farColumn, row))
  } else {
    placeCursor(ram, cellAt(farColumn, otherRow(region, row)))
  }
}

function moveVertically(ram: Ram, region: Region, edgeRow: Row): void {
  const row = rowOf(ram.cursor)
  const mode = ram.modes[row]
  const stays = row === edgeRow && mode !== 'overwrite'
  // Nothing moves, so a full line still scrolls before its next character.
  if (stays && mode === 'horizontal-scroll') return
  if (stays) scrollAwayFrom(ram, region, row)
  placeCursor(ram, cellAt(columnOf(ram.cursor), stays ? row : otherRow(region, row)))
}

export function moveCursor(ram: Ram, to: Direction): void {
  const region = regionAtCursor(ram)
  // A scroll window narrows one line; it does not shut the cursor out of the other.
  const rows = region === ram.scrollWindow ? WHOLE_SCREEN : region
  switch (to) {
    case 'right':
      return moveSideways(ram, region, 1)
    case 'left':
      return moveSideways(ram, region, -1)
    case 'up':
      return moveVertically(ram, rows, rows.top)
    case 'down':
      return moveVertically(ram, rows, rows.bottom)
    case 'line-start':
      return placeCursor(ram, cellAt(region.left, rowOf(ram.cursor)))
    case 'line-end':
      return placeCursor(ram, cellAt(region.right, rowOf(ram.cursor)))
    case 'home':
      return placeCursor(ram, 0)
    case 'end':
      return placeCursor(ram, CELLS - 1)
  }
}

/** Usually a character in the last cell does not scroll the screen; the one after it does. */
function waitsAtLineEnd({ edges, modes }: Ram, region: Region, row: Row): boolean {
  if (edges) return edges === 'terminal'
  return modes[row] === 'horizontal-scroll' || (modes[row] === 'vertical-scroll' && row === region.bottom)
}

export function writeCell(ram: Ram, cell: Cell): void {
  const region = regionAtCursor(ram)
  // Most characters land in the middle of a plain line, where no rule applies.
  if (region === WHOLE_SCREEN && !ram.scrollPending && columnOf(ram.cursor) < COLUMNS) {
    ram.cells[ram.cursor++] = cell
    return
  }
  if (ram.scrollPending) moveSideways(ram, region, 1)
  const row = rowOf(ram.cursor)
  const column = Math.min(Math.max(columnOf(ram.cursor), region.left), region.right)
  placeCursor(ram, cellAt(column, row))
  ram.cells[ram.cursor] = cell

  if (column === region.right && waitsAtLineEnd(ram, region, row)) ram.scrollPending = true
  else moveSideways(ram, region, 1)
}
