import { createInterface } from 'node:readline'
import { afterAnswer, type LettersFinding } from '../../shared/find/letters/answer'
import { whatWillBeSent } from '../../shared/find/letters/round'
import { adviseWithoutLetters, pagesWithout } from '../../shared/find/letters/without'
import { dialectOf, type Dialect } from '../../shared/models/dialect'
import type { UnitPages } from '../../shared/models/unit-pages'
import { keysOf } from '../../shared/support/collections'
import { english } from '../../shared/support/messages/english'
import { msg, type Message } from '../../shared/support/messages/message'
import { findLetters } from '../find/find-letters'
import { targetFrom, type Cli, type TargetOptions } from './options'
import { prepareWrite, type WritingOptions } from './starting'
import { sweepPrinter } from './sweep-printer'
import { EXIT, type Terminal } from './terminal'

export type LettersOptions = TargetOptions & WritingOptions

function asInProfile(pages: UnitPages): { json: string } {
  return { json: `"quirks": ${JSON.stringify({ pages })}` }
}

function reportFinding(terminal: Terminal, found: LettersFinding, warnings: readonly Message[]): void {
  const { page, encoding, entry } = found
  const pages = entry === undefined ? undefined : { [page]: entry }
  const advice = [
    pages ? msg('letters.forProfile', asInProfile(pages)) : msg('letters.asExpected'),
    ...afterAnswer(found),
    ...found.advice,
  ]
  if (terminal.json) terminal.say(...advice)
  terminal.result(
    {
      page,
      encoding,
      quirks: pages && { pages },
      advice: advice.map(english),
      warnings: warnings.map(english),
    },
    () => advice.map((message) => terminal.text(message)),
  )
}

function reportNothing(cli: Cli, dialect: Dialect, word: string): void {
  const { terminal } = cli
  const cancelled = terminal.cancellation.aborted
  const reason = msg('letters.noCode')
  const pages = pagesWithout(dialect, word)
  const advice = [
    ...adviseWithoutLetters(dialect),
    ...(keysOf(pages).length > 0 ? [msg('letters.lacksInProfile', asInProfile(pages))] : []),
    msg('letters.restart'),
  ]
  cli.exitCode = cancelled ? EXIT.cancelled : EXIT.deviceFailed
  terminal.say(reason, ...advice)
  terminal.result(
    { status: 'failed', cancelled, errors: [english(reason)], advice: advice.map(english) },
    () => [],
  )
}

export async function runLetters(cli: Cli, word: string, options: LettersOptions): Promise<void> {
  const { terminal, services } = cli
  const target = targetFrom(options)
  const dialect = dialectOf(target)
  const willSend = whatWillBeSent(dialect, word)
  const { connection, warnings } = await prepareWrite(cli, options, target)
  const signal = terminal.cancellation
  // The terminal does its own line editing, so Ctrl+C stays a signal.
  const input = createInterface({ input: process.stdin, terminal: false, signal })
  const answers = input[Symbol.asyncIterator]()
  const said: Message[] = [...warnings]
  const found = await findLetters(services, {
    connection,
    target,
    word,
    signal,
    answers,
    onEvent: sweepPrinter(terminal, [msg('letters.goingRound'), msg('letters.stopIfNever')]),
    async onStart({ notes, warning }) {
      terminal.say(willSend, ...notes)
      if (warning) {
        said.push(warning)
        terminal.say(msg('cli.warning', { message: warning }))
        if (process.stdin.isTTY && !terminal.json) {
          terminal.say(msg('letters.enterStarts'))
          await answers.next()
        }
      }
      terminal.say(msg('letters.watch', { word }), msg('find.thenEnter'))
    },
  }).finally(() => input.close())

  if (found) reportFinding(terminal, found, said)
  else reportNothing(cli, dialect, word)
}
