import type { LineSettings } from '../../shared/display/line-settings'

/** Options by name: a value, several, true for a flag, or false to leave it out. */
export type OptionChanges = Readonly<Record<`--${string}`, string | readonly string[] | boolean>>

/** Of the options that advice changes, these take no value. */
const FLAGS = ['--last-line', '--dry-run']

/** For a POSIX shell, or for cmd, where quotes are doubled and a percent sign must stand outside them. */
export function quoted(word: string, platform = process.platform): string {
  if (platform !== 'win32')
    return /^[\p{L}\p{N}_@%+=:,./-]+$/u.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`
  if (/^[\p{L}\p{N}_:.\\/-]+$/u.test(word)) return word
  const inQuotes = (part: string): string =>
    `"${part.replace(/(\\+)(?="|$)/g, '$1$1').replaceAll('"', '""')}"`
  return word.split('%').map(inQuotes).join('^%')
}

/** The program as it was started, since `poledisplay` need not be on the path. */
export function commandLine(args: readonly string[]): string {
  const [, script = 'poledisplay'] = process.argv
  const program = /\.c?js$/.test(script) ? [process.argv0, script] : [script]
  return [...program, ...args].map((word) => quoted(word)).join(' ')
}

/** The command that is running, with some options changed. Those come last. */
export function thisCommandWith(changes: OptionChanges): string {
  const args = process.argv.slice(2)
  const end = args.includes('--') ? args.indexOf('--') : args.length
  const isChanged = (arg = ''): boolean => Object.hasOwn(changes, arg)
  const isValueOfChanged = (before = ''): boolean => isChanged(before) && !FLAGS.includes(before)
  const kept = args
    .slice(0, end)
    .filter((arg, index) => !isChanged(arg.split('=')[0]) && !isValueOfChanged(args[index - 1]))
  const added = Object.entries(changes).flatMap(([name, value]) => {
    if (typeof value === 'boolean') return value ? [name] : []
    return [value].flat().flatMap((one) => [name, one])
  })
  return commandLine([...kept, ...added, ...args.slice(end)])
}

export function startingAt({ baud, parity }: LineSettings): OptionChanges {
  return { '--last-line': false, '--baud': String(baud), '--parity': parity }
}
