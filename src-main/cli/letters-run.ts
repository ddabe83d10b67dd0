import { createInterface } from 'node:readline'
import { afterAnswer } from '../../shared/find/letters/answer'
import { whatWillBeSent } from '../../shared/find/letters/round'
import { adviseWithoutLetters } from '../../shared/find/letters/without'
import type { SearchEvent } from '../../shared/find/search'
import { dialectOf } from '../../shared/models/dialect'
import { english } from '../../shared/support/messages/english'
import { msg, type Message } from '../../shared/support/messages/message'
import { findLetters } from '../find/find-letters'
import { targetFrom, type Cli, type TargetOptions } from './options'
import { prepareWrite, type WritingOptions } from './starting'
import { EXIT, type Terminal } from './terminal'

export type LettersOptions = TargetOptions & WritingOptions

function eventPrinter(terminal: Terminal): (event: SearchEvent) => void {
  let hasGoneRound = false
  return (event) => {
    if (event.kind === 'portFailed') terminal.say(...event.reasons)
    if (event.kind === 'unknownCode') terminal.say(msg('find.unknownCode', { typed: event.typed }))
    if (event.kind === 'roundOver' && !hasGoneRound) {
      terminal.say(msg('letters.goingRound'), msg('letters.stopIfNever'))
      hasGoneRound = true
    }
  }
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
    onEvent: eventPrinter(terminal),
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

  if (!found) {
    cli.exitCode = signal.aborted ? EXIT.cancelled : EXIT.deviceFailed
    const reason = msg('letters.noCode')
    const advice = [...adviseWithoutLetters(dialect), msg('letters.restart')]
    terminal.say(reason, ...advice)
    return terminal.result(
      { status: 'failed', cancelled: signal.aborted, errors: [english(reason)], advice: advice.map(english) },
      () => [],
    )
  }

  const { page, encoding, entry } = found
  const quirks = { pages: { [page]: entry } }
  const advice = [
    msg('letters.forProfile', { json: `"quirks": ${JSON.stringify(quirks)}` }),
    ...afterAnswer(found, connection.port),
    ...found.advice,
  ]
  if (terminal.json) terminal.say(...advice)
  terminal.result({ page, encoding, quirks, advice: advice.map(english), warnings: said.map(english) }, () =>
    advice.map((message) => terminal.text(message)),
  )
}
