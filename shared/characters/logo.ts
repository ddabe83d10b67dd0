import { COLUMNS } from '../display/geometry'
import { messageKeyOf } from '../profile/edits'
import { toUserGlyph, type Profile } from '../profile/profile'
import { toCells } from '../display/text/normalise'
import { fillPlaceholders, type PlaceholderValues } from '../display/text/placeholders'
import { sameGlyph, type Glyph } from '../display/glyph'
import { addGlyphs } from './profile-glyphs'
import type { Workpiece } from './workpiece'
import { isBlank } from './transforms'

export const LOGO_PLACES = ['beside', 'instead', 'nowhere'] as const
export type LogoPlace = (typeof LOGO_PLACES)[number]

export interface Logo {
  /** With the glyphs that the logo needs. */
  readonly profile: Profile
  /** The text that shows it: one or two lines of the same length. */
  readonly lines: readonly string[]
}

function nameFor({ glyphs = [] }: Profile, shape: Glyph): string | undefined {
  if (isBlank(shape)) return ' '
  return glyphs.map(toUserGlyph).find(({ char, dots }) => char && sameGlyph(dots, shape))?.char
}

/** Blank cells become spaces, and cells that look the same, or like a glyph of the profile, share one code. */
export function addLogo(work: Workpiece, cells: readonly (readonly Glyph[])[]): Logo {
  const fresh = cells
    .flat()
    .filter((shape, index, all) => all.findIndex((other) => sameGlyph(other, shape)) === index)
    .filter((shape) => nameFor(work.profile, shape) === undefined)
  const profile = addGlyphs(
    work,
    fresh.map((dots) => ({ dots })),
  )
  return { profile, lines: cells.map((line) => line.map((shape) => nameFor(profile, shape)).join('')) }
}

function widthOf(text: string, values: PlaceholderValues): number {
  return toCells(fillPlaceholders(text, values).text).length
}

function marginFor(spareCells: number, { align = 'left' }: Profile): string {
  const share = { left: 0, centre: 0.5, right: 1 }[align]
  return ' '.repeat(Math.floor(Math.max(spareCells, 0) * share))
}

/** Does with spaces what the profile's alignment would do in this many cells. */
function indented(text: string, room: number, profile: Profile, values: PlaceholderValues): string {
  const ink = text.trim()
  if ((profile.align ?? 'left') === 'left' || ink === '') return text
  return marginFor(room - widthOf(ink, values), profile) + ink
}

/**
 * Puts a logo in the message. Alignment moves each line by itself and would tear a logo of two lines apart,
 * so for one of those it is turned into spaces, in the layers too.
 */
export function placeLogo({ profile, lines }: Logo, place: LogoPlace, values: PlaceholderValues): Profile {
  if (place === 'nowhere') return profile
  const key = messageKeyOf(profile)
  const [upper = '', lower = ''] = profile[key] ?? []
  const [top = '', bottom] = lines
  const join = (logo: string, text: string): string =>
    (place === 'beside' ? `${logo} ${text}` : logo).trimEnd()
  if (bottom === undefined) return { ...profile, [key]: [join(top, upper.trim()), lower] }

  const room = COLUMNS - widthOf(top, values) - 1
  const indent = (text: string, cells = COLUMNS): string => indented(text, cells, profile, values)
  const margin = place === 'beside' ? '' : marginFor(COLUMNS - widthOf(top, values), profile)
  const settled = (screen: string[]): string[] => screen.map((text) => indent(text))
  return {
    ...profile,
    align: undefined,
    screen: profile.screen && settled(profile.screen),
    layers: profile.layers?.map((screen) => screen && settled(screen)),
    [key]: [join(margin + top, indent(upper, room)), join(margin + bottom, indent(lower, room))],
  }
}

export function fitsBesideText(logo: Logo, values: PlaceholderValues): boolean {
  const placed = placeLogo(logo, 'beside', values)
  return (placed[messageKeyOf(placed)] ?? []).every((text) => widthOf(text, values) <= COLUMNS)
}
