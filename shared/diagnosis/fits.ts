import { SPACE } from '../display/geometry'
import { dialectOf, type Dialect } from '../models/dialect'
import { findReportProtocol } from '../models/hid'
import { HID_COMMAND_SET, MODELS } from '../models/registry'
import type { Chunk } from '../captures/capture'
import type { Entry, LintRule } from '../traffic/entry'
import { TrafficReader } from '../traffic/traffic-reader'

/** How well one display in one command set understands some traffic. */
export interface Fit {
  readonly dialect: Dialect
  readonly commandSet: string
  /** What it cannot read, ignores, or shows as text though it is a command. */
  readonly faults: number
  /** Those of them that only name a character set or page that it lacks. */
  readonly pageFaults: number
  readonly commands: number
  readonly commandBytes: number
  /** The same, of the set itself on a display that has several live at once. */
  readonly ownBytes: number
}

const FAULTS: readonly LintRule[] = ['unknown', 'ignored', 'range', 'broken']

/** Too much text, text in string mode and a cut capture are as wrong on the right display as on any other. */
function isFault({ event, findings }: Entry): boolean {
  if (event.fault === 'too-long' || event.fault === 'incomplete' || event.ignored === 'string-mode')
    return false
  return findings.some(({ rule }) => FAULTS.includes(rule))
}

function tryOn(dialect: Dialect, commandSet: string, chunks: readonly Chunk[]): Fit & { frames: number } {
  const fit = {
    dialect,
    commandSet,
    faults: 0,
    pageFaults: 0,
    commands: 0,
    commandBytes: 0,
    ownBytes: 0,
    frames: 0,
  }
  const own = new Set(Object.values(dialect.set.commands).map(({ prefix }) => prefix.join()))
  const reader = new TrafficReader(dialect, undefined, (entry) => {
    const { command, bytes } = entry.event
    if (isFault(entry)) {
      fit.faults++
      if (command?.op === 'page' || command?.op === 'national') fit.pageFaults++
    } else if (entry.channel === 'hid') fit.commands++
    else if (command) {
      // Its text is left out: it would be text on any display.
      const length = command.prefix.length + command.parts.length
      fit.commands++
      fit.commandBytes += length
      if (own.has(command.prefix.join())) fit.ownBytes += length
      if ((bytes[0] ?? 0) >= SPACE) fit.frames++
    }
  })
  for (const chunk of chunks) reader.read(chunk)
  return fit
}

/** Every display in every command set, best first. Among equals, `preferred` leads, and then its other sets. */
export function fitsOf(chunks: readonly Chunk[], preferred: Dialect): Fit[] {
  const isHid = chunks.every(({ channel }) => channel === 'hid')
  const tried = MODELS.flatMap((model) => {
    const sets = isHid
      ? findReportProtocol(model)
        ? [HID_COMMAND_SET]
        : []
      : model.commandSets.map(({ id }) => id)
    return sets.map((commandSet) => {
      const dialect = dialectOf({ model: model.id, commandSet })
      return tryOn(
        dialect.set === preferred.set && model === preferred.model ? preferred : dialect,
        commandSet,
        chunks,
      )
    })
  })
  // Commands made of characters, as Aedex's are, raise no fault where they are unknown: they are shown.
  const frames = Math.max(0, ...tried.map((fit) => fit.frames - fit.faults))
  const distance = ({ dialect }: Fit): number =>
    Number(dialect !== preferred) + Number(dialect.model !== preferred.model)
  return tried
    .map((fit) => ({ ...fit, faults: fit.faults + Math.max(0, frames - fit.frames) }))
    .sort(
      (a, b) =>
        a.faults - b.faults ||
        b.commandBytes - a.commandBytes ||
        b.ownBytes - a.ownBytes ||
        distance(a) - distance(b),
    )
}

/** It understands most of the commands. */
export function isFitting({ faults, pageFaults, commands }: Fit): boolean {
  return (faults - pageFaults) * 3 <= commands
}
