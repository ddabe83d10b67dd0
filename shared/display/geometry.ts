export const COLUMNS = 20
export const ROWS = 2
export const CELLS = COLUMNS * ROWS
export const SPACE = 0x20

/** As the manuals count: 1 is the upper line. */
export type Row = 1 | 2
export const BOTH_ROWS: readonly Row[] = [1, 2]

/** Cells count from 0 at the upper left to 39 at the lower right. */
export function cellAt(column: number, row: number): number {
  return (row - 1) * COLUMNS + column - 1
}

export function columnOf(cell: number): number {
  return (cell % COLUMNS) + 1
}

export function rowOf(cell: number): Row {
  return cell < COLUMNS ? 1 : 2
}

export function rowSlice<T>(cells: readonly T[], row: Row): T[] {
  return cells.slice(cellAt(1, row), cellAt(1, row) + COLUMNS)
}

export function padded<T>(items: readonly T[], length: number, filler: T): T[] {
  const filled = items.slice(0, Math.max(length, 0))
  while (filled.length < length) filled.push(filler)
  return filled
}
