import { InvalidArgumentError, Option } from 'commander'
import { SHEET_ENCODINGS, type SheetEncoding } from '../../../shared/rollout/encodings'
import type { BatchOptions, RowRange } from '../batch-run'
import {
  charsetOption,
  keepPosTextOption,
  lastLineOption,
  recipeOption,
  setOption,
  withLineSettings,
  type Cli,
} from '../options'

function rowRanges(text: string): RowRange[] {
  return text.split(',').map((part) => {
    const [, first, last = first] = /^\s*(\d+)(?:-(\d+))?\s*$/.exec(part) ?? []
    const range = { first: Number(first), last: Number(last) }
    if (!(range.first <= range.last)) throw new InvalidArgumentError('Write row numbers as 3,7,10-12.')
    return range
  })
}

/** Takes `cp1250`, `win1250` and `1250` for `windows-1250`, and `UTF8` for `utf-8`. */
function encodingNamed(text: string): SheetEncoding {
  const bare = (name: string): string => name.toLowerCase().replace(/^(windows|win|cp|ibm)|[-_ ]/g, '')
  const wanted =
    { latin1: '1252', iso88591: '1252', latin2: 'iso88592', utf16: 'utf16le' }[bare(text)] ?? bare(text)
  const encoding = SHEET_ENCODINGS.find((name) => bare(name) === wanted)
  if (!encoding) throw new InvalidArgumentError(`Choose one of: ${SHEET_ENCODINGS.join(', ')}.`)
  return encoding
}

function reportPaths(path: string, earlier: readonly string[] = []): string[] {
  if (!/\.(csv|html?)$/i.test(path)) throw new InvalidArgumentError('End the name with .csv or .html.')
  return [...earlier, path]
}

export function addBatch(cli: Cli): void {
  withLineSettings(cli.program.command('batch <profile> <sheet>'))
    .description('write one display for each row of a CSV, xlsx or ods sheet, all at once')
    .option('--dry-run', 'check and list every row, and send nothing')
    .addOption(keepPosTextOption())
    .addOption(lastLineOption())
    .addOption(charsetOption())
    .addOption(setOption())
    .option('--allow-empty', 'leave a placeholder blank where its cell is empty')
    .addOption(
      new Option('--encoding <name>', 'how to read a CSV file, such as windows-1250').argParser(
        encodingNamed,
      ),
    )
    .addOption(new Option('--rows <list>', 'write only these rows, such as 3,7,10-12').argParser(rowRanges))
    .addOption(
      new Option('--report <file>', 'save a .csv or .html report; may be repeated').argParser(reportPaths),
    )
    .addOption(recipeOption())
    .option('--dsr', 'wait while a display holds DSR low')
    .action(async (profile: string, sheet: string, options: BatchOptions) => {
      // Loaded here, so that the other commands do not wait for the sheet readers.
      const { runBatch } = await import('../batch-run')
      await runBatch(cli, profile, sheet, options)
    })
}
