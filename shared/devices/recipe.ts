import * as z from 'zod'
import { lineLabel } from '../display/line-settings'
import { msg, type Message } from '../support/messages/message'
import type { Model, UsbId } from '../models/model'
import { findModel } from '../models/registry'
import { USB_MODES, type UsbMode } from '../profile/profile'
import { parseEditedJson } from '../support/edited-json'
import { Refusal } from '../support/errors'
import { hexByte, hexId, parseHex, spacedHex } from '../support/hex'
import { lineSchema } from './schemas'

export const RECIPE_FORMAT = 'poledisplay-usb-recipe'
export const LONGEST_WAIT_MS = 10_000
export const MOST_STEP_BYTES = 4096
export const MOST_RECIPE_STEPS = 4096

const hex = z
  .string()
  .trim()
  .min(2)
  .max(3 * MOST_STEP_BYTES)
const waitMs = z.int().min(0).max(LONGEST_WAIT_MS).optional()
const idHalf = z.string().regex(/^[0-9a-fA-F]{4}$/, 'shape.usbId')
const usbId = z.strictObject({ vendorId: idHalf, productId: idHalf })

const reportStep = z.strictObject({ report: hex, waitMs })
const readStep = z.strictObject({
  read: z.int().min(0).max(255),
  length: z.int().min(1).max(MOST_STEP_BYTES),
  waitMs,
})
const serialStep = z.strictObject({ serial: hex, line: lineSchema.optional(), waitMs })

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
        .array(z.union([reportStep, readStep]))
        .min(1)
        .max(MOST_RECIPE_STEPS),
      expect: usbId.optional(),
      /** The recorded display had one serial number in both modes, so a port without it is another display's. */
      keepsSerialNumber: z.boolean().optional(),
    })
    .optional(),
  toHid: z
    .strictObject({
      steps: z.array(serialStep).min(1).max(MOST_RECIPE_STEPS),
      expect: usbId.optional(),
      /** A port with other ids is not sent these bytes. */
      from: usbId.optional(),
    })
    .optional(),
})

export type Recipe = z.infer<typeof recipeSchema>
export type RecipeId = z.infer<typeof usbId>
export type RecipeStep = z.infer<typeof reportStep | typeof readStep | typeof serialStep>

export interface RecipeLeg {
  readonly steps: readonly RecipeStep[]
  readonly expect?: RecipeId
  readonly from?: RecipeId
  readonly keepsSerialNumber?: boolean
}

export function legOf(recipe: Recipe | undefined, to: UsbMode): RecipeLeg | undefined {
  return to === 'cdc' ? recipe?.toCdc : recipe?.toHid
}

/** None for a read. */
export function bytesOf(step: RecipeStep): Uint8Array {
  return 'read' in step ? new Uint8Array() : parseHex('report' in step ? step.report : step.serial)
}

export function recipeIdOf({ vendorId, productId }: Partial<UsbId>): RecipeId | undefined {
  if (vendorId === undefined || productId === undefined) return undefined
  return { vendorId: hexId(vendorId), productId: hexId(productId) }
}

/** `0000:0132`, as lsusb prints it. */
export function idLabel(id: RecipeId | undefined): string | undefined {
  return id && `${id.vendorId}:${id.productId}`.toLowerCase()
}

export function hasId(device: Partial<UsbId>, id: RecipeId | undefined): boolean {
  return id !== undefined && idLabel(recipeIdOf(device)) === idLabel(id)
}

/** The ids that the recipe knows the display to have in CDC mode, which are not published. */
export function cdcIdOf(recipe: Recipe | undefined): RecipeId | undefined {
  return recipe?.toHid?.from ?? recipe?.toCdc?.expect
}

/** The newer one, with any direction that only the older one has. */
export function mergeRecipes(older: Recipe | undefined, newer: Recipe): Recipe {
  return { ...newer, toCdc: newer.toCdc ?? older?.toCdc, toHid: newer.toHid ?? older?.toHid }
}

export function switchingModel(id: string): Model & Required<Pick<Model, 'usbSwitch'>> {
  const model = findModel(id)
  const { usbSwitch, name } = model
  if (!usbSwitch) throw new Refusal(msg('lacks.usbMode', { model: name }))
  return { ...model, usbSwitch }
}

/** Refuses what the schema cannot see. */
export function checkRecipe(recipe: Recipe): Recipe {
  switchingModel(recipe.model)
  const steps = USB_MODES.flatMap((to) => legOf(recipe, to)?.steps ?? [])
  if (steps.map(bytesOf).every(({ length }) => length === 0)) throw new Refusal(msg('usb.emptyRecipe'))
  return recipe
}

export function parseRecipe(text: string): Recipe {
  return checkRecipe(parseEditedJson(text, recipeSchema))
}

export function recipeText(recipe: Recipe): string {
  return `${JSON.stringify(recipe, null, 2)}\n`
}

function describeStep(step: RecipeStep): Message {
  const bytes = spacedHex(bytesOf(step))
  if ('read' in step) return msg('recipe.read', { id: hexByte(step.read) })
  if ('report' in step) return msg('recipe.report', { bytes })
  return step.line
    ? msg('recipe.serialAt', { bytes, line: lineLabel(step.line) })
    : msg('recipe.serial', { bytes })
}

/** Every byte of a recipe, for a person to look over. */
export function describeRecipe(recipe: Recipe): { heading: Message; steps: Message[] }[] {
  return USB_MODES.flatMap((to) => {
    const leg = legOf(recipe, to)
    if (!leg) return []
    const mode = to.toUpperCase()
    const id = idLabel(leg.expect)
    return {
      heading: id ? msg('recipe.legWithId', { mode, id }) : msg('recipe.leg', { mode }),
      steps: leg.steps.map((step) => {
        const label = describeStep(step)
        return step.waitMs ? msg('cli.thenWait', { label, waitMs: step.waitMs }) : label
      }),
    }
  })
}
