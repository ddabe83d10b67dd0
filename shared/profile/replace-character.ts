import { toCells } from '../display/text/normalise'
import type { PlaceholderValues } from '../display/text/placeholders'
import { placeholdersOf, type Profile } from './profile'

/** In one pass and longest first, so that a word is replaced before any of its letters. */
function replaceAll(text: string, replacements: ReadonlyMap<string, string>): string {
  const originals = [...replacements.keys()].sort((a, b) => b.length - a.length)
  const pattern = originals.map((original) => original.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|')
  const composed = toCells(text).join('')
  const replaced = composed.replace(new RegExp(pattern, 'gu'), (found) => replacements.get(found) ?? found)
  return replaced === composed ? text : replaced
}

/** Replaces characters and words in all of a profile's text and in its placeholders' values, however they were composed. */
export function replaceInTexts(
  profile: Profile,
  values: PlaceholderValues,
  replacements: ReadonlyMap<string, string>,
): { profile: Profile; values: PlaceholderValues } {
  // A placeholder's name is never shown, and must go on matching its column.
  const placeholders = placeholdersOf(profile).map((name) => toCells(`{${name}}`).join(''))
  const inTemplates = new Map([...replacements, ...placeholders.map((kept) => [kept, kept] as const)])
  const mend = (text: string): string => replaceAll(text, inTemplates)
  const { welcome, screen, layers, marquee } = profile
  return {
    profile: {
      ...profile,
      welcome: welcome?.map(mend),
      screen: screen?.map(mend),
      layers: layers?.map((lines) => lines && lines.map(mend)),
      marquee: marquee && { ...marquee, text: mend(marquee.text) },
    },
    values: Object.fromEntries(
      Object.entries(values).map(([name, value]) => [name, replaceAll(value, replacements)]),
    ),
  }
}
