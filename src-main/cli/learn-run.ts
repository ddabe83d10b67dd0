import {
  describeRecipe,
  legOf,
  mergeRecipes,
  recipeText,
  switchingModel,
  type Recipe,
} from '../../shared/devices/recipe'
import { USB_MODES } from '../../shared/profile/profile'
import { Refusal } from '../../shared/support/errors'
import { msg } from '../../shared/support/messages/message'
import { learnSwitch, sameSteps } from '../../shared/learn-switch/learn-switch'
import { inFile, isSameFile, readFileArgument, writeUserFile } from '../storage/files'
import type { Cli } from './options'
import { EXIT } from './terminal'

export interface LearnOptions {
  readonly model: string
  readonly output: string
  readonly device?: readonly string[]
  readonly dryRun?: boolean
  readonly yes?: boolean
}

async function learnFrom(path: string, { model, device }: LearnOptions): Promise<Recipe> {
  const capture = await readFileArgument('capture', path)
  const lesson = inFile(path, () => learnSwitch(capture, model, new Date(), device))
  if ('recipe' in lesson) return lesson.recipe
  throw new Refusal([
    msg('file.in', { name: path, reason: msg('learn.which') }),
    ...lesson.choices.map(({ label, address }) => msg('learn.choiceFlag', { label, address })),
  ])
}

function combined(earlier: Recipe, later: Recipe): Recipe {
  for (const to of USB_MODES) {
    const one = legOf(earlier, to)
    const other = legOf(later, to)
    if (one && other && !sameSteps(one, other))
      throw new Refusal(msg('learn.disagree', { mode: to.toUpperCase() }))
  }
  return mergeRecipes(earlier, later)
}

export async function runLearnSwitch(
  cli: Cli,
  paths: readonly string[],
  options: LearnOptions,
): Promise<void> {
  const { terminal, services } = cli
  const { output, dryRun, yes } = options
  const { name: model, usbSwitch } = switchingModel(options.model)
  const learnt: Recipe[] = []
  for (const path of paths) {
    if (await isSameFile(path, output)) throw new Refusal(msg('learn.outputIsCapture', { name: output }))
    learnt.push(await learnFrom(path, options))
  }
  const recipe = learnt.reduce(combined)

  const lines = describeRecipe(recipe).flatMap(({ heading, steps }) => [
    terminal.text(heading),
    ...steps.map((step) => `  ${terminal.text(step)}`),
  ])
  if (!terminal.json) terminal.result(recipe, () => lines)
  terminal.say(msg('learn.wholeProject', { tool: usbSwitch.tool }))
  if (!dryRun && !yes && !(await terminal.mayGoOn(msg('learn.confirm')))) cli.exitCode = EXIT.cancelled

  if (dryRun || cli.exitCode === EXIT.cancelled) terminal.say(msg('learn.notSaved'))
  else {
    await writeUserFile(output, recipeText(recipe))
    const remembered = await services.recipes.remember(recipe)
    const lacking = USB_MODES.filter((to) => !legOf(remembered, to))
    terminal.say(
      msg('learn.saved', { name: output, model }),
      ...lacking.map((to) => msg('learn.onlyOneWay', { mode: to.toUpperCase() })),
    )
  }
  terminal.result(recipe, () => [])
}
