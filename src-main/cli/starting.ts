import type { Connection } from '../../shared/devices/port'
import { startFrom } from '../../shared/devices/start'
import { lineLabel, sameLine, type LineSettings } from '../../shared/display/line-settings'
import type { Charset } from '../../shared/display/text/charsets'
import type { Target } from '../../shared/models/dialect'
import { Refusal } from '../../shared/support/errors'
import { msg, type Message } from '../../shared/support/messages/message'
import type { JobOptions } from '../devices/devices'
import { startingAt, thisCommandWith, type OptionChanges } from './advice'
import { connectionFrom, givenLine, type Cli, type LineOptions } from './options'

export interface WritingOptions extends LineOptions {
  readonly charset?: Charset
  readonly lastLine?: boolean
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

/** Weighs the options of `apply` or `show` against the display's record, and warns before anything is sent. */
export async function prepareWrite(cli: Cli, options: WritingOptions, target: Target): Promise<Starting> {
  const { port, charset, lastLine } = options
  const claim = { port, model: target.model, line: givenLine(options), charset, lastLine }
  const { line, lineSource, warnings, otherLines, problem } = startFrom(
    claim,
    (await cli.services.records.identify(port)).record,
  )
  if (problem) throw new Refusal([problem, ...commandsAt(otherLines)])
  cli.terminal.say(
    ...warnings.map((message) => msg('cli.warning', { message })),
    ...commandsAt(otherLines.filter((other) => !sameLine(other, line))),
  )
  return {
    connection: { ...connectionFrom(cli, options, target), line },
    jobOptions: {
      declared: { charset },
      lineSource,
      signal: cli.terminal.cancellation,
    },
    warnings,
  }
}
