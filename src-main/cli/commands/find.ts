import { portName, type Cli } from '../options'
import type { FindOptions } from '../find-run'

function portNames(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, portName(text)]
}

export function addFind(cli: Cli): void {
  cli.program
    .command('find')
    .summary('find a display’s port, connection settings and command set')
    .description(
      'Show CODE and a number at each setting in turn, round and round, until the number that the display shows is typed on standard input. Pictures then tell the command set and the stored character set. Nothing is stored on the display.',
    )
    .requiredOption(
      '--port <ports...>',
      'where the display may be; a printer or scale there gets the text too',
      portNames,
    )
    .option('--model <model>', 'try only this model’s settings')
    .action(async (options: FindOptions) => {
      const { runFind } = await import('../find-run')
      await runFind(cli, options)
    })
}
