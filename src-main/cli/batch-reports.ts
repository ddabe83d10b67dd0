import { existsSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, dirname, join, parse } from 'node:path'
import { reportCsv } from '../../shared/rollout/csv-files'
import { reportPage, type Report } from '../../shared/rollout/report-page'
import { Refusal, reasonsOf } from '../../shared/support/errors'
import { pickLanguage } from '../../shared/support/messages/languages'
import { msg } from '../../shared/support/messages/message'
import { checkWritable, isSameFile, writeUserFile } from '../storage/files'
import { systemLocale } from '../support/system-locale'
import type { Cli } from './options'

/** Before anything is sent, since afterwards the report could not be made again. */
export async function checkReportPath(name: string, sheetPath: string): Promise<void> {
  if (await isSameFile(name, sheetPath)) throw new Refusal(msg('batch.reportIsSheet', { name }))
  await checkWritable(name)
}

/** `done-2.csv` for `done.csv`, or the first such name after it that is free. */
export function freeNameBeside(path: string, taken: readonly string[] = []): string {
  const { dir, name, ext } = parse(path)
  const [, stem = name] = /^(.+)-\d$/.exec(name) ?? []
  for (let copy = 2; ; copy++) {
    const candidate = join(dir, `${stem}-${copy}${ext}`)
    if (!existsSync(candidate) && !taken.includes(candidate)) return candidate
  }
}

export function reportContent({ terminal }: Cli, path: string, report: Report): string {
  const t = terminal.text.bind(terminal)
  return /\.csv$/i.test(path)
    ? reportCsv(report.profile, report.rows, t)
    : reportPage(report, t, pickLanguage([systemLocale()]))
}

/** Displays have been written, so the report goes wherever it can. Says whether that was where it was asked for. */
export async function saveFinishedReport(cli: Cli, path: string, content: string): Promise<boolean> {
  const { terminal, services } = cli
  try {
    await writeUserFile(path, content)
    return true
  } catch (error) {
    terminal.say(...reasonsOf(error))
  }
  for (const folder of [dirname(path), services.dataDirectory, tmpdir()]) {
    const name = freeNameBeside(join(folder, basename(path)))
    const isSaved = await writeUserFile(name, content).then(
      () => true,
      () => false,
    )
    if (!isSaved) continue
    terminal.say(msg('record.reportSavedAs', { name }))
    break
  }
  return false
}
