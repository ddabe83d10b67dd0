import type { Action } from '../commands/actions'
import type { LineSettings } from '../display/line-settings'
import { dialectOf, type Dialect } from '../models/dialect'
import type { Model } from '../models/model'
import { MODELS, findModel } from '../models/registry'
import { cached, lowest } from '../support/collections'

/** What a display of unknown settings may be: any model, or the given one, in any of its command sets. */
export function candidatesFor(modelId?: string): Dialect[] {
  return (modelId === undefined ? MODELS : [findModel(modelId)]).flatMap((model) =>
    model.commandSets.map((set) => dialectOf({ model: model.id, commandSet: set.id })),
  )
}

export function isGeneric(model: Model): boolean {
  return model.make === undefined
}

export function listensAt({ bauds, parities }: Model, { baud, parity }: LineSettings): boolean {
  return bauds.includes(baud) && parities.includes(parity)
}

export function textCodes(text: string): number[] {
  return Array.from(text, (char) => char.charCodeAt(0))
}

/** Nothing where the dialect has no command for it. */
export function bytesFor(dialect: Dialect, action: Action | undefined): readonly number[] {
  return action && dialect.can(action) ? dialect.encode(action).bytes : []
}

/** The items by their key, in the order in which each key first appears. */
export function groupsOf<T>(items: readonly T[], keyOf: (item: T) => string): [T, ...T[]][] {
  const groups = new Map<string, T[]>()
  for (const item of items) cached(groups, keyOf(item), () => []).push(item)
  return [...groups.values()] as [T, ...T[]][]
}

/** The first item of the largest group. */
export function commonest<T>(items: readonly T[], keyOf: (item: T) => string): T | undefined {
  return lowest(groupsOf(items, keyOf), (group) => 1 / group.length)?.[0]
}
