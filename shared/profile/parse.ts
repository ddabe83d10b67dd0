import { checkUnitPages } from '../models/check-pages'
import { dialectOf } from '../models/dialect'
import { parseEditedJson } from '../support/edited-json'
import { checkFormat } from '../support/file-format'
import { PROFILE_FORMAT, PROFILE_VERSION, type Profile } from './profile'
import { profileSchema } from './schema'

export function parseProfile(text: string): Profile {
  const profile = parseEditedJson(text, profileSchema, (json) =>
    checkFormat(json, PROFILE_FORMAT, PROFILE_VERSION, {
      otherFormat: 'profile.notProfile',
      newer: 'profile.newer',
    }),
  )
  checkUnitPages(dialectOf(profile))
  return profile
}
