import type { Command, CommandSet } from '../../../shared/commands/command'
import { Dialect } from '../../../shared/models/dialect'
import type { Model } from '../../../shared/models/model'

export function tablesOf(model: Model): CommandSet[] {
  return [...model.commandSets, ...(model.systemCommands ? [model.systemCommands] : [])]
}

/** One table's rows in the model's glyph format, without those of the sets that are live beside it. */
export function ownRows(model: Model, set: CommandSet): readonly Command[] {
  return new Dialect({ ...model, allSetsLive: false, systemCommands: undefined }, set).commands
}
