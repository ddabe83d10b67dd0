import type { Connection } from '../../shared/devices/port'
import type { Message } from '../../shared/support/messages/message'
import type { Part } from './parts'

/** How long a script waits for a USB port that appears late. */
export const WAIT_SECONDS = 30

/** Every script says this, which tells a folder that we made from one of the user's own. */
export const MADE_BY = 'Made by Pole Display Studio.'

export const README = 'README.txt'

/** What differs between the folders for Windows and for Linux. */
export interface SystemScripts {
  /** The script that shows the greeting. */
  readonly main: string
  /** The other files of `scripts`. */
  readonly others: readonly string[]
  /** The readme's command for the POS program's start script. */
  readonly startCommand: string
  /** Where the readme says that the log is. */
  readonly log: string
  /** The connection with its port as the scripts name it. Refuses a connection that this system cannot have. */
  check(connection: Connection): Connection
  warnings(connection: Connection): Message[]
  /** The text of each file, by name. */
  scripts(connection: Connection, parts: readonly Part[]): Record<string, string>
  /** Text as this system's shell and editor read it. */
  encode(text: string): Uint8Array
}

/** Fills each `@NAME@` in one pass, so that no value is read as a template. */
export function fill(template: string, values: Readonly<Record<string, string | number>>): string {
  return template.replace(/@([A-Z_]+)@/g, (blank, name: string) => {
    if (!(name in values)) throw new Error(`No value for ${blank}`)
    return String(values[name])
  })
}
