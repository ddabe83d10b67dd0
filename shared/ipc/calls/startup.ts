import * as z from 'zod'
import { connectionSchema } from '../../devices/schemas'
import { CHARSETS } from '../../display/text/charsets'
import { valuesSchema } from '../../planner/job-schema'
import { profileSchema } from '../../profile/schema'
import { LANGUAGES } from '../../support/messages/languages'
import type { Message } from '../../support/messages/message'
import { takes, type PickedFile } from '../call'

export const STARTUP_SYSTEMS = ['windows', 'linux'] as const
export type StartupSystem = (typeof STARTUP_SYSTEMS)[number]

const requestSchema = z.strictObject({
  system: z.enum(STARTUP_SYSTEMS),
  /** On the POS computer, which may be another one. */
  connection: connectionSchema,
  profile: profileSchema,
  values: valuesSchema.optional(),
  /** The stored character set, where the user states it. */
  charset: z.enum(CHARSETS).optional(),
  /** Of the readme. */
  language: z.enum(LANGUAGES),
})
export type StartupRequest = z.infer<typeof requestSchema>

export const startupCalls = {
  /** Gives the folder's warnings, or refuses. Saves nothing. */
  'startup.review': takes(requestSchema).returns<readonly Message[]>(),
  /** Asks where to make the folder, and gives its path. Gives nothing if the user cancels. */
  'startup.save': takes(requestSchema).returns<string | undefined>(),
  /** The folder as one file, for a browser to download. */
  'startup.zip': takes(requestSchema).returns<PickedFile>(),
}
