import { isDeepStrictEqual } from 'node:util'
import { describeRun, succeeded, type Progress } from '../../shared/devices/run'
import { guidedSteps, type SwitchProgress } from '../../shared/devices/usb-switch'
import { possibleLinesLabel, sameLine, type LineSettings } from '../../shared/display/line-settings'
import { english } from '../../shared/support/messages/english'
import { msg, type Message } from '../../shared/support/messages/message'
import type { Plan } from '../../shared/planner/plan'
import { withoutRepeats } from '../../shared/planner/summary'
import { estimateMs } from '../../shared/planner/timing'
import { compactHex, spacedHex } from '../../shared/support/hex'
import type { ApplyResult } from '../devices/apply-profile'
import type { Cli } from './options'
import { commandsAt, type Starting } from './starting'
import { EXIT, type Terminal } from './terminal'

function manualNotes({ manual }: Plan): Message[] {
  return manual.map(({ message }) => msg('cli.manual', { message }))
}

interface PlanReport {
  readonly plan: Plan
  readonly line: LineSettings
  /** The record's warnings. Where there is a record to ask, all warnings have been said already. */
  readonly warnings?: readonly Message[]
  /** Which display the plan is for. */
  readonly notes: readonly Message[]
}

/** Prints the outcome of `plan` or `apply --dry-run`. */
export function reportPlan(terminal: Terminal, { plan, line, warnings, notes }: PlanReport): void {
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
    warnings: [...(warnings ?? []), ...plan.warnings].map(english),
    estimatedMs,
    line,
    notes: notes.map(english),
  }
  const unsaid = warnings ? [] : plan.warnings.map((message) => msg('cli.warning', { message }))
  terminal.result(json, () => [
    ...plan.steps.flatMap(({ label, bytes, waitMs }, index) => [
      `${index + 1}. ${terminal.text(waitMs > 0 ? msg('cli.thenWait', { label, waitMs }) : label)}`,
      `   ${spacedHex(bytes)}`,
    ]),
    ...[...manualNotes(plan), ...unsaid, msg('cli.estimate', { ms: estimatedMs }), ...notes].map((message) =>
      terminal.text(message),
    ),
  ])
}

export function progressPrinter(terminal: Pick<Terminal, 'say'>): (progress: Progress) => void {
  let last: Message | undefined
  return ({ stepsDone, steps, label }) => {
    if (!isDeepStrictEqual(last, label))
      terminal.say(msg('cli.progress', { step: stepsDone + 1, steps, label }))
    last = label
  }
}

export function phasePrinter(terminal: Pick<Terminal, 'say'>): (progress: SwitchProgress) => void {
  return ({ phase, to, tool }) =>
    terminal.say(
      ...(phase === 'guiding' ? [msg('usb.unpublished', { tool }), ...guidedSteps(to, tool)] : []),
      msg(`usb.phase.${phase}`),
    )
}

/** Prints the outcome of `apply` or `show`, and sets the exit code. */
export function reportRun(cli: Cli, { connection, warnings }: Starting, result: ApplyResult): void {
  const { terminal } = cli
  const { status, stepsDone, steps, line, possibleLines, plan, port, reasons, notRecorded } = result
  terminal.say(...reasons, ...(stepsDone > 0 || succeeded(result) ? manualNotes(plan) : []))
  if (possibleLines.length > 1)
    terminal.say(msg('run.lineUnsure', { lines: possibleLinesLabel(possibleLines) }))
  if (notRecorded) terminal.warn(notRecorded)
  const hasMoved =
    port !== connection.port || possibleLines.some((other) => !sameLine(other, connection.line))
  if (hasMoved && !succeeded(result)) terminal.say(...commandsAt(possibleLines, { '--port': port }))
  const json = {
    status: status === 'cancelled' ? 'failed' : status,
    stepsDone,
    steps,
    line,
    possibleLines,
    port,
    cancelled: status === 'cancelled',
    done: withoutRepeats(result.done, (label) => label).map(english),
    manual: plan.manual.map(({ message }) => english(message)),
    warnings: [...warnings, ...plan.warnings].concat(notRecorded ?? []).map(english),
    recorded: !notRecorded,
    errors: reasons.map(english),
  }
  terminal.result(json, () => [terminal.text(describeRun(result))])
  cli.exitCode = succeeded(result) ? EXIT.done : status === 'cancelled' ? EXIT.cancelled : EXIT.deviceFailed
}
