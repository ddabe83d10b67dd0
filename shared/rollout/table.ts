import { msg, type Message } from '../support/messages/message'
import { lowest } from '../support/collections'
import { Refusal } from '../support/errors'
import { placeholderKey } from '../display/text/placeholders'

export const MOST_ROWS = 10_000
/** How many filled rows may come before the header. */
export const MOST_TITLE_ROWS = 50
const MOST_HEADINGS_NAMED = 12

/** A cell's text, or why it has none that can be trusted. */
export type Cell = string | Message

/** A row with something in it. */
export interface SheetRow {
  /** As the spreadsheet shows it. */
  readonly row: number
  readonly cells: readonly (Cell | undefined)[]
}

export interface Table {
  /** The place of each known column that the sheet has, by `placeholderKey`. */
  readonly columns: ReadonlyMap<string, number>
  readonly header: SheetRow
  readonly rows: readonly SheetRow[]
}

const LINE_COLUMNS = ['port', 'baud', 'parity']
const OTHER_SPELLINGS = new Map([
  ['comport', 'port'],
  ['serialport', 'port'],
  ['baudrate', 'baud'],
])

/** The keys of the columns that mean something with these placeholders. */
export function knownColumns(placeholders: readonly string[]): Set<string> {
  return new Set([...LINE_COLUMNS, ...placeholders.map(placeholderKey)])
}

export function textOf(cell: Cell | undefined): string {
  return typeof cell === 'string' ? cell : ''
}

/** Takes away what nobody sees in a spreadsheet. */
export function tidy(text: string): string {
  return text.replace(/^[\u200b-\u200f\u2060\ufeff]+/, '').trim()
}

function columnKey(heading: Cell | undefined, known: ReadonlySet<string>): string | undefined {
  const exact = placeholderKey(textOf(heading))
  const bare = exact.replace(/^[#{]|[}:*]$/g, '')
  return [exact, bare, OTHER_SPELLINGS.get(bare)].find((key) => key !== undefined && known.has(key))
}

export function knownHeadings(row: SheetRow | undefined, known: ReadonlySet<string>): number {
  return new Set(row?.cells.flatMap((cell) => columnKey(cell, known) ?? [])).size
}

/** The row that names the most known columns, so that titles and notes above it do no harm. */
export function headerOf(rows: readonly SheetRow[], known: ReadonlySet<string>): SheetRow | undefined {
  return lowest(rows.slice(0, MOST_TITLE_ROWS + 1), (row) => known.size - knownHeadings(row, known))
}

export function headingsOf({ cells }: SheetRow): string {
  const headings = cells.map((cell) => textOf(cell).slice(0, 40)).filter(Boolean)
  return headings.slice(0, MOST_HEADINGS_NAMED).join(', ')
}

function columnsOf(header: SheetRow, known: ReadonlySet<string>): Map<string, number> {
  const columns = new Map<string, number>()
  header.cells.forEach((cell, index) => {
    const key = columnKey(cell, known)
    if (key === undefined) return
    if (columns.has(key)) throw new Refusal(msg('sheet.columnTwice', { row: header.row, name: textOf(cell) }))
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
