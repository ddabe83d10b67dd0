import { msg, type Message } from '../support/messages/message'

/** What a sheet that is not Unicode can be read as. */
const LEGACY_ENCODINGS = [
  'windows-1250',
  'windows-1251',
  'windows-1252',
  'windows-1253',
  'windows-1257',
  'iso-8859-2',
  'cp850',
  'cp852',
  'cp866',
  'koi8-r',
  'macintosh',
] as const
export type LegacyEncoding = (typeof LEGACY_ENCODINGS)[number]

export const SHEET_ENCODINGS = ['utf-8', 'utf-16le', 'utf-16be', ...LEGACY_ENCODINGS] as const
export type SheetEncoding = (typeof SHEET_ENCODINGS)[number]

/** How a file that does not name its encoding was read. */
export interface Reading {
  readonly encoding: SheetEncoding
  /** A few of the words that depend on the encoding. */
  readonly sample: string
  readonly guessed: boolean
}

export function encodingName(encoding: SheetEncoding): Message {
  return msg('sheet.encoding', { code: encoding.replace(/\W/g, ''), name: encoding })
}
