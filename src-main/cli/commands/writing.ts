import { Option } from 'commander'
import { lineLabel } from '../../../shared/display/line-settings'
import { msg } from '../../../shared/support/messages/message'
import { planJob } from '../../../shared/planner/plan-job'
import {
  ALIGNMENTS,
  MISSING_RULES,
  newProfile,
  type Alignment,
  type MissingRule,
} from '../../../shared/profile/profile'
import { escapePlaceholders, type PlaceholderValues } from '../../../shared/display/text/placeholders'
import { applyProfile, planProfile } from '../../devices/apply-profile'
import { profileFiles } from '../../storage/documents'
import {
  charsetOption,
  keepPosTextOption,
  lastLineOption,
  lineFrom,
  recipeFrom,
  recipeOption,
  setOption,
  withLine,
  withLineSettings,
  withTarget,
  type Cli,
  type TargetOptions,
} from '../options'
import { phasePrinter, progressPrinter, reportPlan, reportRun } from '../run-report'
import { prepareWrite, type WritingOptions } from '../starting'

interface ProfileOptions extends WritingOptions {
  readonly set?: PlaceholderValues
  readonly recipe?: string
  readonly dryRun?: boolean
}

interface ShowOptions extends WritingOptions, TargetOptions {
  readonly missing?: MissingRule
  readonly align?: Alignment
}

function addPlan({ program, terminal }: Cli): void {
  withLineSettings(program.command('plan <profile>'))
    .description('show a profile’s steps and bytes, without knowing any display')
    .addOption(setOption())
    .addOption(charsetOption())
    .action(async (path: string, options: ProfileOptions) => {
      const profile = await profileFiles.read(path)
      const line = lineFrom(options, profile)
      const plan = planJob(
        { kind: 'store', profile, values: options.set },
        { line, charset: options.charset && { value: options.charset, source: 'declared' } },
      )
      reportPlan(terminal, { plan, line, notes: [msg('record.planKnowsNoDisplay')] })
    })
}

function addApply(cli: Cli): void {
  const { program, terminal, services } = cli
  withLine(program.command('apply <profile>'))
    .description('write a profile to a display, without prompting')
    .option('--dry-run', 'show this exact write and its warnings, and send and save nothing')
    .addOption(keepPosTextOption())
    .addOption(lastLineOption())
    .addOption(setOption())
    .addOption(charsetOption())
    .addOption(recipeOption())
    .action(async (path: string, options: ProfileOptions) => {
      const profile = await profileFiles.read(path)
      const recipe = await recipeFrom(options)
      const starting = await prepareWrite(cli, options, profile)
      const { connection, warnings } = starting
      const job = { kind: 'store', profile, values: options.set } as const
      const applying = {
        ...starting.jobOptions,
        recipe,
        onProgress: progressPrinter(terminal),
        onPhase: phasePrinter(terminal),
      }
      if (!options.dryRun)
        return reportRun(cli, starting, await applyProfile(services, connection, job, applying))

      const { plan, switchTo } = await planProfile(services, connection, job, applying)
      const { port, line } = connection
      const notes = [
        ...(switchTo ? [msg('record.dryRunSwitch', { to: switchTo })] : []),
        msg('record.dryRun', { port, line: lineLabel(line) }),
      ]
      reportPlan(terminal, { plan, line, warnings, notes })
    })
}

function addShow(cli: Cli): void {
  const { program, services } = cli
  withLine(withTarget(program.command('show <upper> [lower]')))
    .description('show text until power-off; never writes EEPROM')
    .addOption(lastLineOption())
    .addOption(
      new Option('--missing <rule>', 'for characters that the display lacks (default: refuse)').choices(
        MISSING_RULES,
      ),
    )
    .addOption(new Option('--align <side>', '(default: left)').choices(ALIGNMENTS))
    .addOption(charsetOption())
    .action(async (upper: string, lower: string | undefined, options: ShowOptions) => {
      const { model, commandSet, missing, align } = options
      const profile = {
        ...newProfile(model, commandSet),
        screen: [upper, lower ?? ''].map(escapePlaceholders),
        missing,
        align,
      }
      const starting = await prepareWrite(cli, options, profile)
      const { connection, jobOptions } = starting
      const result = await services.devices.run(connection, { kind: 'show', profile }, jobOptions)
      reportRun(cli, starting, { ...result, port: connection.port })
    })
}

export function addWriting(cli: Cli): void {
  addPlan(cli)
  addApply(cli)
  addShow(cli)
}
