import * as z from 'zod'
import { connectionSchema } from '../../devices/schemas'
import { profileSchema } from '../../profile/schema'
import { SHEET_ENCODINGS, type Reading } from '../../rollout/encodings'
import { ROLLOUT_MODES, type CheckedSheet, type Outcome } from '../../rollout/rollout'
import type { Message } from '../../support/messages/message'
import { pickedFileSchema, takes } from '../call'
import { taskSchema } from './devices'

export const rolloutChoicesSchema = z.strictObject({
  mode: z.enum(ROLLOUT_MODES).optional(),
  encoding: z.enum(SHEET_ENCODINGS).optional(),
  allowEmpty: z.boolean().optional(),
  /** The user's word for what all the displays are. */
  confirmedModel: z.string().optional(),
})
export type RolloutChoices = z.infer<typeof rolloutChoicesSchema>

/** The open sheet, checked against a profile. */
export interface RolloutView extends CheckedSheet {
  /** Names this check, so that only what the user saw is written. */
  readonly id: number
  readonly name: string
  readonly choices: RolloutChoices
  readonly reading?: Reading
  readonly notes: readonly Message[]
  /** How many displays were written with something other than what the profile and the sheet say now. */
  readonly outdated: number
}

export const rolloutCalls = {
  /** A file that is no sheet is refused, and the open one stays. */
  'rollout.open': takes(z.strictObject({ file: pickedFileSchema, profile: profileSchema })).returns(),
  'rollout.choose': takes(rolloutChoicesSchema).returns(),
  /** `connection` is the chosen display, for one cable. Gives nothing while no sheet is open. */
  'rollout.check': takes(z.strictObject({ profile: profileSchema, connection: connectionSchema })).returns<
    RolloutView | undefined
  >(),
  'rollout.write': takes(
    z.strictObject({
      task: taskSchema,
      id: z.int(),
      rows: z.array(z.int()).min(1),
      /** These are the displays of the last attempt, at whatever connection settings that left them. */
      sameDisplays: z.boolean(),
    }),
  ).returns<ReadonlyMap<number, Outcome>>(),
  'rollout.skip': takes(z.strictObject({ id: z.int(), row: z.int() })).returns<Outcome>(),
  /** Forgets what was written, and with `close` the sheet too. */
  'rollout.forget': takes(z.strictObject({ close: z.boolean() })).returns(),
}

export interface RolloutEvents {
  'rollout.progress': { readonly row: number; readonly fraction: number }
  'rollout.outcome': { readonly row: number; readonly outcome: Outcome }
}
