import * as z from 'zod'
import { msg } from '../support/messages/message'
import { findModel } from '../models/registry'
import type { Step } from '../planner/plan'
import type { UsbMode } from '../profile/profile'
import { Refusal } from '../support/errors'
import { parseHex } from '../support/hex'
import { parseJson, validate } from '../support/validate'

export const RECIPE_FORMAT = 'poledisplay-usb-recipe'

const hex = z.string().trim().min(2).max(1024)
const waitMs = z.int().min(0).max(10_000).optional()
const usbId = z.string().regex(/^[0-9a-fA-F]{4}$/)
const expect = z.strictObject({ vendorId: usbId, productId: usbId }).optional()

/** The bytes that switch a display between HID and CDC, which no manufacturer has published. */
export const recipeSchema = z.strictObject({
  format: z.literal(RECIPE_FORMAT),
  version: z.literal(1),
  name: z.string().min(1).max(200),
  model: z.string(),
  virtualOnly: z.boolean().optional(),
  toCdc: z
    .strictObject({
      steps: z
        .array(z.strictObject({ report: hex, waitMs }))
        .min(1)
        .max(256),
      expect,
    })
    .optional(),
  toHid: z
    .strictObject({
      steps: z
        .array(z.strictObject({ serial: hex, waitMs }))
        .min(1)
        .max(256),
      expect,
    })
    .optional(),
})

export type Recipe = z.infer<typeof recipeSchema>

export interface RecipeLeg {
  readonly steps: readonly Step[]
  readonly expect?: { readonly vendorId: number; readonly productId: number }
}

export function legOf(recipe: Recipe, to: UsbMode): RecipeLeg | undefined {
  const leg = to === 'cdc' ? recipe.toCdc : recipe.toHid
  return (
    leg && {
      steps: leg.steps.map((step) => ({
        kind: 'raw',
        label: msg('usb.step', { name: recipe.name }),
        bytes: parseHex('report' in step ? step.report : step.serial),
        waitMs: step.waitMs ?? 0,
        stored: true,
      })),
      expect: leg.expect && {
        vendorId: parseInt(leg.expect.vendorId, 16),
        productId: parseInt(leg.expect.productId, 16),
      },
    }
  )
}

export function parseRecipe(text: string): Recipe {
  const recipe = validate(recipeSchema, parseJson(text))
  const model = findModel(recipe.model)
  if (!model.usbSwitch) throw new Refusal(msg('lacks.usbMode', { model: model.name }))
  const legs = [legOf(recipe, 'cdc'), legOf(recipe, 'hid')]
  if (!legs.some(Boolean)) throw new Refusal(msg('usb.emptyRecipe'))
  return recipe
}
