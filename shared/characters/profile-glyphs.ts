import { msg } from '../support/messages/message'
import { capabilitiesOf } from '../models/capabilities'
import { dialectOf } from '../models/dialect'
import { freeGlyphCodes } from '../planner/text/free-codes'
import { toProfileGlyph, toUserGlyph, type Profile, type ProfileGlyph } from '../profile/profile'
import { unique } from '../support/collections'
import { Refusal } from '../support/errors'
import { toArt, withHeight, type Glyph, type UserGlyph } from '../display/glyph'
import { nameOf, unusedNames } from './glyph-names'
import type { Workpiece } from './workpiece'

/** A shape to add, and the code and name that it would like. */
export type NewGlyph = Pick<UserGlyph, 'dots'> & Partial<UserGlyph>

function fitted(profile: Profile, dots: Glyph): Glyph {
  return withHeight(dots, dialectOf(profile).model.glyphHeight)
}

/** A code that is defined is no longer to be deleted, and an empty list is left out. */
function withGlyphs(profile: Profile, glyphs: ProfileGlyph[], deletions = profile.deleteGlyphs): Profile {
  const deleteGlyphs = unique(deletions ?? []).filter((code) => !glyphs.some((glyph) => glyph.code === code))
  return {
    ...profile,
    glyphs: glyphs.length > 0 ? glyphs : undefined,
    deleteGlyphs: deleteGlyphs.length > 0 ? deleteGlyphs : undefined,
  }
}

/** The codes that hide nothing that the text needs, best first. */
export function freeCodes({ profile, plan }: Workpiece): number[] {
  const defined = [...(profile.glyphs ?? []), ...plan.glyphs].map(({ code }) => code)
  const { glyphCodes, glyphLimit } = capabilitiesOf(dialectOf(profile))
  const room = glyphLimit - glyphCodes.filter((code) => defined.includes(code)).length
  return freeGlyphCodes(glyphCodes, [...defined, ...(plan.needed?.keys() ?? [])]).slice(0, Math.max(room, 0))
}

function take<T>(pool: T[], wish: T | undefined): T | undefined {
  return pool.splice(Math.max(wish === undefined ? 0 : pool.indexOf(wish), 0), 1)[0]
}

function roomFor(work: Workpiece, needed: number): number[] {
  const codes = freeCodes(work)
  if (needed > codes.length) throw new Refusal(msg('characters.noRoom', { needed, free: codes.length }))
  return codes
}

/** Hands out names: the one wished for unless it is taken, or else an unused one. */
function namer(work: Workpiece): (wish?: string) => string | undefined {
  const taken = new Set((work.profile.glyphs ?? []).map(nameOf))
  const spare = unusedNames(work)
  return (wish) => {
    const name = [wish, ...spare].find((candidate) => candidate && !taken.has(candidate))
    taken.add(name)
    return name
  }
}

/** Appends all the shapes or none. Each gets the code and name that it asks for if they are free, or else others. */
export function addGlyphs(work: Workpiece, shapes: readonly NewGlyph[]): Profile {
  const { profile } = work
  const codes = roomFor(work, shapes.length)
  const name = namer(work)
  const added = shapes.map(({ code, char, dots }) =>
    toProfileGlyph({ code: take(codes, code) ?? 0, char: name(char), dots: fitted(profile, dots) }),
  )
  return withGlyphs(profile, [...(profile.glyphs ?? []), ...added])
}

/** Puts glyphs at their own codes. One that is there already takes the new shape and keeps its name. */
export function mergeGlyphs(work: Workpiece, incoming: readonly UserGlyph[]): Profile {
  const glyphs = [...(work.profile.glyphs ?? [])]
  const name = namer(work)
  for (const { code, char, dots } of incoming) {
    const index = glyphs.findIndex((glyph) => glyph.code === code)
    const glyph = toProfileGlyph({ code, char: glyphs[index]?.char ?? name(char), dots })
    glyphs[index < 0 ? glyphs.length : index] = glyph
  }
  return withGlyphs(work.profile, glyphs)
}

export function reshapeGlyph(profile: Profile, index: number, dots: Glyph): Profile {
  const rows = toArt(fitted(profile, dots))
  return {
    ...profile,
    glyphs: profile.glyphs?.map((glyph, at) => (at === index ? { ...glyph, rows } : glyph)),
  }
}

/** A glyph that has the code already takes the other's place. */
export function moveGlyph(profile: Profile, index: number, code: number): Profile {
  const { glyphs = [] } = profile
  const from = glyphs[index]?.code ?? code
  const moved = glyphs.map((glyph, at) => {
    if (at === index) return { ...glyph, code }
    return glyph.code === code ? { ...glyph, code: from } : glyph
  })
  return withGlyphs(profile, moved)
}

export function removeGlyph(profile: Profile, index: number): Profile {
  return withGlyphs(
    profile,
    (profile.glyphs ?? []).filter((_, at) => at !== index),
  )
}

/** Whether the next write deletes whatever the display has at this code. */
export function withDeletion(profile: Profile, code: number, deleted: boolean): Profile {
  const others = (profile.deleteGlyphs ?? []).filter((other) => other !== code)
  return withGlyphs(profile, profile.glyphs ?? [], deleted ? [...others, code] : others)
}

/** After a change of display: moves glyphs from codes that it lacks, and drops the rows that it lacks. */
export function fitToDisplay(work: Workpiece): Profile {
  const { profile } = work
  const available = capabilitiesOf(dialectOf(profile)).glyphCodes
  const own = (profile.glyphs ?? []).map(toUserGlyph)
  const misplaced = own.filter(
    (glyph) => !available.includes(glyph.code) || own.find(({ code }) => code === glyph.code) !== glyph,
  )
  const codes = roomFor(work, misplaced.length)
  const glyphs = own.map((glyph) =>
    toProfileGlyph({
      ...glyph,
      code: codes[misplaced.indexOf(glyph)] ?? glyph.code,
      dots: fitted(profile, glyph.dots),
    }),
  )
  return withGlyphs(
    profile,
    glyphs,
    (profile.deleteGlyphs ?? []).filter((code) => available.includes(code)),
  )
}
