import { isDeepStrictEqual } from 'node:util'
import type { Connection } from '../../shared/devices/port'
import { startFrom } from '../../shared/devices/start'
import { lineLabel, sameLine, type LineSettings } from '../../shared/display/line-settings'
import type { Charset } from '../../shared/display/text/charsets'
import type { Target } from '../../shared/models/dialect'
import { warningsAbout, type Plan } from '../../shared/planner/plan'
import { Refusal } from '../../shared/support/errors'
import { msg, type Message } from '../../shared/support/messages/message'
import type { JobOptions } from '../devices/devices'
import { startingAt, thisCommandWith, type OptionChanges } from './advice'
import { connectionFrom, givenLine, type Cli, type LineOptions } from './options'

export interface WritingOptions extends LineOptions {
  readonly charset?: Charset
  readonly lastLine?: boolean
  readonly keepPosText?: boolean
}

export interface Starting {
  readonly connection: Connection
  readonly jobOptions: JobOptions
  /** Where the display's record says otherwise. */
  readonly warnings: readonly Message[]
}

/** This command again, once for each of the settings at which the display may be. */
export function commandsAt(lines: readonly LineSettings[], changes: OptionChanges = {}): Message[] {
  return lines.map((line) =>
    msg('record.runAt', {
      line: lineLabel(line),
      command: thisCommandWith({ ...changes, ...startingAt(line) }),
    }),
  )
}

/** For --keep-pos-text. `changes` are the warnings about the POS program's text. */
export function refusePosTextChanges(changes: readonly Message[]): void {
  if (changes.length > 0) throw new Refusal([...changes, msg('record.keepPosText')])
}

/** Says a plan's warnings before its first byte. A write that first switches the USB mode is planned twice. */
function planAnnouncer({ terminal }: Cli, { keepPosText }: WritingOptions): (plan: Plan) => void {
  let said: readonly Message[] = []
  return (plan) => {
    if (keepPosText) refusePosTextChanges(warningsAbout(plan, 'pos-text'))
    terminal.warn(...plan.warnings.filter((one) => !said.some((other) => isDeepStrictEqual(one, other))))
    said = plan.warnings
  }
}

/** Weighs the options of `apply` or `show` against the display's record, and warns before anything is sent. */
export async function prepareWrite(cli: Cli, options: WritingOptions, target: Target): Promise<Starting> {
  const { port, charset, lastLine } = options
  const claim = { ...target, port, line: givenLine(options), charset, lastLine }
  const { line, lineSource, warnings, otherLines, problem } = startFrom(
    claim,
    (await cli.services.records.identify(port)).record,
  )
  if (problem) throw new Refusal([problem, ...commandsAt(otherLines)])
  cli.terminal.warn(...warnings)
  cli.terminal.say(...commandsAt(otherLines.filter((other) => !sameLine(other, line))))
  return {
    connection: { ...connectionFrom(cli, options, target), line },
    jobOptions: {
      declared: { charset },
      lineSource,
      approve: planAnnouncer(cli, options),
      signal: cli.terminal.cancellation,
    },
    warnings,
  }
}
