import { capabilitiesOf } from '../models/capabilities'
import { dialectOf } from '../models/dialect'
import type { PlanContext } from '../planner/plan'
import { rehearseMessage } from '../planner/preview'
import { toUserGlyph } from '../profile/profile'
import { characterAt } from '../display/text/charsets'
import type { UserGlyph } from '../display/glyph'
import type { Workpiece } from './workpiece'

/** `stored` is a glyph that was written to the display earlier, and that the profile leaves alone. */
export const CODE_STATES = ['defined', 'drawn', 'stored', 'deleted', 'needed', 'free'] as const
export type CodeState = (typeof CODE_STATES)[number]

export interface MappedCode {
  readonly code: number
  readonly state: CodeState
  readonly glyph?: UserGlyph
  /** The built-in character that a glyph here hides. */
  readonly builtIn?: string
  /** The text needs the built-in character, and a glyph hides it. */
  readonly clashes: boolean
}

/** Every code that can hold a user character, as it will be once the profile is written. */
export function codeMap({ profile, values, plan }: Workpiece, context: PlanContext = {}): MappedCode[] {
  const { repertoire } = rehearseMessage(profile, values, context).ram
  const own = (profile.glyphs ?? []).map(toUserGlyph)
  return capabilitiesOf(dialectOf(profile)).glyphCodes.map((code) => {
    const among = (glyphs: readonly UserGlyph[] = []): UserGlyph | undefined =>
      glyphs.find((glyph) => glyph.code === code)
    const needed = plan.needed?.get(code)
    const entry = (state: CodeState, glyph?: UserGlyph): MappedCode => ({
      code,
      state,
      glyph,
      builtIn: needed ?? characterAt(repertoire, code),
      clashes: glyph !== undefined && needed !== undefined,
    })
    if (among(own)) return entry('defined', among(own))
    if (among(plan.glyphs)) return entry('drawn', among(plan.glyphs))
    if (profile.deleteGlyphs?.includes(code)) return entry('deleted')
    if (among(context.storedGlyphs)) return entry('stored', among(context.storedGlyphs))
    return entry(needed ? 'needed' : 'free')
  })
}
