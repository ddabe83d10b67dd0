import { basename } from 'node:path'
import { startFrom } from '../../shared/devices/start'
import { lineLabel } from '../../shared/display/line-settings'
import { english } from '../../shared/support/messages/english'
import { msg, type Message } from '../../shared/support/messages/message'
import { warningsAbout, type Plan } from '../../shared/planner/plan'
import { isAboutPosText } from '../../shared/planner/pos-text/harmless-ways'
import type { Profile } from '../../shared/profile/profile'
import type { SheetEncoding } from '../../shared/rollout/encodings'
import {
  isWritten,
  objectionsTo,
  outcomeRemarks,
  statusName,
  statusOf,
  tally,
  type RolloutRow,
} from '../../shared/rollout/rollout'
import { cached } from '../../shared/support/collections'
import { Refusal } from '../../shared/support/errors'
import type { PlaceholderValues } from '../../shared/display/text/placeholders'
import type { RecordLookup } from '../devices/records/display-records'
import { checkSheet, type SheetRules } from '../rollout/check-sheet'
import { readSheet } from '../rollout/read-sheet'
import { writeRows, type WriteOptions } from '../rollout/write-rows'
import { profileFiles } from '../storage/documents'
import { readUserFile, writeUserFile } from '../storage/files'
import { systemLocale } from '../support/system-locale'
import { findAdvice, retryAdvice } from './batch-advice'
import { checkReportPath, reportContent, saveFinishedReport } from './batch-reports'
import { givenLine, recipeFrom, type Cli } from './options'
import { progressPrinter } from './run-report'
import { refusePosTextChanges, type WritingOptions } from './starting'
import { EXIT, table, type Terminal } from './terminal'

export interface RowRange {
  readonly first: number
  readonly last: number
}

export interface BatchOptions extends Omit<WritingOptions, 'port'> {
  readonly dryRun?: boolean
  readonly set?: PlaceholderValues
  readonly allowEmpty?: boolean
  readonly encoding?: SheetEncoding
  readonly rows?: readonly RowRange[]
  readonly recipe?: string
  readonly report?: readonly string[]
}

const MOST_NOTES = 20
const ALWAYS_SAID: readonly unknown[] = ['pos-text', 'stored-text', 'connection', 'model']

async function checkedRows(
  terminal: Terminal,
  profile: Profile,
  path: string,
  options: BatchOptions,
  known: Pick<SheetRules, 'recordAt' | 'usbAt'>,
): Promise<readonly RolloutRow[]> {
  const { encoding, set: defaults, allowEmpty, charset, lastLine } = options
  const sheet = await readSheet(await readUserFile('sheet', path), profile, {
    encoding,
    locale: systemLocale(),
  })
  const { reading } = sheet
  if (reading?.guessed)
    terminal.say(msg('batch.guessed', { name: path, encoding: reading.encoding, sample: reading.sample }))
  terminal.say(...sheet.notes)
  const checked = await checkSheet(profile, sheet, {
    line: givenLine(options),
    charset,
    lastLine,
    defaults,
    allowEmpty,
    ...known,
  })
  const objections = objectionsTo(checked)
  if (objections.length > 0) throw new Refusal(objections)
  return checked.rows
}

function rowsIn(ranges: readonly RowRange[], rows: readonly RolloutRow[]): RolloutRow[] {
  const has = ({ first, last }: RowRange, { row }: RolloutRow): boolean => row >= first && row <= last
  const empty = ranges.find((range) => !rows.some((row) => has(range, row)))
  if (empty) throw new Refusal(msg('batch.noSuchRow', { row: empty.first }))
  return rows.filter((row) => ranges.some((range) => has(range, row)))
}

async function refuseUnsure(
  rows: readonly RolloutRow[],
  model: string,
  recordAt: RecordLookup,
): Promise<void> {
  const reasons: Message[] = []
  for (const row of rows) {
    const { problem } = startFrom({ ...row, model, lastLine: true }, await recordAt(row.port))
    if (problem)
      reasons.push(msg('rollout.inRow', { row: row.row, reason: problem }), ...findAdvice([row], model))
  }
  if (reasons.length > 0) throw new Refusal(reasons)
}

