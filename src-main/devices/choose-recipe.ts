import { isVirtual, type PortInfo } from '../../shared/devices/port'
import { cdcIdOf, hasId, type Recipe } from '../../shared/devices/recipe'
import { Refusal } from '../../shared/support/errors'
import { msg } from '../../shared/support/messages/message'
import { VIRTUAL_RECIPE } from '../transports/virtual/virtual-recipe'

export function checkModel(recipe: Recipe, model: string): Recipe {
  if (recipe.model !== model) throw new Refusal(msg('usb.otherModel', { recipeModel: recipe.model, model }))
  return recipe
}

/** The recipe that the user names, or else the one that the program has. Refuses one that is meant for something else. */
export function chooseRecipe(
  port: string,
  model: string,
  named: Recipe | undefined,
  remembered: Recipe | undefined,
): Recipe | undefined {
  if (!named) return isVirtual(port) ? { ...VIRTUAL_RECIPE, model } : remembered
  if (named.virtualOnly && !isVirtual(port)) throw new Refusal(msg('usb.virtualOnly', { port }))
  return checkModel(named, model)
}

/** A recipe that the user names may go to a port that nothing identifies. The remembered one never does. */
export function isModelsPort(
  info: PortInfo,
  model: string,
  recipe: Recipe | undefined,
  isNamed: boolean,
): boolean {
  if (info.model) return info.model === model
  return hasId(info, cdcIdOf(recipe)) || (isNamed && !recipe?.toHid?.from)
}
