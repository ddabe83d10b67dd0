import { BAUD_RATES, PARITIES, type LineSettings, type Parity } from '../../shared/display/line-settings'
import { msg, type Message } from '../../shared/support/messages/message'
import { textOf, type SheetRow } from '../../shared/rollout/table'
import {
  fillPlaceholders,
  placeholderKey,
  type PlaceholderValues,
} from '../../shared/display/text/placeholders'
import type { Sheet } from './read-sheet'

export interface RowRules {
  /** For a row that gives no baud rate or parity. */
  readonly line: LineSettings
  /** The one port for all rows, with one cable. */
  readonly port?: string
  /** For a placeholder that has no column, or an empty cell. */
  readonly defaults?: PlaceholderValues
  readonly allowEmpty?: boolean
}

export interface RowContent {
  readonly port: string
  readonly line: LineSettings
  readonly values: PlaceholderValues
  readonly problems: Message[]
}

export function defaultFor(name: string, { defaults = {} }: RowRules): string | undefined {
  const { text, unknown } = fillPlaceholders(`{${name}}`, defaults)
  return unknown.length === 0 ? text : undefined
}

/** A spreadsheet may have made it 9,600, 9600.00 or 9.6E+03. No two rates are a thousandfold apart, so that is safe. */
function baudOf(text: string): number | undefined {
  const digits = text.replace(/[.,]00?$/, '').replace(/[\s.,'’]/g, '')
  return BAUD_RATES.find((baud) => baud === Number(text) || String(baud) === digits)
}

/** By its name, its letter, or as in 8N1. */
function parityOf(text: string): Parity | undefined {
  return PARITIES.find((parity) => [parity, parity[0], `8${parity[0]}1`].includes(text.toLowerCase()))
}

/** Gives the function that takes a row's port, line and values from its cells. */
export function rowReader(
  sheet: Sheet,
  names: readonly string[],
  rules: RowRules,
): (row: SheetRow) => RowContent {
  const width = sheet.header.cells.map(Boolean).lastIndexOf(true) + 1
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

    function setting<T>(
      key: 'baud' | 'parity',
      parse: (text: string) => T | undefined,
      all: readonly T[],
    ): T | undefined {
      const text = cellIn(key)
      const value = text ? parse(text) : undefined
      if (text && value === undefined)
        problems.push(msg(`sheet.bad.${key}`, { text, values: all.join(', ') }))
      return value
    }

    const stray = sheet.isText ? cells.slice(width).find(Boolean) : undefined
    if (stray) problems.push(msg('sheet.ragged', { text: textOf(stray).slice(0, 40) }))

    const port = rules.port ?? cellIn('port')
    if (port === '') problems.push(msg('sheet.noPort'))
    else if (port && /\p{Cc}/u.test(port)) problems.push(msg('sheet.lineBreak', { name: 'port' }))

    const line = {
      baud: setting('baud', baudOf, BAUD_RATES) ?? rules.line.baud,
      parity: setting('parity', parityOf, PARITIES) ?? rules.line.parity,
    }

    const values = placeholders.map(({ name, key, given }) => {
      const text = cellIn(key)
      if (text === '' && given === undefined && !rules.allowEmpty)
        problems.push(msg('sheet.emptyCell', { name }))
      if (text?.includes('\n')) problems.push(msg('sheet.lineBreak', { name }))
      return [name, (text || (given ?? '')).replace(/\r?\n/g, ' ')] as const
    })
    return { port: port ?? '', line, values: Object.fromEntries(values), problems }
  }
}
