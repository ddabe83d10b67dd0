import type { CommandSet } from '../commands/command'
import { msg, optionHint, phrase, type Message, type Phrase } from '../support/messages/message'
import { capabilitiesOf } from './capabilities'
import { dialectOf, inOtherSet, type Dialect, type Target } from './dialect'

/** Easiest first. With `automatic` nothing is changed on the display: it follows the commands that it gets. */
const WAYS = ['automatic', 'command', 'switches', 'utility'] as const
export type CommandSetWay = (typeof WAYS)[number]

/** How a display in this dialect gets to another of its command sets. Nothing where no way is known. */
export function wayToCommandSet(dialect: Dialect, to: string): CommandSetWay | undefined {
  const { model } = dialect
  const { by, values } = capabilitiesOf(dialect).commandSet
  if (!model.commandSets.some(({ id }) => id === to)) return undefined
  if (by !== 'nothing' && values.includes(to)) return by
  if (model.allSetsLive || model.detectsCommandSet || dialect.can({ op: 'switchSet', to })) return 'automatic'
  return model.setupUtility?.stores.includes('commandSet') ? 'utility' : undefined
}

/** The window lists command sets by name, and profiles and the command line take their ids. */
export function setNames(sets: readonly CommandSet[]): Phrase[] {
  return sets.map(({ id, name }) => phrase([name, optionHint(id)], ''))
}

/** Says how to get to one of these command sets. Those that the display cannot reach are never named. */
export function adviseCommandSet(dialect: Dialect, sets: readonly CommandSet[]): Message | undefined {
  const reachedBy = (way: CommandSetWay): CommandSet[] =>
    sets.filter(({ id }) => wayToCommandSet(dialect, id) === way)
  const way = WAYS.find((candidate) => reachedBy(candidate).length > 0)
  if (!way) return undefined
  const names = setNames(reachedBy(way))
  return msg(`commandSet.by.${way}`, {
    sets: names,
    count: names.length,
    utility: dialect.model.setupUtility?.name ?? '',
    option: optionHint('settings.commandSet'),
  })
}

/** The dialect in which a profile is written: a command set that is stored by command comes before all else. */
export function dialectToWrite(profile: Target & { settings?: { commandSet?: string } }): Dialect {
  const present = dialectOf(profile)
  const commandSet = profile.settings?.commandSet
  const isStoredFirst = commandSet !== undefined && wayToCommandSet(present, commandSet) === 'command'
  return isStoredFirst ? dialectOf(inOtherSet(profile, commandSet)) : present
}
