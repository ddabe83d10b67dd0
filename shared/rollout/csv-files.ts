import Papa from 'papaparse/papaparse.min.js'
import type { Connection } from '../devices/port'
import { lineLabel } from '../display/line-settings'
import { LANGUAGES } from '../support/messages/languages'
import { msg } from '../support/messages/message'
import type { Translator } from '../support/messages/translator'
import { placeholdersOf, type Profile } from '../profile/profile'
import { fillPlaceholders, placeholderKey, type PlaceholderValues } from '../display/text/placeholders'
import { dipLabel, dipPositions } from '../models/dip-switches'
import { findModel } from '../models/registry'
import { span } from '../support/collections'
import { knownColumns } from './columns'
import { remarksOf, statusName, statusOf, type RolloutRow } from './rollout'

const MONTH_STEMS = LANGUAGES.flatMap((language) =>
  span(0, 11).map((month) => new Date(2000, month).toLocaleString(language, { month: 'long' }).slice(0, 3)),
)
const MONTH = `(?:${MONTH_STEMS.join('|')})\\p{L}*`
/** What a spreadsheet would turn into a number, a date or a truth value. It can hold no quote. */
const CONVERTIBLE = new RegExp(
  `^(?:(?=.*\\d)[\\d\\s.,:/%()$€£+e-]*(?:${MONTH}[\\d\\s.,/-]*|[ap]m)?|true|false)$`,
  'iu',
)
const FORMULA_START = /^\s*[=+\-@]|^[\t\r]/

/** `="01"` is the one spelling that every spreadsheet shows as 01, and an apostrophe disarms a formula. */
function asText(cell: string | number): string | number {
  if (typeof cell === 'number') return cell
  if (FORMULA_START.test(cell)) return `'${cell}`
  return CONVERTIBLE.test(cell) ? `="${cell}"` : cell
}

/** The mark makes Excel read UTF-8. Quotes keep a cell whole where the list separator is a semicolon. */
function csvOf(rows: readonly (readonly (string | number)[])[]): string {
  const cells = rows.map((row) => row.map(asText))
  return `\ufeff${Papa.unparse(cells, { quotes: (cell: unknown) => /[;\t]/.test(String(cell)) })}\r\n`
}

/** Other programs read these headings, so their words stay as released. */
const REPORT_COLUMNS = [
  'row',
  'port',
  'status',
  'upper',
  'lower',
  'line',
  'switches',
  'time',
  'notes',
] as const

export function reportCsv(profile: Profile, rows: readonly RolloutRow[], t: Translator): string {
  const model = findModel(profile.model)
  const names = placeholdersOf(profile)
  const header = [...REPORT_COLUMNS.map((column) => t(msg(`rollout.column.${column}`))), ...names]
  const lines = rows.map((row) => [
    row.row,
    (row.outcome ?? row).port,
    t(statusName(statusOf(row))),
    ...row.welcome,
    lineLabel((row.outcome ?? row).line),
    dipLabel(dipPositions(model, row.switches)),
    row.outcome?.at ?? '',
    remarksOf(row).map(t).join(' '),
    ...names.map((name) => row.values[name] ?? ''),
  ])
  return csvOf([header, ...lines])
}

/** A sheet to start from. It names only the displays given, so that no other device is written by mistake. */
export function sampleSheet(
  profile: Profile,
  values: PlaceholderValues,
  displays: readonly Connection[],
): string {
  const taken = knownColumns([])
  const names = placeholdersOf(profile).filter((name) => {
    const key = placeholderKey(name)
    return !taken.has(key) && taken.add(key)
  })
  const example = (name: string): string => {
    const { text, unknown } = fillPlaceholders(`{${name}}`, values)
    return (unknown.length === 0 && text) || name
  }
  const rows = displays.map(({ port, line }) => [port, line.baud, line.parity, ...names.map(example)])
  return csvOf([['port', 'baud', 'parity', ...names], ...rows])
}
