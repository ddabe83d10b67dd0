import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

/** The first profile on a command line. Chromium adds switches of its own, and a Linux desktop may give a URL. */
export function profileAmong(argv: readonly string[], directory: string): string | undefined {
  const given = argv.slice(1).find((argument) => /^[^-].*\.(poledisplay|json)$/i.test(argument))
  return given && (given.startsWith('file:///') ? fileURLToPath(given) : resolve(directory, given))
}
