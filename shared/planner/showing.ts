import { fontGlyph } from '../display/font/font'
import { toCells } from '../display/text/normalise'
import { fillPlaceholders, type PlaceholderValues } from '../display/text/placeholders'
import { replacementsFor } from '../display/text/replacements'
import { capabilitiesOf } from '../models/capabilities'
import { dialectOf } from '../models/dialect'
import { newProfile, textsOf, type Profile } from '../profile/profile'

/** A profile of this text alone, with just the user characters that it uses. */
function withOnly(
  profile: Profile,
  text: Pick<Profile, 'screen' | 'marquee'>,
  values: PlaceholderValues,
): Profile {
  const { model, commandSet, align, missing, quirks, glyphs = [] } = profile
  const shown = { ...newProfile(model, commandSet), ...text, align, missing, quirks }
  const typed = textsOf(shown).flatMap((line) => toCells(fillPlaceholders(line, values).text))
  // A user character may stand in for one that has no shape, as ♥ does for an emoji.
  const chars = typed.flatMap((char) => [char, ...(fontGlyph(char) ? [] : replacementsFor(char))])
  const used = glyphs.filter(({ char }) => toCells(char ?? '').some((cell) => chars.includes(cell)))
  return { ...shown, glyphs: used }
}

/** What `show` sends of a profile: its message. */
export function forShowing(profile: Profile, values: PlaceholderValues): Profile {
  return withOnly(profile, { screen: profile.screen ?? profile.welcome ?? [''] }, values)
}

/** Whether the display stores no greeting, and the profile has nothing else: writing it would only show it. */
export function isOnlyShown(profile: Profile): boolean {
  const {
    welcome,
    glyphs = [],
    deleteGlyphs = [],
    layers = [],
    animation,
    marquee,
    blinkMs,
    settings,
  } = profile
  const others = [
    welcome,
    ...glyphs,
    ...layers,
    animation,
    marquee,
    blinkMs,
    ...Object.values(settings ?? {}),
  ]
  const storesGreeting = capabilitiesOf(dialectOf(profile)).welcome !== 'none'
  return !storesGreeting && deleteGlyphs.length === 0 && !others.some(Boolean)
}

/** What a start-up script sends of a profile: its greeting, its scrolling text and its brightness. */
export function forStartup(profile: Profile, values: PlaceholderValues): Profile {
  const { welcome, screen, marquee, settings } = profile
  const greeting = withOnly(profile, { screen: welcome ?? screen, marquee }, values)
  return { ...greeting, settings: { brightness: settings?.brightness } }
}
