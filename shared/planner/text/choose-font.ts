import { fontGlyph } from '../../display/font/font'
import type { UserGlyph } from '../../display/glyph'
import { msg, type Message } from '../../support/messages/message'
import type { Profile } from '../../profile/profile'
import { lowest, unique } from '../../support/collections'
import type { PlanBuilder } from '../builder'
import { fontHas } from './encoder'
import { temporaryFonts, storedFont, storedFonts, type Font, type Selectable } from './fonts'
import type { TextLine } from './lines'

export interface FontRequest {
  readonly profile: Profile
  readonly glyphs: readonly UserGlyph[]
  readonly lines: readonly TextLine[]
  /** The lines that the display shows by itself at power-on. */
  readonly atPowerOn: readonly TextLine[]
  readonly selectable: Selectable
}

export interface FontChoice {
  readonly font: Font
  readonly whyMissing: (char: string) => Message
}

function charsOf(lines: readonly TextLine[]): string[] {
  return unique(lines.flatMap((line) => line.chars))
}

function explainMissing(plan: PlanBuilder, candidates: readonly Font[], char: string): Message {
  if (candidates.some((font) => fontHas(font, char))) return msg('text.why.otherSet')
  const charset = storedFonts(plan.dialect.model).find((font) => fontHas(font, char))?.charset
  if (charset) return msg('text.why.storedSet', { charset })
  return msg(fontGlyph(char) ? 'text.why.notBuiltIn' : 'text.why.script', plan.target)
}

/** Stored text is shown in the stored set, so it is encoded for one. Other text may use whatever can be selected. */
function candidateFonts(plan: PlanBuilder, { profile, lines, selectable }: FontRequest): Font[] {
  const { model } = plan.dialect
  const wanted = profile.settings?.charset
  const settable = plan.can.charset.by !== 'nothing'
  if (settable && wanted) return [storedFont(model, wanted)]
  const isStored = lines.some(({ place }) => place.section === 'welcome' || place.section === 'layer')
  return settable && isStored
    ? storedFonts(model, plan.context.charset)
    : temporaryFonts(model, selectable, plan.context.charset)
}

/** Picks the first font that shows all the text, or else the one that lacks the least. */
export function chooseFont(plan: PlanBuilder, request: FontRequest): FontChoice {
  const { profile, glyphs, lines, atPowerOn } = request
  const candidates = candidateFonts(plan, request)
  const isGlyph = (char: string): boolean => glyphs.some((glyph) => glyph.char === char)
  const builtIn = charsOf(lines).filter((char) => !isGlyph(char))
  const lacking = (font: Font): number => builtIn.filter((char) => !fontHas(font, char)).length

  const powerOnChars = charsOf(atPowerOn)
  const needsUserSet = (font: Font): boolean =>
    powerOnChars.some(
      (char) => isGlyph(char) || (profile.missing === 'draw' && !fontHas(font, char) && fontGlyph(char)),
    )
  const workable = candidates.filter((font) => font.charset === 'user' || !needsUserSet(font))
  if (workable.length === 0)
    plan.refuse('needs-user-set', msg('text.needsUserSet', { charset: profile.settings?.charset ?? '' }))

  const font = lowest(workable, lacking) ?? storedFont(plan.dialect.model, 'user')
  return { font, whyMissing: (char) => explainMissing(plan, candidates, char) }
}
