import { msg } from '../support/messages/message'
import { Refusal } from '../support/errors'
import { DEFINITIONS } from './definitions.generated'
import type { Model } from './model'

export const MODELS: readonly Model[] = DEFINITIONS
export const DEFAULT_MODEL_ID = 'posua-lpos-vfd'

/** Stands in a profile's `commandSet` for the model's HID protocol in place of a serial port. */
export const HID_COMMAND_SET = 'hid'

export function findModel(id: string): Model {
  const model = MODELS.find((candidate) => candidate.id === id)
  if (model) return model
  throw new Refusal(msg('model.unknown', { id, known: MODELS.map((known) => known.id).join(', ') }))
}

export function commandSetIds(model: Model): string[] {
  return [...model.commandSets.map((set) => set.id), ...(model.hid ? [HID_COMMAND_SET] : [])]
}

/** It stands for any make. */
export function isGeneric(model: Model): boolean {
  return model.make === undefined
}
