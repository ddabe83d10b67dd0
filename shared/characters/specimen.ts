import { ascii } from '../display/text/ascii'
import type { Frame } from '../emulator/frame'
import { capabilitiesOf } from '../models/capabilities'
import { dialectOf, type Target } from '../models/dialect'
import { forPreview, rehearse } from '../planner/preview'
import { freeGlyphCodes } from '../planner/text/free-codes'
import { newProfile, toProfileGlyph } from '../profile/profile'
import { withHeight, type Glyph } from '../display/glyph'

const STAND_IN = '①'
/** Capitals, small letters and digits to compare with; then the shape side by side, as in a border or a bar. */
const LINES = [
  `Ag${STAND_IN}12   Total 4.50 ${STAND_IN}`,
  `${STAND_IN.repeat(4)} Thank you! ${STAND_IN.repeat(4)}`,
]

/** A shape among ordinary text, as its planned bytes draw it. Storing is rehearsed, since showing may not upload. */
export function specimenFrame({ model, commandSet, quirks }: Target, dots: Glyph): Frame {
  const dialect = dialectOf({ model, commandSet })
  const textCodes = ascii(LINES.join(''))
  const [code = 0] = freeGlyphCodes(capabilitiesOf(dialect).glyphCodes, textCodes)
  const glyph = toProfileGlyph({ code, char: STAND_IN, dots: withHeight(dots, dialect.model.glyphHeight) })
  const profile = forPreview({ ...newProfile(model, commandSet), quirks, screen: LINES, glyphs: [glyph] })
  return rehearse({ kind: 'store', profile }).frame()
}
