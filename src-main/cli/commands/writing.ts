import { Option } from 'commander'
import { english } from '../../../shared/support/messages/english'
import { msg } from '../../../shared/support/messages/message'
import { planJob } from '../../../shared/planner/plan-job'
import { estimateMs } from '../../../shared/planner/timing'
import {
  ALIGNMENTS,
  MISSING_RULES,
  newProfile,
  type Alignment,
  type MissingRule,
} from '../../../shared/profile/profile'
import { compactHex, spacedHex } from '../../../shared/support/hex'
import { escapePlaceholders, type PlaceholderValues } from '../../../shared/display/text/placeholders'
import { applyProfile } from '../../devices/apply-profile'
import { profileFiles } from '../../storage/documents'
import {
  charsetOption,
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
import { phasePrinter, planNotes, progressPrinter, reportRun } from '../run-report'
import { prepareWrite, type WritingOptions } from '../starting'

interface ProfileOptions extends WritingOptions {
  readonly set?: PlaceholderValues
  readonly recipe?: string
}

interface ShowOptions extends WritingOptions, TargetOptions {
  readonly missing?: MissingRule
  readonly align?: Alignment
}

function addPlan({ program, terminal }: Cli): void {
  withLineSettings(program.command('plan <profile>'))
    .description('show what apply would send, without sending it')
    .addOption(setOption())
    .addOption(charsetOption())
    .action(async (path: string, options: ProfileOptions) => {
      const profile = await profileFiles.read(path)
      const line = lineFrom(options, profile)
      const plan = planJob(
        { kind: 'store', profile, values: options.set },
        { line, charset: options.charset && { value: options.charset, source: 'declared' } },
      )
      const estimatedMs = estimateMs(plan, line)
      const json = {
        steps: plan.steps.map(({ label, bytes, waitMs, stored, newLine, possibleLine }) => ({
          label: english(label),
          hex: compactHex(bytes),
          waitMs,
          stored,
          newLine,
          possibleLine,
        })),
        manual: plan.manual.map(({ message }) => english(message)),
        warnings: plan.warnings.map(english),
        estimatedMs,
      }
      terminal.result(json, () => [
        ...plan.steps.flatMap(({ label, bytes, waitMs }, index) => [
          `${index + 1}. ${terminal.text(waitMs > 0 ? msg('cli.thenWait', { label, waitMs }) : label)}`,
          `   ${spacedHex(bytes)}`,
        ]),
        ...[...planNotes(plan), msg('cli.estimate', { ms: estimatedMs })].map((message) =>
          terminal.text(message),
        ),
      ])
    })
}

function addApply(cli: Cli): void {
  const { program, terminal, services } = cli
  withLine(program.command('apply <profile>'))
    .description('write a profile to a display, without prompting')
    .addOption(lastLineOption())
    .addOption(setOption())
    .addOption(charsetOption())
    .addOption(recipeOption())
    .action(async (path: string, options: ProfileOptions) => {
      const profile = await profileFiles.read(path)
      const recipe = await recipeFrom(options)
      const starting = await prepareWrite(cli, options, profile)
      const result = await applyProfile(
        services,
        starting.connection,
        { kind: 'store', profile, values: options.set },
        {
          recipe,
          ...starting.jobOptions,
          onProgress: progressPrinter(terminal),
          onPhase: phasePrinter(terminal),
        },
      )
      reportRun(cli, starting, result)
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
