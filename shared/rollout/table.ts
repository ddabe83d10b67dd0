import { msg, type Message } from '../support/messages/message'
import { lowest, rangeLabels } from '../support/collections'
import { Refusal } from '../support/errors'
import { clipped } from '../support/validate'
import { columnHeaded, columnNamed } from './columns'

export const MOST_ROWS = 10_000
/** How many filled rows may come before the header. */
export const MOST_TITLE_ROWS = 50
const MOST_NAMED = 20

/** A cell's text, or why it has none that can be trusted. */
export type Cell = string | Message

/** A row with something in it. */
export interface SheetRow {
  /** As the spreadsheet shows it. */
  readonly row: number
  readonly cells: readonly (Cell | undefined)[]
  /** Hidden by hand or by a filter. */
  readonly hidden?: boolean
}

export interface Table {
  /** The place of each known column that the sheet has, by `placeholderKey`. */
  readonly columns: ReadonlyMap<string, number>
  readonly header: SheetRow
  readonly rows: readonly SheetRow[]
}

export function textOf(cell: Cell | undefined): string {
  return typeof cell === 'string' ? cell : ''
}

/** Takes away what nobody sees in a spreadsheet. */
export function tidy(text: string): string {
  return text.replace(/^[\u200b-\u200f\u2060\ufeff]+/, '').trim()
}

function columnKey(heading: Cell | undefined, known: ReadonlySet<string>): string | undefined {
  return columnHeaded(textOf(heading), known)
}

export function knownHeadings(row: SheetRow | undefined, known: ReadonlySet<string>): number {
  return new Set(row?.cells.flatMap((cell) => columnKey(cell, known) ?? [])).size
}

/** The row that names the most known columns, so that titles and notes above it do no harm. */
export function headerOf(rows: readonly SheetRow[], known: ReadonlySet<string>): SheetRow | undefined {
  return lowest(rows.slice(0, MOST_TITLE_ROWS + 1), (row) => known.size - knownHeadings(row, known))
}

function shortList(items: readonly string[]): string {
  return [...items.slice(0, MOST_NAMED), ...(items.length > MOST_NAMED ? ['…'] : [])].join(', ')
}

export function headingsOf({ cells }: SheetRow): string {
  return shortList(cells.map((cell) => clipped(textOf(cell))).filter(Boolean))
}

/** A spreadsheet's own name for a column. */
export function columnLetters(index: number): string {
  return (
    (index < 26 ? '' : columnLetters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26))
  )
}

/** `3, 7–9` */
function rowRanges(rows: readonly SheetRow[]): string {
  const numbers = rows.map(({ row }) => row)
  return shortList(rangeLabels(numbers, '–'))
}

/** Where the table is read otherwise than someone who looks at it may expect. */
export function tableNotes({ columns, header, rows }: Table): Message[] {
  const used = new Set(columns.values())
  const filled = new Set(
    [header, ...rows].flatMap(({ cells }) => cells.flatMap((cell, index) => (cell ? index : []))),
  )
  const ignored = [...filled].filter((index) => !used.has(index))
  const headings = shortList(
    ignored.map((index) => clipped(textOf(header.cells[index])) || columnLetters(index)),
  )
  const hidden = rows.filter((row) => row.hidden)
  return [
    ...(ignored.length > 0 ? [msg('sheet.ignoredColumns', { count: ignored.length, headings })] : []),
    ...(hidden.length > 0
      ? [msg('sheet.hiddenRows', { count: hidden.length, rows: rowRanges(hidden) })]
      : []),
  ]
}

function columnsOf(header: SheetRow, known: ReadonlySet<string>): Map<string, number> {
  const columns = new Map<string, number>()
  const ownNames = header.cells.map((cell) => columnNamed(textOf(cell), known))
  header.cells.forEach((cell, index) => {
    const key = columnKey(cell, known)
    // Beside a `port`, a `COM` is something else.
    if (key === undefined || (ownNames[index] === undefined && ownNames.includes(key))) return
    const earlier = columns.get(key)
    if (earlier !== undefined) {
      const headings = { first: textOf(header.cells[earlier]), second: textOf(cell) }
      throw new Refusal(msg('sheet.columnTwice', { row: header.row, ...headings }))
    }
    columns.set(key, index)
  })
  return columns
}

export function tableOf(all: readonly SheetRow[], known: ReadonlySet<string>): Table {
  const header = headerOf(all, known)
  if (!header) throw new Refusal(msg('sheet.empty'))
  const columns = columnsOf(header, known)
  // Lists that were pasted one under another repeat their header.
  const isHeader = ({ cells }: SheetRow): boolean =>
    columns.size > 1 && [...columns].every(([key, index]) => columnKey(cells[index], known) === key)
  const rows = all.filter((row) => row.row > header.row && !isHeader(row))
  if (rows.length > MOST_ROWS) throw tooManyRows()
  return { columns, header, rows }
}

export function tooManyRows(): Refusal {
  return new Refusal(msg('sheet.tooManyRows', { limit: MOST_ROWS }))
}
