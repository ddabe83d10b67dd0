import { expect, it, vi } from 'vitest'
import { parseDotArt } from '../../../shared/display/font/dot-art'
import { fontGlyph } from '../../../shared/display/font/font'

vi.mock('../../../shared/display/font/dot-art', { spy: true })

it('parses a sheet once, and only when a look-up needs it', () => {
  const parsed = () => vi.mocked(parseDotArt).mock.calls.map(([, name]) => name)
  fontGlyph('漢')
  expect(parsed()).toEqual([])
  for (const char of 'Total #1.') fontGlyph(char)
  expect(parsed()).toEqual(['ascii'])
  for (const char of 'Ждём') fontGlyph(char)
  expect(parsed()).toEqual(['ascii', 'cyrillic', 'latin'])
})
