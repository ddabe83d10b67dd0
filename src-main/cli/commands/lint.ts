import type { Chunk } from '../../../shared/captures/capture'
import { entryName, type Entry } from '../../../shared/traffic/entry'
import { TrafficReader } from '../../../shared/traffic/traffic-reader'
import { english } from '../../../shared/support/messages/english'
import { msg } from '../../../shared/support/messages/message'
import { dialectOf, type Dialect } from '../../../shared/models/dialect'
import type { Charset } from '../../../shared/display/text/charsets'
import { compactHex } from '../../../shared/support/hex'
import { inFile } from '../../storage/files'
import { neededTarget, openCapture, withCapture, type CaptureOptions } from '../open-capture'
import { charsetOption, checkCharset, type Cli } from '../options'
import { EXIT } from '../terminal'

const MOST_LISTED = 1000
const MOST_BYTES_SHOWN = 64

interface LintResult {
  readonly flagged: readonly { readonly entry: Entry; readonly number: number }[]
  readonly entries: number
  readonly total: number
  readonly timed: boolean
  readonly printerBytes: number
}

function lint(dialect: Dialect, charset: Charset | undefined, chunks: Iterable<Chunk>): LintResult {
  const flagged: { entry: Entry; number: number }[] = []
  let entries = 0
  let total = 0
  let timed = false
  let printerBytes = 0
  const reader = new TrafficReader(dialect, charset, (entry) => {
    entries++
    if (entry.isForPrinter) printerBytes += entry.event.bytes.length
    timed ||= entry.atMs !== undefined
    if (entry.findings.length > 0 && total < MOST_LISTED) flagged.push({ entry, number: entries })
    total += entry.findings.length
  })
  for (const chunk of chunks) reader.read(chunk)
  reader.end()
  return { flagged, entries, total, timed, printerBytes }
}

export function addLint(cli: Cli): void {
  const { program, terminal } = cli
  withCapture(program.command('lint'))
    .description('find what a display would lose or ignore in some traffic')
    .addOption(charsetOption())
    .action(async (file: string, options: CaptureOptions & { charset?: Charset }) => {
      const capture = await openCapture(cli, file, options)
      const dialect = dialectOf(neededTarget(capture))
      checkCharset(dialect.model, options.charset)
      const { flagged, entries, total, timed, printerBytes } = inFile(file, () =>
        lint(dialect, options.charset, capture.chunks),
      )
      const settings = capture.reportSettings()
      const listed = flagged.flatMap(({ entry, number }) =>
        entry.findings.map((finding) => ({ entry, number, ...finding })),
      )

      const findings = listed.map(({ entry, number, rule, message }) => ({
        entry: number,
        offset: entry.channel === 'serial' ? entry.event.offset : undefined,
        atMs: entry.atMs,
        hex: compactHex(entry.event.bytes.subarray(0, MOST_BYTES_SHOWN)),
        name: entryName(entry),
        rule,
        message: english(message),
      }))
      terminal.result(
        { format: capture.format, entries, timed, total, findings, printerBytes, settings },
        () => [
          ...listed.map(({ entry, number, rule, message }) =>
            terminal.text(
              entry.channel === 'serial'
                ? msg('lint.atByte', { offset: String(entry.event.offset), rule, message })
                : msg('lint.atEntry', { number: String(number), rule, message }),
            ),
          ),
          terminal.text(msg('lint.summary', { total, entries })),
        ],
      )
      if (total > listed.length) terminal.say(msg('lint.firstOnly', { count: listed.length }))
      if (printerBytes > 0)
        terminal.say(msg('cli.warning', { message: msg('lint.forPrinter', { bytes: printerBytes }) }))
      if (!timed && entries > 0) terminal.say(msg('lint.untimed'))
      if (total > 0) cli.exitCode = EXIT.deviceFailed
    })
}
