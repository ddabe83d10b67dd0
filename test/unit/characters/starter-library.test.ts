import { describe, expect, it } from 'vitest'
import { fontGlyph } from '../../../shared/display/font/font'
import { starterLibrary } from '../../../shared/characters/starter-library'

describe('starterLibrary', () => {
  it('gives every glyph its own code point and its own shape', () => {
    for (const { char } of starterLibrary) expect([...char]).toHaveLength(1)
    expect(new Set(starterLibrary.map(({ char }) => char)).size).toBe(starterLibrary.length)
    expect(new Set(starterLibrary.map(({ rows }) => String(rows))).size).toBe(starterLibrary.length)
  })

  it('reuses the shapes the font has', () => {
    for (const { char, rows } of starterLibrary) expect(rows, char).toBe(fontGlyph(char) ?? rows)
  })

  it('has a bar for every height and width', () => {
    const rowsOf = (char: string) => starterLibrary.find((glyph) => glyph.char === char)?.rows
    expect([...'▁▂▃▄▅▆█'].map((char) => rowsOf(char)?.filter(Boolean).length)).toEqual([1, 2, 3, 4, 5, 6, 7])
    expect([...'▏▎▌▊█'].map((char) => rowsOf(char)?.[0])).toEqual([16, 24, 28, 30, 31])
  })
})
