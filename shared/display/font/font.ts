import { codePointLabel } from '../text/normalise'
import { aliases } from './aliases'
import { parseDotArt } from './dot-art'
import { ascii } from './sheets/ascii'
import { boxDrawing } from './sheets/box-drawing'
import { cyrillic } from './sheets/cyrillic'
import { greek } from './sheets/greek'
import { hebrew } from './sheets/hebrew'
import { katakana } from './sheets/katakana'
import { latin } from './sheets/latin'
import { symbols } from './sheets/symbols'
import { vietnamese } from './sheets/vietnamese'

interface Sheet {
  name: string
  art: string
  glyphs?: Map<string, readonly number[]>
}

const sheets: Sheet[] = [
  { name: 'ascii', art: ascii },
  { name: 'latin', art: latin },
  { name: 'cyrillic', art: cyrillic },
  { name: 'greek', art: greek },
  { name: 'hebrew', art: hebrew },
  { name: 'katakana', art: katakana },
  { name: 'boxDrawing', art: boxDrawing },
  { name: 'symbols', art: symbols },
  { name: 'vietnamese', art: vietnamese },
]

const found = new Map<string, readonly number[]>()

function glyphsOf(sheet: Sheet): Map<string, readonly number[]> {
  return (sheet.glyphs ??= parseDotArt(sheet.art, sheet.name))
}

function findDrawn(char: string): readonly number[] | undefined {
  if ([...char].length !== 1) return undefined
  const token = codePointLabel(char)
  for (const sheet of sheets) {
    // Searching the text first leaves the sheets of unused scripts unparsed.
    if (!sheet.glyphs && !sheet.art.includes(char) && !sheet.art.includes(token)) continue
    const rows = glyphsOf(sheet).get(char)
    if (rows) return rows
  }
  return undefined
}

/** Seven rows, top first, bit 4 the leftmost dot. The same array on every call. */
export function fontGlyph(char: string): readonly number[] | undefined {
  let rows = found.get(char)
  if (!rows) {
    rows = findDrawn(aliases.get(char) ?? char)
    if (rows) found.set(char, rows)
  }
  return rows
}

/** Every character the font has: the drawn ones in sheet order, then those that borrow a shape. */
export function fontCharacters(): string[] {
  return [...sheets.flatMap((sheet) => [...glyphsOf(sheet).keys()]), ...aliases.keys()]
}
