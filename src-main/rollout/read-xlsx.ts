import {
  SSF,
  read,
  utils,
  type CellObject,
  type Range,
  type RowInfo,
  type WorkBook,
  type WorkSheet,
} from '@e965/xlsx'
import { zipSync } from 'fflate'
import { msg } from '../../shared/support/messages/message'
import { headerOf, knownHeadings, tidy, type Cell, type SheetRow } from '../../shared/rollout/table'
import { cached, lowest } from '../../shared/support/collections'
import { Refusal } from '../../shared/support/errors'
import { unpack } from './unpack'

/** Formats that each computer shows in its own way: the system's dates, and names of months and days. */
const REGIONAL_DATE = /^m\/d\/yy( h:mm)?$|mmm|ddd|\[\$-(F[48]00|x-sys)/i
/** Far more than a sheet has, and few enough that a stray cell in column XFD costs nothing. */
const MOST_COLUMNS = 1024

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

/** A cell that is merged downwards shows its text in each of those rows, but holds it only in the first. */
function fillMerged(rows: ReadonlyMap<number, Cell[]>, merges: readonly Range[]): void {
  for (const { s: start, e: end } of merges) {
    const cell = rows.get(start.r)?.[start.c]
    for (let index = start.r + 1; cell && index <= end.r; index++) {
      const cells = rows.get(index)
      if (!cells || cells[start.c]) break
      cells[start.c] = cell
    }
  }
}

function rowsOf(sheet: WorkSheet, date1904?: boolean): SheetRow[] {
  const rows = new Map<number, Cell[]>()
  for (const address of Object.keys(sheet).filter((key) => !key.startsWith('!'))) {
    const { r, c } = utils.decode_cell(address)
    const cell = shownText(address, sheet[address] as CellObject, date1904)
    if (cell && c < MOST_COLUMNS) cached(rows, r, () => [])[c] = cell
  }
  fillMerged(rows, sheet['!merges'] ?? [])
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

function openWorkbook(bytes: Uint8Array): WorkBook {
  try {
    const files = unpack(bytes)
    if (!('xl/workbook.xml' in files)) throw new Refusal(msg('sheet.notSheet'))
    for (const [name, content] of Object.entries(files))
      if (name.startsWith('xl/theme/')) files[name] = new Uint8Array()
      else if (name.endsWith('.xml')) files[name] = withoutSpans(content)
    // Hidden rows come only with the styles, for which the library's own theme will do.
    const options = { cellStyles: true, cellNF: true, cellHTML: false, sheetStubs: true }
    // Packed again, so that the library sees only what was measured.
    return read(zipSync(files, { level: 0 }), options)
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(msg('sheet.damaged'))
  }
}

/** The first visible worksheet with the best header. It is named where there were others. */
export function readXlsx(
  bytes: Uint8Array,
  known: ReadonlySet<string>,
): { rows: SheetRow[]; worksheet?: string } {
  const { SheetNames, Sheets, Workbook } = openWorkbook(bytes)
  const filled = SheetNames.filter((_, index) => !Workbook?.Sheets?.[index]?.Hidden)
    .map((worksheet) => ({ worksheet, rows: rowsOf(Sheets[worksheet] ?? {}, Workbook?.WBProps?.date1904) }))
    .filter(({ rows }) => rows.length > 0)
  const best = lowest(filled, ({ rows }) => known.size - knownHeadings(headerOf(rows, known), known))
  return best && filled.length > 1 ? best : { rows: best?.rows ?? [] }
}
