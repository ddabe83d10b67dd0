import { parseDotArt } from './dot-art'
import { ascii } from './sheets/ascii'

let glyphs: Map<string, readonly number[]> | undefined

/** Seven rows, top first, bit 4 the leftmost dot. The same array on every call. */
export function fontGlyph(char: string): readonly number[] | undefined {
  return (glyphs ??= parseDotArt(ascii, 'ascii')).get(char)
}

/** Every character the font has, in sheet order. */
export function fontCharacters(): string[] {
  return [...(glyphs ??= parseDotArt(ascii, 'ascii')).keys()]
}
