import { join } from 'node:path'
import {
  checkRecipe,
  mergeRecipes,
  recipeSchema,
  switchingModel,
  type Recipe,
} from '../../shared/devices/recipe'
import { Refusal } from '../../shared/support/errors'
import { msg } from '../../shared/support/messages/message'
import { JsonFile, type Notify } from './json-file'

/** The recipe remembered for each model. It is read anew each time, since another program may have learnt one. */
export class Recipes {
  constructor(
    private readonly folder: string,
    private readonly notify: Notify,
  ) {}

  of(model: string): Promise<Recipe | undefined> {
    return this.fileOf(model).read()
  }

  /** A direction that it lacks is kept from the earlier one. */
  async remember(recipe: Recipe): Promise<Recipe> {
    if (checkRecipe(recipe).virtualOnly) throw new Refusal(msg('recipe.virtualNotKept'))
    const merged = mergeRecipes(await this.of(recipe.model), recipe)
    await this.fileOf(recipe.model).write(merged)
    return merged
  }

  forget(model: string): Promise<void> {
    return this.fileOf(model).remove()
  }

  private fileOf(model: string): JsonFile<Recipe> {
    const { id } = switchingModel(model)
    return new JsonFile(
      join(this.folder, `${id}.json`),
      { schema: recipeSchema.transform(checkRecipe) },
      this.notify,
    )
  }
}