/** Each note once, with the rows that it is for. A long list is cut short, but never by a warning of harm. */
function notesOf(
  rows: readonly RolloutRow[],
  ofRow = ({ warnings, notes }: RolloutRow): readonly Message[] => [...warnings, ...notes],
): Message[] {
  const notes = new Map<string, { note: Message; numbers: number[] }>()
  for (const row of rows)
    for (const note of ofRow(row))
      cached(notes, JSON.stringify(note), () => ({ note, numbers: [] })).numbers.push(row.row)
  const named = [...notes.values()]
    .filter(({ note }, index) => index < MOST_NOTES || ('topic' in note && ALWAYS_SAID.includes(note.topic)))
    .map(({ note, numbers }) =>
      numbers.length === rows.length
        ? msg('batch.noteForAll', { note })
        : msg('batch.note', { note, row: numbers[0] ?? 0, others: numbers.length - 1 }),
    )
  return notes.size > named.length ? [...named, msg('batch.moreNotes')] : named
}

function write(
  { terminal, services }: Cli,
  profile: Profile,
  rows: readonly RolloutRow[],
  options: Pick<WriteOptions, 'honourDsr' | 'recipe' | 'approve'>,
): Promise<RolloutRow[]> {
  const sayFor = ({ row, port }: RolloutRow, ...messages: readonly Message[]): void =>
    terminal.say(...messages.map((message) => msg('batch.progress', { row, port, message })))
  const printers = new Map<number, ReturnType<typeof progressPrinter>>()
  return writeRows(services, profile, rows, {
    ...options,
    signal: terminal.cancellation,
    onProgress: (row, progress) =>
      cached(printers, row.row, () => progressPrinter({ say: (...messages) => sayFor(row, ...messages) }))(
        progress,
      ),
    onPhase: (row, { phase }) => sayFor(row, msg(`usb.phase.${phase}`)),
    onDone: (row) => sayFor(row, statusName(row.outcome.status), ...outcomeRemarks(row.outcome)),
  })
}

function jsonOf({ row, port, line, welcome, notes, warnings, outcome }: RolloutRow): object {
  const cancelled = outcome?.status === 'cancelled'
  return {
    row,
    port,
    status: cancelled ? 'failed' : (outcome?.status ?? 'planned'),
    welcome,
    line: outcome?.line ?? line,
    cancelled,
    portAfter: outcome?.port ?? port,
    notes: notes.map(english),
    warnings: warnings.concat(outcome?.notRecorded ?? []).map(english),
    recorded: outcome && !outcome.notRecorded,
    errors: outcome?.reasons.map(english) ?? [],
  }
}

export async function runBatch(
  cli: Cli,
  profilePath: string,
  sheetPath: string,
  options: BatchOptions,
): Promise<void> {
  const { terminal } = cli
  const { dryRun, keepPosText, report: reportPaths = [] } = options
  const profile = await profileFiles.read(profilePath)
  const recordAt = await cli.services.records.lookup()
  const recipe = await recipeFrom(options)
  const usbAt = await cli.services.usb.surveyFor(profile, recipe)
  const all = await checkedRows(terminal, profile, sheetPath, options, { recordAt, usbAt })
  const chosen = options.rows ? rowsIn(options.rows, all) : all
  if (options.lastLine) await refuseUnsure(chosen, profile.model, recordAt)
  if (keepPosText) refusePosTextChanges(notesOf(chosen, ({ notes }) => notes.filter(isAboutPosText)))
  for (const path of reportPaths) await checkReportPath(path, sheetPath)

  if (!dryRun) terminal.say(...notesOf(chosen))
  // Each row is planned again in its turn, and another program may have changed its record by then.
  const approve = (plan: Plan): void =>
    refusePosTextChanges(keepPosText ? warningsAbout(plan, 'pos-text') : [])
  const rows = dryRun
    ? chosen
    : await write(cli, profile, chosen, { honourDsr: options.dsr, recipe, approve })
  const unfinished = dryRun ? [] : rows.filter((row) => !isWritten(row))
  if (unfinished.length > 0)
    cli.exitCode = unfinished.some((row) => statusOf(row) === 'cancelled')
      ? EXIT.cancelled
      : EXIT.deviceFailed

  for (const path of reportPaths) {
    const content = reportContent(cli, path, { sheetName: basename(sheetPath), profile, rows })
    if (dryRun) await writeUserFile(path, content)
    else if (!(await saveFinishedReport(cli, path, content))) cli.exitCode ||= EXIT.deviceFailed
  }

  terminal.result(rows.map(jsonOf), () =>
    table(
      rows.map((row) => [
        String(row.row),
        row.port,
        terminal.text(statusName(statusOf(row))),
        ...row.welcome,
        lineLabel((row.outcome ?? row).line),
      ]),
    ),
  )
  terminal.say(...(dryRun ? [...notesOf(rows), msg('batch.planned', { count: rows.length })] : [tally(rows)]))
  if (!dryRun) terminal.say(...retryAdvice(rows, profile.model, reportPaths))
}
