import { fontGlyph } from '../display/font/font'
import { msg } from '../support/messages/message'
import { replaceInTexts } from '../profile/replace-character'
import { textsOf, type Profile } from '../profile/profile'
import { span } from '../support/collections'
import { Refusal } from '../support/errors'
import { isControl, toCells } from '../display/text/normalise'
import { fillPlaceholders, type PlaceholderValues } from '../display/text/placeholders'
import type { Workpiece } from './workpiece'

// A glyph's name is its `char`: what stands for it in text.

/** Circled numbers and letters, then geometric shapes: visible in any font, and more than any display has codes. */
const SPARE_NAMES = [...span(0x2460, 0x24ff), ...span(0x2776, 0x2793), ...span(0x25a0, 0x25ff)].map((code) =>
  String.fromCodePoint(code),
)

function cellsInTexts({ profile, values }: Workpiece): string[] {
  return textsOf(profile).flatMap((text) => toCells(fillPlaceholders(text, values).text))
}

/** The name as the planner matches it against text. */
export function nameOf({ char }: { readonly char?: string }): string | undefined {
  return toCells(char ?? '')[0]
}

export function countUses(work: Workpiece, name: string | undefined): number {
  return cellsInTexts(work).filter((cell) => cell === name).length
}

/** Names that mean nothing yet, to the profile or to a display. */
export function unusedNames(work: Workpiece): string[] {
  const used = new Set([...cellsInTexts(work), ...(work.profile.glyphs ?? []).map(nameOf)])
  return SPARE_NAMES.filter((name) => !used.has(name) && !fontGlyph(name))
}

function checkedName({ profile, plan }: Workpiece, index: number, typed: string): string {
  const [char, ...extra] = toCells(typed.trim())
  if (!char || extra.length > 0 || isControl(char) || '{}'.includes(char))
    throw new Refusal(msg('characters.name.notOne'))
  if (profile.glyphs?.some((glyph, other) => other !== index && nameOf(glyph) === char))
    throw new Refusal(msg('characters.name.taken', { char }))
  if ([...(plan.needed?.values() ?? [])].includes(char))
    throw new Refusal(msg('characters.name.inText', { char }))
  return char
}

/** The text follows the new name, so that it still shows the same. */
export function renameGlyph(
  work: Workpiece,
  index: number,
  typed: string,
): { profile: Profile; values: PlaceholderValues } {
  const char = checkedName(work, index, typed)
  const { glyphs = [] } = work.profile
  const old = nameOf(glyphs[index] ?? {})
  const profile = {
    ...work.profile,
    glyphs: glyphs.map((glyph, at) => (at === index ? { ...glyph, char } : glyph)),
  }
  return old ? replaceInTexts(profile, work.values, new Map([[old, char]])) : { profile, values: work.values }
}
