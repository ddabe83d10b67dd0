import { headerOf, knownHeadings, type Cell, type SheetRow } from '../../shared/rollout/table'
import { lowest } from '../../shared/support/collections'

/** Far more than a sheet has, and few enough that a stray cell in column XFD costs nothing. */
export const MOST_COLUMNS = 1024

/** One visible tab of a workbook. */
export interface Worksheet {
  readonly name: string
  readonly rows: readonly SheetRow[]
}

/** A cell that is merged with those below it. Rows and columns count from 0. */
export interface Merge {
  readonly column: number
  readonly firstRow: number
  readonly lastRow: number
}

/** A merged cell shows its text in each of its rows, but holds it only in the first. */
export function fillMerged(rows: ReadonlyMap<number, Cell[]>, merges: readonly Merge[]): void {
  for (const { column, firstRow, lastRow } of merges) {
    const cell = rows.get(firstRow)?.[column]
    for (let index = firstRow + 1; cell && index <= lastRow; index++) {
      const cells = rows.get(index)
      if (!cells || cells[column]) break
      cells[column] = cell
    }
  }
}

/** The first worksheet with the best header. Its name is given only if there were others to choose from. */
export function bestWorksheet(
  worksheets: readonly Worksheet[],
  known: ReadonlySet<string>,
): { rows: readonly SheetRow[]; name?: string } {
  const filled = worksheets.filter(({ rows }) => rows.length > 0)
  const best = lowest(filled, ({ rows }) => known.size - knownHeadings(headerOf(rows, known), known))
  return best && filled.length > 1 ? best : { rows: best?.rows ?? [] }
}
