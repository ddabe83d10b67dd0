import * as z from 'zod'
import { recipeSchema, type Recipe } from '../../devices/recipe'
import { connectionSchema, portSchema } from '../../devices/schemas'
import type { SwitchProgress, SwitchResult, UsbStanding } from '../../devices/usb-switch'
import { USB_MODES } from '../../profile/profile'
import type { Message } from '../../support/messages/message'
import type { Lesson } from '../../learn-switch/learn-switch'
import { pickedFileSchema, takes } from '../call'
import { taskSchema } from './devices'

const model = z.strictObject({ model: z.string() })

export interface UsbSituation extends UsbStanding {
  /** The one remembered for the model. */
  readonly recipe?: Recipe
  /** What the user should know before switching to the other mode. */
  readonly caution?: Message
}

export const usbCalls = {
  'usb.situation': takes(model.extend({ port: portSchema })).returns<UsbSituation>(),
  'usb.parseRecipe': takes(model.extend({ file: pickedFileSchema })).returns<Recipe>(),
  'usb.learn': takes(
    model.extend({ file: pickedFileSchema, devices: z.array(z.string()) }),
  ).returns<Lesson>(),
  'usb.rememberRecipe': takes(z.strictObject({ recipe: recipeSchema })).returns(),
  'usb.forgetRecipe': takes(model).returns(),
  'usb.switch': takes(
    model.extend({
      task: taskSchema,
      connection: connectionSchema,
      to: z.enum(USB_MODES),
      recipe: recipeSchema.optional(),
      guided: z.boolean().optional(),
    }),
  ).returns<SwitchResult>(),
}

export interface UsbEvents {
  'usb.phase': { readonly task: string; readonly progress: SwitchProgress }
}
