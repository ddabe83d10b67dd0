import { InvalidArgumentError, Option } from 'commander'
import type { PlaceholderValues } from '../../../shared/display/text/placeholders'
import { STARTUP_SYSTEMS, type StartupSystem } from '../../../shared/ipc/calls/startup'
import { english } from '../../../shared/support/messages/english'
import { pickLanguage } from '../../../shared/support/messages/languages'
import { msg } from '../../../shared/support/messages/message'
import { makeStartupFolder } from '../../startup/make-folder'
import { saveFolder } from '../../startup/save-folder'
import { profileFiles } from '../../storage/documents'
import { systemLocale } from '../../support/system-locale'
import { charsetOption, lastLineOption, setOption, withLine, type Cli } from '../options'
import { prepareWrite, type WritingOptions } from '../starting'

interface StartupOptions extends WritingOptions {
  readonly for: StartupSystem
  readonly output: string
  readonly set?: PlaceholderValues
}

/** An unset shell variable gives an empty one. */
function folderName(text: string): string {
  if (!text.trim()) throw new InvalidArgumentError('Name a new folder.')
  return text
}

export function addStartup(cli: Cli): void {
  const { program, terminal, services } = cli
  withLine(program.command('startup <profile>'))
    .description('make a folder of scripts that show the welcome message at every start of the POS computer')
    .addOption(
      new Option('--for <system>', 'the POS computer’s system')
        .choices(STARTUP_SYSTEMS)
        .makeOptionMandatory(),
    )
    .requiredOption('--output <folder>', 'a new or empty folder, or one that this command made', folderName)
    .addOption(lastLineOption())
    .addOption(setOption())
    .addOption(charsetOption())
    .action(async (path: string, options: StartupOptions) => {
      const profile = await profileFiles.read(path)
      const starting = await prepareWrite(cli, options, profile)
      const { files, warnings } = await makeStartupFolder(services, {
        system: options.for,
        connection: starting.connection,
        profile,
        values: options.set,
        charset: options.charset,
        language: pickLanguage([systemLocale()]),
      })
      await saveFolder(options.output, files)
      terminal.say(...warnings.map((message) => msg('cli.warning', { message })))
      terminal.result(
        { files: files.map(({ name }) => name), warnings: [...starting.warnings, ...warnings].map(english) },
        () =>
          [msg('startup.made', { folder: options.output }), msg(`startup.next.${options.for}`)].map(
            (message) => terminal.text(message),
          ),
      )
    })
}
