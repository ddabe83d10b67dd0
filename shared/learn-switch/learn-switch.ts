import { compareSerialNumbers } from '../devices/port'
import {
  RECIPE_FORMAT,
  idLabel,
  recipeIdOf,
  recipeSchema,
  switchingModel,
  type Recipe,
  type RecipeLeg,
} from '../devices/recipe'
import { USB_MODES, type UsbMode } from '../profile/profile'
import { unique } from '../support/collections'
import { Refusal } from '../support/errors'
import { msg, type Message } from '../support/messages/message'
import { validate } from '../support/validate'
import { readUsbRecording, type UsbDevice } from '../captures/usb/recording'
import { restartsIn, type Restart } from './restarts'
import { Witness } from './witness'

/** A device that may be the display. Nothing that it was sent is told. */
export interface DeviceChoice {
  /** `BUS.ADDRESS`, as Wireshark shows it. */
  readonly address: string
  readonly label: Message
}

export type Lesson = { readonly recipe: Recipe } | { readonly choices: readonly DeviceChoice[] }

function addressOf({ bus, address }: UsbDevice): string {
  return `${bus}.${address}`
}

function choiceOf(witness: Witness, { before }: Restart): DeviceChoice {
  const { bytesSent, lastWriteMs } = witness.requestsTo(before)
  const address = addressOf(before)
  const id = idLabel(recipeIdOf(before))
  const device = id ? `${address} (${id})` : address
  return {
    address,
    label: msg('learn.choice', { device, bytes: bytesSent, seconds: Math.round(lastWriteMs / 1000) }),
  }
}

function checkNotFirmware(witness: Witness, { before, after, third }: Restart): void {
  if (third)
    throw new Refusal(msg('learn.thirdIdentity', { id: idLabel(recipeIdOf(third)) ?? addressOf(third) }))
  const large = [before, after]
    .map((device) => witness.requestsTo(device))
    .find(({ flaw }) => flaw === 'large')
  if (large) throw new Refusal(msg('learn.large', { bytes: large.bytesSent }))
}

function legFrom(witness: Witness, { before, after }: Restart): RecipeLeg {
  const { steps, flaw } = witness.requestsTo(before)
  if (flaw) throw new Refusal(msg(flaw === 'cutShort' ? 'learn.cutShort' : 'learn.unsupported'))
  const from = witness.modeOf(before) === 'cdc' ? recipeIdOf(before) : undefined
  const keepsSerialNumber = witness.modeOf(after) === 'cdc' && compareSerialNumbers(before, after) === 'same'
  return {
    steps,
    expect: recipeIdOf(after),
    ...(from && { from }),
    ...(keepsSerialNumber && { keepsSerialNumber }),
  }
}

/** The same bytes, whatever the waits. */
export function sameSteps(one: Pick<RecipeLeg, 'steps'>, other: Pick<RecipeLeg, 'steps'>): boolean {
  const [first, second] = [one, other].map(({ steps }) =>
    JSON.stringify(steps.map((step) => ({ ...step, waitMs: 0 }))),
  )
  return first === second
}

/** The switches to one mode: those that the user chose, if any. */
function switchesTo(
  witness: Witness,
  to: UsbMode,
  restarts: readonly Restart[],
  chosen: readonly string[],
): { switches: Restart[]; isClear: boolean } {
  const all = restarts.filter(
    ({ before, after }) => witness.modeOf(after) === to && witness.modeOf(before) !== to,
  )
  const picked = all.filter(({ before }) => chosen.includes(addressOf(before)))
  // Windows may give a display the same address each time, and then the last switch counts.
  if (unique(picked.map(({ before }) => addressOf(before))).length === 1)
    return { switches: picked.slice(-1), isClear: true }
  const isClear = all.every(
    ({ before, certainty }) =>
      certainty > 0 && sameSteps(witness.requestsTo(before), witness.requestsTo(all[0]?.before ?? before)),
  )
  return { switches: all, isClear }
}

/** Makes a recipe from one capture of the maker's tool, or asks which device is the display. */
export function learnSwitch(
  capture: Uint8Array,
  modelId: string,
  today: Date,
  chosen: readonly string[] = [],
): Lesson {
  const model = switchingModel(modelId)
  const witness = new Witness(readUsbRecording(capture), model)
  const all = restartsIn(witness)
  const shown = all.filter(({ certainty }) => certainty > 0)
  for (const restart of shown) checkNotFirmware(witness, restart)
  // Whatever fell silent before the display was plugged in is no reason to ask.
  const hasSwitch = shown.some(({ before, after }) => witness.modeOf(before) !== witness.modeOf(after))
  const restarts = all.filter(
    ({ before, certainty }) => certainty > 0 || !hasSwitch || chosen.includes(addressOf(before)),
  )

  const legs: Partial<Record<UsbMode, RecipeLeg>> = {}
  for (const to of USB_MODES) {
    const { switches, isClear } = switchesTo(witness, to, restarts, chosen)
    if (!isClear) return { choices: switches.map((restart) => choiceOf(witness, restart)) }
    const [restart] = switches
    if (!restart) continue
    checkNotFirmware(witness, restart)
    legs[to] = legFrom(witness, restart)
  }
  if (!legs.cdc && !legs.hid) {
    if (witness.hasCutDescriptors()) throw new Refusal(msg('learn.cutShort'))
    throw new Refusal(msg('learn.noSwitch', { model: model.name, tool: model.usbSwitch.tool }))
  }
  const name = `${model.name} ${today.toISOString().slice(0, 10)}`
  const recipe = {
    format: RECIPE_FORMAT,
    version: 1,
    name,
    model: model.id,
    toCdc: legs.cdc,
    toHid: legs.hid,
  }
  return { recipe: validate(recipeSchema, recipe) }
}
