import { SSF, read, utils, type CellObject, type RowInfo, type WorkBook, type WorkSheet } from '@e965/xlsx'
import { zipSync } from 'fflate'
import { msg } from '../../shared/support/messages/message'
import { tidy, type Cell, type SheetRow } from '../../shared/rollout/table'
import { cached } from '../../shared/support/collections'
import { MOST_COLUMNS, fillMerged, type Worksheet } from './worksheets'

/** Formats that each computer shows in its own way: the system's dates, and names of months and days. */
const REGIONAL_DATE = /^m\/d\/yy( h:mm)?$|mmm|ddd|\[\$-(F[48]00|x-sys)/i
const BACKSLASH = 0x5c
const SLASH = 0x2f

const numberFormats = SSF as {
  is_date(format: string): boolean
  format(format: string, value: unknown, options: { date1904?: boolean }): string
}

/** The library takes the dots of `d.m.yyyy` for decimal points, unless they are escaped. */
function shownDate(format: string, value: unknown, date1904?: boolean): string | undefined {
  if (REGIONAL_DATE.test(format)) return undefined
  try {
    return numberFormats.format(format.replace(/(?<=[dmyh])\./gi, '\\.'), value, { date1904 }) || undefined
  } catch {
    return undefined
  }
}

function shownText(address: string, cell: CellObject, date1904?: boolean): Cell {
  const { t: type, v: value, w: formatted, f: formula } = cell
  const format = String(cell.z ?? 'General')
  if (type === 'e') return msg('sheet.errorCell', { address, shown: formatted ?? '#N/A' })
  if (value === undefined || type === 'z') return formula ? msg('sheet.uncalculated', { address }) : ''
  if (type === 's') return tidy(String(value))
  // A wide column shows all the digits of a telephone number, and a narrow one should not lose them.
  if (format === 'General' && Number.isSafeInteger(value)) return String(value)
  const shown = numberFormats.is_date(format) ? shownDate(format, value, date1904) : formatted
  return shown === undefined ? msg('sheet.regionalCell', { address }) : tidy(shown)
}

function rowsOf(sheet: WorkSheet, date1904?: boolean): SheetRow[] {
  const rows = new Map<number, Cell[]>()
  for (const address of Object.keys(sheet).filter((key) => !key.startsWith('!'))) {
    const { r, c } = utils.decode_cell(address)
    const cell = shownText(address, sheet[address] as CellObject, date1904)
    if (cell && c < MOST_COLUMNS) cached(rows, r, () => [])[c] = cell
  }
  const merges = (sheet['!merges'] ?? []).map(({ s, e }) => ({ column: s.c, firstRow: s.r, lastRow: e.r }))
  fillMerged(rows, merges)
  const isHidden = ({ hidden, hpt: height }: RowInfo = {}): boolean => hidden === true || height === 0
  return [...rows]
    .map(([index, cells]) => ({ row: index + 1, cells, hidden: isHidden(sheet['!rows']?.[index]) }))
    .sort((a, b) => a.row - b.row)
}

/** The library makes an object for every place that a link or a column's style covers, and one can cover them all. */
function withoutSpans(xml: Uint8Array): Uint8Array {
  const text = Buffer.from(xml).toString('latin1')
  return Buffer.from(text.replace(/<(\w+:)?(hyperlink|col)(?=\s)/g, '<unused'), 'latin1')
}

/** A program that writes backslashes in the zip may write them in the links between its parts too. */
function withSlashes(links: Uint8Array): Uint8Array {
  return links.map((byte) => (byte === BACKSLASH ? SLASH : byte))
}

function openWorkbook(files: Readonly<Record<string, Uint8Array>>): WorkBook {
  const parts = { ...files }
  for (const [name, content] of Object.entries(files))
    if (name.startsWith('xl/theme/')) parts[name] = new Uint8Array()
    else if (name.endsWith('.rels') || name === '[Content_Types].xml') parts[name] = withSlashes(content)
    else if (name.endsWith('.xml')) parts[name] = withoutSpans(content)
  // Hidden rows come only with the styles, for which the library's own theme will do.
  const options = { cellStyles: true, cellNF: true, cellHTML: false, sheetStubs: true }
  // Packed again, so that the library sees only what was measured.
  return read(zipSync(parts, { level: 0 }), options)
}

/** The visible worksheets of an unpacked xlsx file. */
export function readXlsx(files: Readonly<Record<string, Uint8Array>>): Worksheet[] {
  const { SheetNames, Sheets, Workbook } = openWorkbook(files)
  return SheetNames.filter((_, index) => !Workbook?.Sheets?.[index]?.Hidden).map((name) => ({
    name,
    rows: rowsOf(Sheets[name] ?? {}, Workbook?.WBProps?.date1904),
  }))
}
