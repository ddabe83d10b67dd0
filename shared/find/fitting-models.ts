import type { Target } from '../models/dialect'
import { DEFAULT_MODEL_ID, findModel, isGeneric } from '../models/registry'
import { groupsOf } from '../support/collections'
import type { Fit, FittingModel } from './search'

/**
 * Each model once, the likeliest first: the one on record, or the only make that fits, or else a generic one, since
 * a display must not be sent another make's stored commands.
 */
export function fittingModels(fits: readonly Fit[], recorded?: Partial<Target>): FittingModel[] {
  const usualSet = findModel(DEFAULT_MODEL_ID).commandSets[0].id
  const byModel = groupsOf(fits, ({ dialect }) => dialect.model.id).map((group) => {
    const wanted = group[0].dialect.model.id === recorded?.model ? recorded.commandSet : undefined
    return group.find(({ dialect }) => dialect.set.id === wanted) ?? group[0]
  })
  const isOneMake = byModel.filter(({ dialect }) => !isGeneric(dialect.model)).length === 1

  function rank({ dialect: { model, set } }: Fit): number {
    if (model.id === recorded?.model) return 0
    if (isGeneric(model)) return set.id === usualSet ? 2 : 3
    return isOneMake ? 1 : 4
  }

  return byModel
    .sort((a, b) => rank(a) - rank(b))
    .map(({ dialect, charset }) => ({ model: dialect.model.id, commandSet: dialect.set.id, charset }))
}
