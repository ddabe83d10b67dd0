import { capabilitiesOf } from '../models/capabilities'
import { dialectToWrite } from '../models/command-set-change'
import { dialectOf, inOtherSet } from '../models/dialect'
import type { Feature } from '../models/features'
import { omit } from '../support/collections'
import type { Profile, ProfileSettings } from './profile'

/** The features that only a serial or CDC connection can write. */
export const SERIAL_ONLY = ['welcome', 'layers', 'animation', 'marquee', 'blinkMs', 'baud', 'parity'] as const

const SETTING_FEATURES = [
  'baud',
  'parity',
  'charset',
  'commandSet',
  'brightness',
  'cursor',
  'displayMode',
  'usbMode',
] as const

function isSetting(feature: Feature): feature is (typeof SETTING_FEATURES)[number] {
  return SETTING_FEATURES.some((setting) => setting === feature)
}

/** Where a profile asks for the feature. */
export function profileKeyOf(feature: Feature): string {
  return isSetting(feature) ? `settings.${feature}` : feature
}

/** `undefined` leaves a setting untouched on the display. */
export function withSettings(profile: Profile, change: ProfileSettings): Profile {
  const kept = Object.entries({ ...profile.settings, ...change }).filter(([, value]) => value !== undefined)
  return { ...profile, settings: kept.length > 0 ? Object.fromEntries(kept) : undefined }
}

export function withoutFeature(profile: Profile, feature: Feature): Profile {
  if (feature === 'welcome' && !profile.screen)
    return { ...omit(profile, 'welcome'), screen: profile.welcome }
  return isSetting(feature) ? withSettings(profile, { [feature]: undefined }) : omit(profile, feature)
}

/** Where the profile's message lives: it is stored where the display can do that, and otherwise shown until power-off. */
export function messageKeyOf(profile: Profile): 'welcome' | 'screen' {
  if (profile.welcome) return 'welcome'
  return profile.screen || capabilitiesOf(dialectToWrite(profile)).welcome === 'none' ? 'screen' : 'welcome'
}

/** Carries a profile over to another display. Nothing is dropped: what the display lacks shows up as a problem. */
export function retarget(profile: Profile, model: string, commandSet?: string): Profile {
  const can = capabilitiesOf(dialectOf({ model, commandSet }))
  const { welcome, screen, animation } = profile
  const message =
    can.welcome === 'none'
      ? { welcome: undefined, screen: welcome ?? screen }
      : { welcome: welcome ?? screen, screen: undefined }
  return {
    ...profile,
    ...(welcome && screen ? {} : message),
    model,
    commandSet,
    quirks: model === profile.model ? inOtherSet(profile, commandSet).quirks : undefined,
    animation: animation && {
      layers: animation.layers,
      effect: can.animation === 'effect' ? animation.effect : undefined,
      periodMs: can.animation === 'period' ? animation.periodMs : undefined,
    },
  }
}
