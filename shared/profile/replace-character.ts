import { toCells } from '../display/text/normalise'
import type { PlaceholderValues } from '../display/text/placeholders'
import type { Profile } from './profile'

/** Replaces a character in all of a profile's text and in its placeholders' values, however it was composed. */
export function replaceInTexts(
  profile: Profile,
  values: PlaceholderValues,
  char: string,
  replacement: string,
): { profile: Profile; values: PlaceholderValues } {
  const mend = (text: string): string => {
    const cells = toCells(text)
    return cells.includes(char) ? cells.map((cell) => (cell === char ? replacement : cell)).join('') : text
  }
  const { welcome, screen, layers, marquee } = profile
  return {
    profile: {
      ...profile,
      welcome: welcome?.map(mend),
      screen: screen?.map(mend),
      layers: layers?.map((lines) => lines && lines.map(mend)),
      marquee: marquee && { ...marquee, text: mend(marquee.text) },
    },
    values: Object.fromEntries(Object.entries(values).map(([name, value]) => [name, mend(value)])),
  }
}
