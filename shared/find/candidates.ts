import type { Action } from '../commands/actions'
import { dialectOf, type Dialect } from '../models/dialect'
import { MODELS, findModel } from '../models/registry'

/** What a display of unknown settings may be: any model, or the given one, in any of its command sets. */
export function candidatesFor(modelId?: string): Dialect[] {
  return (modelId === undefined ? MODELS : [findModel(modelId)]).flatMap((model) =>
    model.commandSets.map((set) => dialectOf({ model: model.id, commandSet: set.id })),
  )
}

/** Nothing where the dialect has no command for it. */
export function bytesFor(dialect: Dialect, action: Action | undefined): readonly number[] {
  return action && dialect.can(action) ? dialect.encode(action).bytes : []
}
