import { msg, type Message } from '../../shared/support/messages/message'
import { placeholdersOf, type Profile } from '../../shared/profile/profile'
import { isVague, knownColumns } from '../../shared/rollout/columns'
import type { Reading } from '../../shared/rollout/encodings'
import { tableNotes, tableOf, textOf, type Table } from '../../shared/rollout/table'
import { Refusal } from '../../shared/support/errors'
import { compactHex } from '../../shared/support/hex'
import { decodeSheet, type DecodeOptions } from './decode-sheet'
import { lineInCell } from './line-cells'
import { readCsv } from './read-csv'
import { bestWorksheet } from './worksheets'

export interface Sheet extends Table {
  /** In text, a cell beyond the header is the sign of a delimiter inside a value. */
  readonly isText: boolean
  readonly reading?: Reading
  /** To be said before anything is written. */
  readonly notes: readonly Message[]
}

const ZIP = '504b0304'
/** An old .xls, or any workbook with a password. */
const COMPOUND_FILE = 'd0cf11e0'

/** A bare number is a baud rate even if it is mistyped, and is then refused by its row. */
function mayBeLine(text: string): boolean {
  return /^\d{3,6}$/.test(text) || lineInCell(text) !== undefined
}

/** A column with a vague heading is about the line only if one of its cells is. */
function withoutLookalikes(table: Table): Table {
  const isLookalike = ([key, index]: [string, number]): boolean => {
    if (!['baud', 'linesettings'].includes(key) || !isVague(textOf(table.header.cells[index]))) return false
    const texts = table.rows.map(({ cells }) => textOf(cells[index])).filter(Boolean)
    return texts.length > 0 && !texts.some(mayBeLine)
  }
  return { ...table, columns: new Map([...table.columns].filter((column) => !isLookalike(column))) }
}

/** Goes by the content, since exports are often misnamed. The profile says which headings to look for. */
export async function readSheet(bytes: Uint8Array, profile: Profile, options: DecodeOptions): Promise<Sheet> {
  const known = knownColumns(placeholdersOf(profile))
  const signature = compactHex(bytes.subarray(0, 4)).toLowerCase()
  if (signature === COMPOUND_FILE) throw new Refusal(msg('sheet.oldExcel'))
  if (signature === ZIP) {
    const { readWorkbook } = await import('./read-workbook')
    const { rows, name } = bestWorksheet(readWorkbook(bytes), known)
    const table = withoutLookalikes(tableOf(rows, known))
    const source = name === undefined ? [] : [msg('sheet.worksheet', { name })]
    return { ...table, isText: false, notes: [...source, ...tableNotes(table)] }
  }
  const { text, reading } = decodeSheet(bytes, options)
  const table = withoutLookalikes(tableOf(readCsv(text, known), known))
  return { ...table, isText: true, reading, notes: tableNotes(table) }
}
