import { Option } from 'commander'
import {
  CASE_GROUPS,
  skipped,
  type Case,
  type CaseGroup,
  type CaseResult,
  type Judgement,
  type Subject,
} from '../../../shared/conformance/case'
import { casesIn } from '../../../shared/conformance/case-file'
import { FAULTS, faultyDialect, type Fault } from '../../../shared/conformance/faults'
import { findingsFile, findingsOf, summariseFindings } from '../../../shared/conformance/findings'
import { quickCases } from '../../../shared/conformance/quick-run'
import { expectedOf } from '../../../shared/conformance/judge'
import { htmlResults, junitResults, tally, type CheckRun } from '../../../shared/conformance/results'
import { builtInCases, closingTrial, reasonToSkip } from '../../../shared/conformance/suite'
import { channelOf, isVirtual, type Connection } from '../../../shared/devices/port'
import { succeeded } from '../../../shared/devices/run'
import { possibleLinesLabel, sameLine } from '../../../shared/display/line-settings'
import { lineWarnings } from '../../../shared/models/present-line'
import { english } from '../../../shared/support/messages/english'
import { msg } from '../../../shared/support/messages/message'
import { findModel } from '../../../shared/models/registry'
import { Refusal } from '../../../shared/support/errors'
import type { Charset } from '../../../shared/display/text/charsets'
import { caseFiles } from '../../bench/case-files'
import { runTrial } from '../../bench/run-trial'
import { VERSION } from '../../version'
import { TerminalTester } from '../terminal-tester'
import { inFile, writeUserFile } from '../../storage/files'
import {
  charsetOption,
  checkCharset,
  connectionFrom,
  targetFrom,
  withLine,
  withTarget,
  type Cli,
  type LineOptions,
  type TargetOptions,
} from '../options'
import { EXIT } from '../terminal'

interface CheckOptions extends TargetOptions, LineOptions {
  readonly charset?: Charset
  readonly cases?: readonly string[]
  readonly only?: readonly CaseGroup[]
  readonly quick?: boolean
  readonly storedWrites?: boolean
  readonly fault?: Fault
  readonly junit?: string
  readonly html?: string
  readonly report?: string
}

async function chosenCases(subject: Subject, options: CheckOptions): Promise<Case[]> {
  const { cases: paths = [], only, quick, storedWrites = false } = options
  const cases = quick ? quickCases(subject, storedWrites) : builtInCases(subject)
  for (const path of paths) {
    const file = await caseFiles.read(path)
    cases.push(...inFile(path, () => casesIn(file, subject)))
  }
  const chosen = cases.filter(({ group }) => only?.includes(group) ?? true)
  if (chosen.length === 0) throw new Refusal(msg('check.noCases'))
  return chosen
}

/** Goes through the cases until they end, the tester quits or the display is lost. */
async function runCases(
  { services, terminal }: Cli,
  first: Connection,
  subject: Subject,
  cases: readonly Case[],
  allowStored: boolean,
): Promise<CaseResult[]> {
  const { cancellation } = terminal
  const tester = process.stdin.isTTY && !isVirtual(first.port) ? new TerminalTester(terminal) : undefined
  let connection = first
  let ended: 'quit' | 'lost' | undefined

  async function judge(tested: Case): Promise<Judgement> {
    const { run, judgement } = await runTrial(services, connection, subject, tested)
    connection = { ...connection, line: run.line }
    if (!succeeded(run)) ended = 'lost'
    if (run.possibleLines.length > 1 || (ended && !sameLine(run.line, first.line)))
      terminal.say(msg('check.leftAt', { lines: possibleLinesLabel(run.possibleLines) }))
    const answer = judgement ?? (await tester?.ask(tested, expectedOf(subject, tested)))
    if (answer === 'again') return judge(tested)
    if (answer === 'quit') ended = 'quit'
    return typeof answer === 'object' ? answer : skipped(msg('check.notJudged'))
  }

  const results: CaseResult[] = []
  for (const [index, tested] of cases.entries()) {
    const reason = ended || cancellation.aborted ? msg('check.notRun') : reasonToSkip(tested, allowStored)
    if (!reason)
      terminal.say(msg('check.progress', { number: index + 1, count: cases.length, title: tested.title }))
    results.push({ case: tested, ...(reason ? skipped(reason) : await judge(tested)) })
  }
  tester?.close()
  if (ended !== 'lost') await runTrial(services, connection, subject, closingTrial(subject))
  return results
}

