import { createInterface } from 'node:readline'
import { CHECKLIST, describeFinding, type Finding, type SearchEvent } from '../../shared/find/search'
import { findModel } from '../../shared/models/registry'
import { english } from '../../shared/support/messages/english'
import { msg } from '../../shared/support/messages/message'
import { findDisplay } from '../find/find-display'
import type { Cli } from './options'
import { sweepPrinter } from './sweep-printer'
import { EXIT, table, type Terminal } from './terminal'

export interface FindOptions {
  readonly port: readonly string[]
  readonly model?: string
}

/** A program that types only the code may leave its pipe open. */
const PROGRAM_ANSWERS_WITHIN_MS = 5000

function eventPrinter(terminal: Terminal): (event: SearchEvent) => void {
  const printSweep = sweepPrinter(terminal, [msg('find.goingRound'), msg('find.checklist'), ...CHECKLIST])
  return (event) => {
    printSweep(event)
    if (event.kind === 'pictures') {
      const row = event.topic === 'commandSet' ? 1 : 0
      for (const [index, { lines }] of event.frames.entries())
        process.stderr.write(`${String(index + 1).padStart(2)} │${lines[row]}│\n`)
      terminal.say(msg(`find.ask.${event.topic}`), msg('find.typeNumber'))
    }
  }
}

function report(terminal: Terminal, finding: Finding): void {
  const { port, line, models, isCommandSetSure } = finding
  terminal.result({ port, line, ...models[0], commandSetSure: isCommandSetSure, models }, () => [
    ...describeFinding(finding).map((message) => terminal.text(message)),
    terminal.text(msg('find.models')),
    ...table(models.map(({ model, commandSet }) => ['', model, commandSet, findModel(model).name])),
  ])
}

export async function runFind(cli: Cli, { port: ports, model }: FindOptions): Promise<void> {
  const { terminal, services } = cli
  const signal = terminal.cancellation
  // The terminal does its own line editing, so Ctrl+C stays a signal.
  const input = createInterface({ input: process.stdin, terminal: false, signal })
  const print = eventPrinter(terminal)
  const isProgram = terminal.json && !process.stdin.isTTY
  let patience: NodeJS.Timeout | undefined
  const finding = await findDisplay(services, {
    ports,
    model,
    signal,
    answers: input[Symbol.asyncIterator](),
    onStart: () => terminal.say(msg('find.otherDevices'), msg('find.watch'), msg('find.thenEnter')),
    onEvent(event) {
      print(event)
      clearTimeout(patience)
      if (isProgram && event.kind === 'pictures')
        patience = setTimeout(() => input.close(), PROGRAM_ANSWERS_WITHIN_MS).unref()
    },
  }).finally(() => input.close())
  if (signal.aborted) cli.exitCode = EXIT.cancelled
  else if (!finding) cli.exitCode = EXIT.deviceFailed
  if (finding) return report(terminal, finding)

  const reason = msg('find.noCode')
  terminal.say(reason, msg('find.checklist'), ...CHECKLIST)
  terminal.result({ status: 'failed', cancelled: signal.aborted, errors: [english(reason)] }, () => [])
}
