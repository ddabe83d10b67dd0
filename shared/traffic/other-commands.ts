import type { Command } from '../commands/command'
import { FrameReader } from '../commands/frame-reader'
import { dialectOf, type Dialect } from '../models/dialect'
import { MODELS } from '../models/registry'
import { cached } from '../support/collections'

export interface OtherCommand {
  readonly command: Command
  readonly dialect: Dialect
}

const TELLING_BYTES = 8

const indexes = new Map<Dialect, Map<number, OtherCommand[]>>()

/** By first byte: longest prefix first, then the same set on another model, then this model's other sets. */
function indexFor({ model, set }: Dialect): Map<number, OtherCommand[]> {
  const distance = ({ dialect }: OtherCommand): number =>
    dialect.set.id === set.id ? 0 : dialect.model === model ? 1 : 2
  const others = MODELS.flatMap((other) =>
    other.commandSets
      .filter((otherSet) => otherSet !== set)
      .flatMap(({ id, commands }) => {
        const dialect = dialectOf({ model: other.id, commandSet: id })
        const rows = Object.values({ ...other.systemCommands?.commands, ...commands })
        return rows.filter(({ op }) => op !== 'undocumented').map((command) => ({ command, dialect }))
      }),
  ).sort((a, b) => b.command.prefix.length - a.command.prefix.length || distance(a) - distance(b))

  const index = new Map<number, OtherCommand[]>()
  for (const other of others) cached(index, other.command.prefix[0] ?? 0, () => []).push(other)
  return index
}

/** What bytes that this dialect does not know mean elsewhere. The bytes that follow them tell sets apart. */
export function findElsewhere(
  dialect: Dialect,
  unknown: Uint8Array,
  following: Uint8Array,
): OtherCommand | undefined {
  const byteAt = (index: number): number | undefined => unknown[index] ?? following[index - unknown.length]
  const candidates = (cached(indexes, dialect, () => indexFor(dialect)).get(unknown[0] ?? 0) ?? []).filter(
    ({ command: { prefix } }) =>
      prefix.length >= unknown.length && prefix.every((byte, index) => byte === byteAt(index)),
  )
  if (candidates.length < 2) return candidates[0]
  // Makes give one prefix different meanings, which only its arguments tell apart.
  const frame = Uint8Array.of(...unknown, ...following.subarray(0, TELLING_BYTES))
  const fits = ({ command }: OtherCommand): boolean =>
    !new FrameReader(command, frame, command.prefix.length).fault
  return candidates.find(fits) ?? candidates[0]
}