async function exportResults(run: CheckRun, { junit, html, report }: CheckOptions): Promise<void> {
  if (junit) await writeUserFile(junit, junitResults(run, english))
  if (html) await writeUserFile(html, htmlResults(run, english, 'en'))
  if (report) await writeUserFile(report, findingsFile(run, VERSION))
}

function printResults({ terminal }: Cli, run: CheckRun): void {
  const { results } = run
  const assumptions = findingsOf(run)
  const counts = tally(results)
  const cases = results.map(({ case: { group, title }, verdict, reasons }) => ({
    group,
    name: english(title),
    status: verdict,
    reasons: reasons.map(english),
  }))
  const failures = results.filter(({ verdict }) => verdict === 'failed')
  terminal.result({ ...counts, cases, assumptions }, () =>
    [
      ...failures.map(({ case: { title }, reasons }) => msg('check.failure', { title, reasons })),
      summariseFindings(assumptions),
      msg('check.summary', counts),
    ].map((message) => terminal.text(message)),
  )
}

async function check(cli: Cli, options: CheckOptions): Promise<void> {
  const { terminal, services } = cli
  const { charset, fault, storedWrites = false } = options
  const target = targetFrom(options)
  checkCharset(findModel(target.model), charset)
  if (fault && !isVirtual(options.port)) throw new Refusal(msg('check.faultNeedsVirtual'))
  const connection = connectionFrom(cli, options, target)
  const { port, line } = connection
  terminal.say(...lineWarnings(findModel(target.model), line))
  const subject: Subject = { target, line, charset, channel: channelOf(port, target.model) }
  const cases = await chosenCases(subject, options)
  if (fault) services.transports.virtual.install(faultyDialect(subject, fault))

  const run = { subject, port, fault, startedAt: new Date().toISOString() }
  // Written first, so that a path that will not do is found before an hour of judging rather than after it.
  await exportResults(
    { ...run, results: cases.map((tested) => ({ case: tested, ...skipped(msg('check.notRun')) })) },
    options,
  )
  if (!process.stdin.isTTY && !isVirtual(port)) terminal.say(msg('check.noTerminal'))
  const results = await runCases(cli, connection, subject, cases, storedWrites)
  await exportResults({ ...run, results }, options)

  printResults(cli, { ...run, results })
  if (options.report) terminal.say(msg('check.reportHint'))
  const withStored = options.quick ? quickCases(subject, true) : cases
  const leftOut = storedWrites ? 0 : withStored.filter(({ stored }) => stored).length
  if (leftOut > 0) terminal.say(msg('check.storedLeftOut', { count: leftOut }))
  if (terminal.cancellation.aborted) cli.exitCode = EXIT.cancelled
  else if (tally(results).failed > 0) cli.exitCode = EXIT.deviceFailed
}

export function addCheck(cli: Cli): void {
  withLine(withTarget(cli.program.command('check')))
    .description('test a display against its manual, case by case')
    .addOption(charsetOption())
    .option('--quick', 'run only about ten screens, the model’s assumptions first')
    .option('--stored-writes', 'also run the cases that overwrite or erase what the display has stored')
    .option('--cases <file...>', 'add the cases in these files')
    .addOption(new Option('--only <group...>', 'run only these groups of cases').choices(CASE_GROUPS))
    .addOption(
      new Option('--fault <fault>', 'give the virtual display a firmware fault')
        .choices(FAULTS)
        .conflicts('charset'),
    )
    .option('--junit <file>', 'save the results as JUnit XML')
    .option('--html <file>', 'save the results as a page')
    .option('--report <file>', 'save which assumptions held, as a small file to send back')
    .action((options: CheckOptions) => check(cli, options))
}
