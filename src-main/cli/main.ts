#!/usr/bin/env node
import { Command, CommanderError } from 'commander'
import { english } from '../../shared/support/messages/english'
import { msg } from '../../shared/support/messages/message'
import { Refusal, reasonsOf } from '../../shared/support/errors'
import { createServices } from '../services'
import { dataDirectory } from '../storage/data-directory'
import { VERSION } from '../version'
import { addCommands } from './commands'
import type { Cli } from './options'
import { EXIT, Terminal, type ExitCode } from './terminal'

/** Under --json even a failure prints one JSON value. */
function reportError(terminal: Terminal, error: unknown): ExitCode {
  if (error instanceof CommanderError && error.exitCode === 0) return EXIT.done
  const isUsage = error instanceof CommanderError
  const refused = isUsage || error instanceof Refusal
  // Commander has printed its own message.
  if (!isUsage) terminal.say(...reasonsOf(error))
  terminal.result(
    {
      status: refused ? 'refused' : 'failed',
      errors: isUsage ? [error.message] : reasonsOf(error).map(english),
    },
    () => [],
  )
  return refused ? EXIT.badInput : EXIT.deviceFailed
}

async function main(): Promise<ExitCode> {
  const terminal = new Terminal()
  await terminal.useSystemLanguage()
  const services = createServices(dataDirectory(), (notice) => terminal.say(notice))
  const program = new Command('poledisplay')
    .description('Set up 20×2 point-of-sale customer displays.')
    .version(VERSION)
    .option('--json', 'print one JSON value on standard output')
    .on('option:json', () => (terminal.json = true))
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError('Add --help to see the options.')
    .exitOverride()
  const cli: Cli = { program, terminal, services, exitCode: EXIT.done }
  await addCommands(cli, process.argv.slice(2))
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may close the pipe early, which is no failure.
    if (error.code === 'EPIPE') process.exit(cli.exitCode)
    terminal.say(msg('file.cannotWrite', { name: 'stdout', detail: error.code ?? error.message }))
    process.exit(EXIT.deviceFailed)
  })

  try {
    await program.parseAsync()
    return cli.exitCode
  } catch (error) {
    return (cli.exitCode = reportError(terminal, error))
  } finally {
    await services.devices.disconnectAll()
  }
}

// Nobody may be reading the progress any more, and that must not stop a write halfway.
process.stderr.on('error', () => undefined)
// A stalled port can keep the event loop alive, so the end is explicit, once the output is out or has failed.
void main().then(async (code) => {
  for (const stream of [process.stdout, process.stderr]) await new Promise((done) => stream.write('', done))
  setImmediate(() => process.exit(code))
})
