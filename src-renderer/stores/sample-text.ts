import { omit } from '../../shared/support/collections'
import { messageKeyOf } from '../../shared/profile/edits'
import type { Profile } from '../../shared/profile/profile'
import { t } from '../i18n'

// The sample stays out of the profile until it is accepted: a greeting that it replaced could not be read back.

export function sampleLines(): string[] {
  return [t('welcome.sampleUpper'), t('welcome.sampleLower')]
}

export function withSample(profile: Profile): Profile {
  return { ...profile, [messageKeyOf(profile)]: sampleLines() }
}

/** Earlier versions began every profile with the sample, so a draft may hold it without anyone having chosen it. */
export function withoutSample(profile: Profile): Profile {
  const key = messageKeyOf(profile)
  return profile[key]?.join('\n') === sampleLines().join('\n') ? omit(profile, key) : profile
}
