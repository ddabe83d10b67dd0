import { describe, expect, it } from 'vitest'
import { fromArt, toArt } from '../../../shared/display/glyph'
import { mirrored, shifted, upsideDown, withLine } from '../../../shared/characters/transforms'
import { LETTER_F } from '../../support/profiles'

const F = fromArt(LETTER_F)
const art = (glyph) => toArt(glyph).join(' ')

describe('transforms', () => {
  it('shifts round the edges', () => {
    expect(art(shifted(F, -1, 0))).toBe('##### ....# ....# ###.# ....# ....# ....#')
    expect(art(shifted(F, 0, -1))).toBe('#.... #.... ####. #.... #.... #.... #####')
    expect(shifted([...F, 1], 0, 1)).toEqual([1, ...F])
  })

  it('flips', () => {
    expect(art(mirrored(F))).toBe('##### ....# ....# .#### ....# ....# ....#')
    expect(art(upsideDown(F))).toBe('#.... #.... #.... ####. #.... #.... #####')
  })

  it('draws and erases every dot between two, even from outside the grid', () => {
    const diagonal = withLine([0, 0, 0, 0, 0, 0, 0], { column: 0, row: 0 }, { column: 6, row: 6 }, true)
    expect(art(diagonal)).toBe('#.... .#... ..#.. ...#. ....# ..... .....')
    const erased = withLine(F, { column: 0, row: 9 }, { column: 0, row: 3 }, false)
    expect(art(erased)).toBe('##### #.... #.... .###. ..... ..... .....')
  })
})
