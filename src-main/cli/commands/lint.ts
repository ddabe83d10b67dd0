import { readCapture } from '../../../shared/traffic/capture-file'
import { entryName, type Entry } from '../../../shared/traffic/entry'
import { TrafficReader } from '../../../shared/traffic/traffic-reader'
import { english } from '../../../shared/support/messages/english'
import { msg } from '../../../shared/support/messages/message'
import { dialectOf, type Dialect } from '../../../shared/models/dialect'
import { compactHex } from '../../../shared/support/hex'
import { inFile, readFileArgument } from '../../storage/files'
import { withTarget, type Cli, type TargetOptions } from '../options'
import { EXIT } from '../terminal'

const MOST_LISTED = 1000
const MOST_BYTES_SHOWN = 64

interface LintResult {
  readonly flagged: readonly { readonly entry: Entry; readonly number: number }[]
  readonly entries: number
  readonly total: number
  readonly timed: boolean
}

function lint(dialect: Dialect, bytes: Uint8Array): LintResult {
  const flagged: { entry: Entry; number: number }[] = []
  let entries = 0
  let total = 0
  let timed = false
  const reader = new TrafficReader(dialect, undefined, (entry) => {
    entries++
    timed ||= entry.atMs !== undefined
    if (entry.findings.length > 0 && total < MOST_LISTED) flagged.push({ entry, number: entries })
    total += entry.findings.length
  })
  for (const chunk of readCapture(bytes).chunks) reader.read(chunk)
  reader.end()
  return { flagged, entries, total, timed }
}

export function addLint(cli: Cli): void {
  const { program, terminal } = cli
  withTarget(program.command('lint <file>'))
    .description('find what a display would lose or ignore in a capture or raw bytes; - is standard input')
    .action(async (file: string, options: TargetOptions) => {
      const dialect = dialectOf(options)
      const bytes = await readFileArgument('capture', file)
      const { flagged, entries, total, timed } = inFile(file, () => lint(dialect, bytes))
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
      terminal.result({ entries, timed, total, findings }, () => [
        ...listed.map(({ entry, number, rule, message }) =>
          terminal.text(
            entry.channel === 'serial'
              ? msg('lint.atByte', { offset: String(entry.event.offset), rule, message })
              : msg('lint.atEntry', { number: String(number), rule, message }),
          ),
        ),
        terminal.text(msg('lint.summary', { total, entries })),
      ])
      if (total > listed.length) terminal.say(msg('lint.firstOnly', { count: listed.length }))
      if (!timed && entries > 0) terminal.say(msg('lint.untimed'))
      if (total > 0) cli.exitCode = EXIT.deviceFailed
    })
}
