import * as z from 'zod'
import { msg } from '../i18n/message'
import { dialectOf } from '../models/dialect'
import { Refusal } from '../support/errors'
import { parseJson, validate } from '../support/validate'
import { PROFILE_FORMAT, PROFILE_VERSION, type Profile } from './profile'
import { profileSchema } from './schema'

const headerSchema = z.looseObject({ format: z.literal(PROFILE_FORMAT), version: z.unknown().optional() })

export function parseProfile(text: string): Profile {
  const json = parseJson(text)
  const header = headerSchema.safeParse(json)
  if (!header.success) throw new Refusal(msg('profile.notProfile', { format: PROFILE_FORMAT }))
  const { version } = header.data
  // Before the shape, since a newer version's keys would otherwise be reported as mistakes.
  if (typeof version === 'number' && version > PROFILE_VERSION) {
    throw new Refusal(msg('profile.newer', { version, supported: PROFILE_VERSION }))
  }
  const profile = validate(profileSchema, json)
  dialectOf(profile)
  return profile
}
