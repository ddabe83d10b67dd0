import { dialectOf } from '../models/dialect'
import { checkFormat } from '../support/file-format'
import { parseJson, validate } from '../support/validate'
import { PROFILE_FORMAT, PROFILE_VERSION, type Profile } from './profile'
import { profileSchema } from './schema'

export function parseProfile(text: string): Profile {
  const json = parseJson(text)
  checkFormat(json, PROFILE_FORMAT, PROFILE_VERSION, {
    otherFormat: 'profile.notProfile',
    newer: 'profile.newer',
  })
  const profile = validate(profileSchema, json)
  dialectOf(profile)
  return profile
}
