import { msg } from '../../shared/support/messages/message'
import { placeholdersOf, type Profile } from '../../shared/profile/profile'
import type { Reading } from '../../shared/rollout/encodings'
import { knownColumns, tableOf, type Table } from '../../shared/rollout/table'
import { Refusal } from '../../shared/support/errors'
import { compactHex } from '../../shared/support/hex'
import { decodeSheet, type DecodeOptions } from './decode-sheet'
import { readCsv } from './read-csv'

export interface Sheet extends Table {
  /** In text, a cell beyond the header is the sign of a delimiter inside a value. */
  readonly isText: boolean
  readonly reading?: Reading
  readonly worksheet?: string
}

const ZIP = '504b0304'
/** An old .xls, or any workbook with a password. */
const COMPOUND_FILE = 'd0cf11e0'

/** Goes by the content, since exports are often misnamed. The profile says which headings to look for. */
export async function readSheet(bytes: Uint8Array, profile: Profile, options: DecodeOptions): Promise<Sheet> {
  const known = knownColumns(placeholdersOf(profile))
  const signature = compactHex(bytes.subarray(0, 4)).toLowerCase()
  if (signature === COMPOUND_FILE) throw new Refusal(msg('sheet.oldExcel'))
  if (signature === ZIP) {
    const { rows, worksheet } = (await import('./read-xlsx')).readXlsx(bytes, known)
    return { ...tableOf(rows, known), isText: false, worksheet }
  }
  const { text, reading } = decodeSheet(bytes, options)
  return { ...tableOf(readCsv(text, known), known), isText: true, reading }
}
