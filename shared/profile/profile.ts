import type * as z from 'zod'
import { fromArt, toArt, type UserGlyph } from '../display/glyph'
import { unique } from '../support/collections'
import { placeholdersIn } from '../display/text/placeholders'
import {
  PROFILE_FORMAT,
  PROFILE_VERSION,
  type ALIGNMENTS,
  type MISSING_RULES,
  type USB_MODES,
} from './constants'
import type { profileSchema } from './schema'

export * from './constants'

/** What the user wants on a display. Whatever it leaves out stays untouched. */
export type Profile = z.infer<typeof profileSchema>
export type ProfileSettings = NonNullable<Profile['settings']>
export type ProfileGlyph = NonNullable<Profile['glyphs']>[number]
export type Alignment = (typeof ALIGNMENTS)[number]
export type MissingRule = (typeof MISSING_RULES)[number]
export type UsbMode = (typeof USB_MODES)[number]

export function newProfile(model: string, commandSet?: string): Profile {
  return { format: PROFILE_FORMAT, version: PROFILE_VERSION, model, commandSet }
}

export function toUserGlyph({ code, char, rows }: ProfileGlyph): UserGlyph {
  return { code, char, dots: fromArt(rows) }
}

export function toProfileGlyph({ code, char, dots }: UserGlyph): ProfileGlyph {
  return { code, char, rows: toArt(dots) }
}

export function textsOf({ welcome, screen, layers, marquee }: Profile): string[] {
  return [welcome, screen, ...(layers ?? []), marquee && [marquee.text]].flatMap((lines) => lines ?? [])
}

export function placeholdersOf(profile: Profile): string[] {
  return unique(textsOf(profile).flatMap(placeholdersIn))
}

export function serialiseProfile(profile: Profile): string {
  return `${JSON.stringify(profile, null, 2)}\n`
}
