import { access, constants, realpath } from 'node:fs/promises'
import { basename, dirname } from 'node:path'
import { lineLabel } from '../../shared/display/line-settings'
import { english } from '../../shared/support/messages/english'
import { pickLanguage } from '../../shared/support/messages/languages'
import { msg, type Message } from '../../shared/support/messages/message'
import type { Profile } from '../../shared/profile/profile'
import { reportCsv } from '../../shared/rollout/csv-files'
import type { SheetEncoding } from '../../shared/rollout/encodings'
import { reportPage, type Report } from '../../shared/rollout/report-page'
import {
  isWritten,
  objectionsTo,
  statusName,
  statusOf,
  tally,
  type RolloutRow,
} from '../../shared/rollout/rollout'
import { cached } from '../../shared/support/collections'
import { Refusal, errorText, reasonsOf } from '../../shared/support/errors'
import type { PlaceholderValues } from '../../shared/display/text/placeholders'
import { checkSheet } from '../rollout/check-sheet'
import { readSheet } from '../rollout/read-sheet'
import { writeRows } from '../rollout/write-rows'
import { profileFiles } from '../storage/documents'
import { readUserFile, writeUserFile } from '../storage/files'
import { systemLocale } from '../support/system-locale'
import { lineFrom, type Cli, type LineOptions } from './options'
import { progressPrinter } from './run-report'
import { EXIT, table, type Terminal } from './terminal'

export interface RowRange {
  readonly first: number
  readonly last: number
}

export interface BatchOptions extends Omit<LineOptions, 'port'> {
  readonly dryRun?: boolean
  readonly set?: PlaceholderValues
  readonly allowEmpty?: boolean
  readonly encoding?: SheetEncoding
  readonly rows?: readonly RowRange[]
  readonly report?: readonly string[]
}

const MOST_NOTES = 20

async function checkedRows(
  terminal: Terminal,
  profile: Profile,
  path: string,
  options: BatchOptions,
): Promise<readonly RolloutRow[]> {
  const { encoding, set: defaults, allowEmpty } = options
  const sheet = await readSheet(await readUserFile('sheet', path), profile, {
    encoding,
    locale: systemLocale(),
  })
  const { reading } = sheet
  if (reading?.guessed)
    terminal.say(msg('batch.guessed', { name: path, encoding: reading.encoding, sample: reading.sample }))
  terminal.say(...sheet.notes)
  const checked = await checkSheet(profile, sheet, { line: lineFrom(options), defaults, allowEmpty })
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

/** Before anything is sent, since afterwards the report could not be made again. */
async function checkReportPath(name: string, sheetPath: string): Promise<void> {
  const [report, sheet] = await Promise.all([name, sheetPath].map((path) => realpath(path).catch(() => path)))
  if (report === sheet) throw new Refusal(msg('batch.reportIsSheet', { name }))
  await access(dirname(name), constants.W_OK).catch((error: NodeJS.ErrnoException) => {
    throw new Refusal(msg('file.cannotWrite', { name, detail: error.code ?? errorText(error) }))
  })
}

function saveReport(terminal: Terminal, path: string, report: Report): Promise<void> {
  const t = (message: Message): string => terminal.text(message)
  const content = /\.csv$/i.test(path)
    ? reportCsv(report.profile, report.rows, t)
    : reportPage(report, t, pickLanguage([systemLocale()]))
  return writeUserFile(path, content)
}

/** Each manual step and warning once, with the rows that it is for. */
function notesOf(rows: readonly RolloutRow[]): Message[] {
  const notes = new Map<string, { note: Message; numbers: number[] }>()
  for (const { row, notes: own } of rows)
    for (const note of own)
      cached(notes, JSON.stringify(note), () => ({ note, numbers: [] })).numbers.push(row)
  const named = [...notes.values()]
    .slice(0, MOST_NOTES)
    .map(({ note, numbers }) =>
      numbers.length === rows.length
        ? msg('batch.noteForAll', { note })
        : msg('batch.note', { note, row: numbers[0] ?? 0, others: numbers.length - 1 }),
    )
  return notes.size > MOST_NOTES ? [...named, msg('batch.moreNotes')] : named
}

function write(
  { terminal, services }: Cli,
  profile: Profile,
  rows: readonly RolloutRow[],
  honourDsr?: boolean,
): Promise<RolloutRow[]> {
  const sayFor = ({ row, port }: RolloutRow, ...messages: readonly Message[]): void =>
    terminal.say(...messages.map((message) => msg('batch.progress', { row, port, message })))
  const printers = new Map<number, ReturnType<typeof progressPrinter>>()
  return writeRows(services, profile, rows, {
    honourDsr,
    signal: terminal.cancellation,
    onProgress: (row, progress) =>
      cached(printers, row.row, () => progressPrinter({ say: (...messages) => sayFor(row, ...messages) }))(
        progress,
      ),
    onDone: (row) => sayFor(row, statusName(row.outcome.status), ...row.outcome.reasons),
  })
}

function jsonOf({ row, port, line, welcome, notes, outcome }: RolloutRow): object {
  const cancelled = outcome?.status === 'cancelled'
  return {
    row,
    port,
    status: cancelled ? 'failed' : (outcome?.status ?? 'planned'),
    welcome,
    line: outcome?.line ?? line,
    cancelled,
    notes: notes.map(english),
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
  const { dryRun, report: reportPaths = [] } = options
  const profile = await profileFiles.read(profilePath)
  const all = await checkedRows(terminal, profile, sheetPath, options)
  const chosen = options.rows ? rowsIn(options.rows, all) : all
  for (const path of reportPaths) await checkReportPath(path, sheetPath)

  if (!dryRun) terminal.say(...notesOf(chosen))
  const rows = dryRun ? chosen : await write(cli, profile, chosen, options.dsr)
  const unfinished = dryRun ? [] : rows.filter((row) => !isWritten(row))
  if (unfinished.length > 0)
    cli.exitCode = unfinished.some((row) => statusOf(row) === 'cancelled')
      ? EXIT.cancelled
      : EXIT.deviceFailed

  for (const path of reportPaths) {
    // Displays have been written, so this is no refusal, and the results must still be printed.
    await saveReport(terminal, path, { sheetName: basename(sheetPath), profile, rows }).catch(
      (error: unknown) => {
        if (dryRun) throw error
        terminal.say(...reasonsOf(error))
        cli.exitCode ||= EXIT.deviceFailed
      },
    )
  }

  terminal.result(rows.map(jsonOf), () =>
    table(
      rows.map((row) => [
        String(row.row),
        row.port,
        lineLabel((row.outcome ?? row).line),
        terminal.text(statusName(statusOf(row))),
        ...row.welcome,
      ]),
    ),
  )
  terminal.say(...(dryRun ? [...notesOf(rows), msg('batch.planned', { count: rows.length })] : [tally(rows)]))
  if (unfinished.length > 0)
    terminal.say(msg('batch.retry', { rows: unfinished.map(({ row }) => row).join(',') }))
}
