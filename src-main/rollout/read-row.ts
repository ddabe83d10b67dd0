import { existsSync, statSync } from 'node:fs'
import { comPortOf } from '../../shared/devices/com-port'
import { isHid, isVirtual } from '../../shared/devices/port'
import { BAUD_RATES, PARITIES, type LineSettings } from '../../shared/display/line-settings'
import { CHARSETS, type Charset } from '../../shared/display/text/charsets'
import { msg, optionHint, type Message } from '../../shared/support/messages/message'
import { textOf, type SheetRow } from '../../shared/rollout/table'
import {
  fillPlaceholders,
  placeholderKey,
  type PlaceholderValues,
} from '../../shared/display/text/placeholders'
import { keysOf } from '../../shared/support/collections'
import { clipped } from '../../shared/support/validate'
import { charsetInCell } from './charset-cell'
import { lineInCell, parityInCell } from './line-cells'
import type { Sheet } from './read-sheet'

export interface RowRules {
  /** For a row that gives no baud rate or parity. */
  readonly line?: Partial<LineSettings>
  /** For a row that names no stored set. */
  readonly charset?: Charset
  /** The one port for all rows, with one cable. */
  readonly port?: string
  /** For a placeholder that has no column, or an empty cell. */
  readonly defaults?: PlaceholderValues
  readonly allowEmpty?: boolean
}

export interface RowContent {
  readonly port: string
  readonly line: Partial<LineSettings>
  readonly charset?: Charset
  readonly values: PlaceholderValues
  readonly problems: Message[]
  readonly hasEmptyCells: boolean
}

const LINE_CELLS = [
  { column: 'linesettings', read: lineInCell, refusal: 'sheet.bad.line', values: BAUD_RATES },
  { column: 'baud', read: lineInCell, refusal: 'sheet.bad.baud', values: BAUD_RATES },
  { column: 'parity', read: parityInCell, refusal: 'sheet.bad.parity', values: PARITIES },
] as const

export function defaultFor(name: string, { defaults = {} }: RowRules): string | undefined {
  const { text, unknown } = fillPlaceholders(`{${name}}`, defaults)
  return unknown.length === 0 ? text : undefined
}

/** A path, or a name that a Windows driver gives: `COM3`, `VCOM3`, `CNCA0`. */
const PORT_FORM = /^(\.{0,2}\/|\\\\[.?]\\)\S|^([a-z]*com|cnc[ab])\d+$/i

function isDevice(path: string): boolean {
  return existsSync(path) && statSync(path).isCharacterDevice()
}

/** The port need not be there yet: a sheet is often checked on another computer. */
function mayBePort(port: string): boolean {
  return PORT_FORM.test(port) || isVirtual(port) || isHid(port) || isDevice(port)
}

/** Gives the function that takes a row's port, line and values from its cells. */
export function rowReader(
  sheet: Sheet,
  names: readonly string[],
  rules: RowRules,
): (row: SheetRow) => RowContent {
  const width = sheet.header.cells.findLastIndex(Boolean) + 1
  const placeholders = names.map((name) => ({
    name,
    key: placeholderKey(name),
    given: defaultFor(name, rules),
  }))

  return ({ cells }) => {
    const problems: Message[] = []
    /** Nothing for a cell that cannot be read. */
    function cellIn(key: string): string | undefined {
      const cell = cells[sheet.columns.get(key) ?? -1] ?? ''
      if (typeof cell === 'string') return cell
      problems.push(cell)
      return undefined
    }

    function givenLine(): Partial<LineSettings> {
      const given: Partial<LineSettings> = {}
      for (const { column, read, refusal, values } of LINE_CELLS) {
        const text = cellIn(column)
        if (!text) continue
        const settings = read(text)
        if (!settings) problems.push(msg(refusal, { text: clipped(text), values: values.join(', ') }))
        else if (keysOf(settings).some((key) => key in given && given[key] !== settings[key]))
          problems.push(msg('sheet.twoLines', { text }))
        Object.assign(given, settings)
      }
      return given
    }

    const stray = sheet.isText ? cells.slice(width).find(Boolean) : undefined
    if (stray) problems.push(msg('sheet.ragged', { text: clipped(textOf(stray)) }))

    const cell = rules.port ?? cellIn('port')
    const port = cell && (comPortOf(cell) ?? cell)
    if (port === '') problems.push(msg('sheet.noPort'))
    else if (port && /\p{Cc}/u.test(port)) problems.push(msg('sheet.lineBreak', { name: 'port' }))
    else if (port && !rules.port && !mayBePort(port))
      problems.push(msg('sheet.notPort', { text: clipped(port) }))

    const line = { ...rules.line, ...givenLine() }

    const charsetText = cellIn('charset')
    const charset = charsetText ? charsetInCell(charsetText) : rules.charset
    if (charsetText && !charset && !placeholders.some(({ key }) => key === 'charset'))
      problems.push(msg('record.badCharset', { text: clipped(charsetText), values: CHARSETS.join(', ') }))

    let hasEmptyCells = false
    const values = placeholders.map(({ name, key, given }) => {
      const text = cellIn(key)
      if (text === '' && given === undefined && !rules.allowEmpty) {
        problems.push(msg('sheet.emptyCell', { name, option: optionHint('--allow-empty') }))
        hasEmptyCells = true
      }
      if (text?.includes('\n')) problems.push(msg('sheet.lineBreak', { name }))
      return [name, (text || (given ?? '')).replace(/\r?\n/g, ' ')] as const
    })
    return { port: port ?? '', line, charset, values: Object.fromEntries(values), problems, hasEmptyCells }
  }
}
