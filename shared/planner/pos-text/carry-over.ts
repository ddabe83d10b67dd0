import { fontGlyph } from '../../display/font/font'
import type { UserGlyph } from '../../display/glyph'
import { characterAt } from '../../display/text/charsets'
import type { Model } from '../../models/model'
import type { WholeFont } from '../text/fonts'
import { changesBetween, isFromFont, isLineDrawing } from './changes'

/**
 * The characters to load at their own codes, so that text for the `former` set reads the same in the user set.
 * Someone's own drawing is never overwritten for this. A letter that is remembered to be there already is
 * loaded all the same, since this may be another display.
 */
export function lettersToCarry(former: WholeFont, user: WholeFont): UserGlyph[] {
  const drawings = (user.overlay ?? []).filter((glyph) => !isFromFont(glyph)).map(({ code }) => code)
  const changes = [user, { ...user, overlay: [] }].flatMap((font) => changesBetween(former, font))
  return [...new Map(changes.map(({ code, before }) => [code, before]))].flatMap(([code, before]) => {
    const { char = '' } = before
    const dots = fontGlyph(char)
    return dots && !isLineDrawing(before) && !drawings.includes(code) ? [{ code, char, dots }] : []
  })
}

/** Those of a display's stored characters that were carried over from one of its sets. */
export function carriedAmong(model: Model, stored: readonly UserGlyph[]): UserGlyph[] {
  const sets = Object.values(model.charsets)
  return stored.filter(
    (glyph) => isFromFont(glyph) && sets.some((set) => characterAt(set, glyph.code) === glyph.char),
  )
}
