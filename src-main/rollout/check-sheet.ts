import { setImmediate as yieldToOtherWork } from 'node:timers/promises'
import { knownFrom } from '../../shared/devices/known'
import { startFrom, type Claim } from '../../shared/devices/start'
import { routeOf } from '../../shared/devices/usb-switch'
import type { LineSettings } from '../../shared/display/line-settings'
import { findModel } from '../../shared/models/registry'
import { msg, type Message } from '../../shared/support/messages/message'
import { dialectOf } from '../../shared/models/dialect'
import { dipValuesForLine, type DipValues } from '../../shared/models/dip-switches'
import { askedSwitches, type Plan } from '../../shared/planner/plan'
import { placeholdersOf, type Profile } from '../../shared/profile/profile'
import type { CheckedSheet, RolloutRow } from '../../shared/rollout/rollout'
import { headingsOf } from '../../shared/rollout/table'
import { cached } from '../../shared/support/collections'
import { Refusal } from '../../shared/support/errors'
import { fillPlaceholders, placeholderKey } from '../../shared/display/text/placeholders'
import { deviceKey } from '../devices/device-key'
import { planFor } from '../devices/devices'
import type { RecordLookup } from '../devices/records/display-records'
import { NO_SURVEY, type UsbSurvey } from '../devices/usb-switch'
import { defaultFor, rowReader, type RowContent, type RowRules } from './read-row'
import type { Sheet } from './read-sheet'

/** Between these the program answers the window and serves its ports. */
const ROWS_AT_A_TIME = 200

export interface SheetRules extends RowRules, Pick<Claim, 'lastLine'> {
  /** Absent with one cable, where each row is a display that the port has not seen. */
  readonly recordAt?: RecordLookup
  readonly usbAt?: UsbSurvey
}

function headerProblems(
  { columns, header, rows }: Sheet,
  names: readonly string[],
  rules: RowRules,
): Message[] {
  const found = { row: header.row, headings: headingsOf(header) }
  const unknown = names.filter(
    (name) => !columns.has(placeholderKey(name)) && defaultFor(name, rules) === undefined,
  )
  return [
    ...(rules.port === undefined && !columns.has('port') ? [msg('sheet.noPortColumn', found)] : []),
    ...unknown.map((name) => msg('sheet.noColumn', { ...found, name })),
    ...(rows.length === 0 ? [msg('sheet.noRows', found)] : []),
  ]
}

/** As the switches must stand afterwards: the command set and rate that were used, and what the plan asks for. */
function switchesFor(profile: Profile, line: LineSettings, plan: Plan | undefined): DipValues {
  const { model, set } = dialectOf(profile)
  if (!model.dipSwitches) return {}
  return { commandSet: set.id, ...dipValuesForLine(model, line), ...(plan && askedSwitches(plan)) }
}

async function planRow(
  profile: Profile,
  row: number,
  content: RowContent,
  { recordAt, usbAt = NO_SURVEY, lastLine }: SheetRules,
): Promise<RolloutRow> {
  const { port, charset, values, problems } = content
  const { model } = profile
  const record = await recordAt?.(port)
  const { line, lineSource, warnings } = startFrom({ ...profile, ...content, lastLine }, record)
  const connection = { port, line }
  const { charsets } = findModel(model)
  if (charset && !charsets[charset])
    problems.push(msg('record.badCharset', { text: charset, values: Object.keys(charsets).join(', ') }))
  let plan: Plan | undefined
  try {
    const { job, channel } = routeOf({ kind: 'store', profile, values }, port, usbAt(port), false)
    plan = planFor(connection, job, knownFrom(record, model, connection, { charset }), channel)
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    problems.push(...error.reasons)
  }
  const [upper = '', lower = ''] = (profile.welcome ?? profile.screen ?? []).map((line) =>
    fillPlaceholders(line, values).text.normalize('NFC'),
  )
  return {
    ...content,
    row,
    line,
    lineSource,
    warnings,
    welcome: [upper, lower],
    switches: switchesFor(profile, line, plan),
    notes: plan ? [...plan.manual.map(({ message }) => message), ...plan.warnings] : [],
  }
}

/** Plans every row, and gathers all that stands in the way. No port is opened. */
export async function checkSheet(profile: Profile, sheet: Sheet, rules: SheetRules): Promise<CheckedSheet> {
  const names = placeholdersOf(profile)
  const problems = headerProblems(sheet, names, rules)
  if (problems.length > 0) return { problems, rows: [] }

  const readRow = rowReader(sheet, names, rules)
  const firstOnDevice = new Map<string, { row: number; port: string }>()
  const rows: RolloutRow[] = []
  for (const sheetRow of sheet.rows) {
    const { row } = sheetRow
    const content = readRow(sheetRow)
    const { port } = content
    if (rules.port === undefined && port) {
      const first = cached(firstOnDevice, deviceKey(port), () => ({ row, port }))
      const kind = first.port === port ? 'sheet.portTwice' : 'sheet.deviceTwice'
      if (first.row !== row) content.problems.push(msg(kind, { port, row: first.row, other: first.port }))
    }
    if (rows.push(await planRow(profile, row, content, rules)) % ROWS_AT_A_TIME === 0)
      await yieldToOtherWork()
  }
  return { problems, rows }
}
