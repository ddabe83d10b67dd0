import type { LettersOptions } from '../letters-run'
import { lastLineOption, withLine, withTarget, type Cli } from '../options'

export function addLetters(cli: Cli): void {
  withLine(withTarget(cli.program.command('letters')))
    .argument('<word>', 'a short word with the letters that look wrong')
    .summary('find the code page number and encoding that show your letters')
    .description(
      'Show the word after each code page number, in each encoding that has it. Type the number in front of the word that looks right. Nothing is stored on the display.',
    )
    .addOption(lastLineOption())
    .action(async (word: string, options: LettersOptions) => {
      const { runLetters } = await import('../letters-run')
      await runLetters(cli, word, options)
    })
}
