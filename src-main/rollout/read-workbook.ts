import { Refusal } from '../../shared/support/errors'
import { msg } from '../../shared/support/messages/message'
import { readOds } from './read-ods'
import { readXlsx } from './read-xlsx'
import { unpack } from './unpack'
import type { Worksheet } from './worksheets'

function worksheetsIn(files: Record<string, Uint8Array>): Worksheet[] {
  const textOf = (name: string): string => new TextDecoder().decode(files[name])
  if ('xl/workbook.xml' in files) return readXlsx(files)
  if (textOf('META-INF/manifest.xml').includes(':encryption-data')) throw new Refusal(msg('sheet.oldExcel'))
  const content = textOf('content.xml')
  if (/<(\w+:)?spreadsheet[\s>]/.test(content)) return readOds(content)
  throw new Refusal(msg('sheet.notSheet'))
}

/** The visible worksheets of an xlsx or ods file. */
export function readWorkbook(zip: Uint8Array): Worksheet[] {
  try {
    return worksheetsIn(unpack(zip))
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(msg('sheet.damaged'))
  }
}
