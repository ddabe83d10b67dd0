import { fontGlyph } from '../../display/font/font'
import type { UserGlyph } from '../../display/glyph'
import { CHARSETS, charsetName, type Charset } from '../../display/text/charsets'
import { replacementsFor } from '../../display/text/replacements'
import { capabilitiesOf } from '../../models/capabilities'
import { adviseCommandSet } from '../../models/command-set-change'
import { dialectOf } from '../../models/dialect'
import type { MissingRule } from '../../profile/profile'
import { lowest } from '../../support/collections'
import { msg, optionHint, type Message } from '../../support/messages/message'
import type { PlanBuilder } from '../builder'
import { isInDoubt } from './doubts'
import { fontHas, fontOfSet, restingFont, temporaryFonts, type Font, type Selectable } from './fonts'
import type { TextLine } from './lines'

export interface FontRequest {
  readonly lines: readonly TextLine[]
  /** The profile's own user characters. */
  readonly glyphs: readonly UserGlyph[]
  readonly missing: MissingRule
}

export interface FontChoice {
  readonly font: Font
  /** Why a character that the font lacks is out of reach. */
  readonly whyMissing: (char: string) => Message
}

/** The characters that the profile has no user character for. */
export function charsToFind({ lines, glyphs }: Pick<FontRequest, 'lines' | 'glyphs'>): string[] {
  const chars = new Set<string>()
  for (const line of lines) for (const char of line.chars) chars.add(char)
  return [...chars].filter((char) => !glyphs.some((glyph) => glyph.char === char))
}

export function lackedBy(font: Font, chars: readonly string[]): string[] {
  return chars.filter((char) => !fontHas(font, char))
}

/** How many characters a font lacks. Among equals, the one with stand-ins for more of them is better. */
function shortfallOf(font: Font, chars: readonly string[]): number {
  const lacked = lackedBy(font, chars)
  const hasStandIn = (char: string): boolean =>
    replacementsFor(char).some((text) => lackedBy(font, [...text]).length === 0)
  return lacked.length - lacked.filter(hasStandIn).length / (lacked.length + 1)
}

/** Less than any difference in shortfall, so it only decides among equals. */
const DOUBT_COST = 1e-6

function closestShape(char: string): string | undefined {
  return fontGlyph(char) ? char : replacementsFor(char).find(fontGlyph)
}

/** Whether a character that the font lacks may be drawn. One on a withheld code page needs no permission. */
export function mayDraw({ can }: PlanBuilder, missing: MissingRule, char: string): boolean {
  const isWithheld = can.withheldPages.some((page) => fontHas({ national: 'usa', page }, char))
  return can.glyphCodes.length > 0 && (missing === 'draw' || isWithheld)
}

/** Whether a user character is made for one that `font` lacks: of its own shape, or else of the closest that has one. */
export function willBeDrawn(plan: PlanBuilder, missing: MissingRule, font: Font, char: string): boolean {
  if (!mayDraw(plan, missing, char)) return false
  const shape = closestShape(char)
  return shape !== undefined && !fontHas(font, shape)
}

function setThatHas({ dialect: { model } }: PlanBuilder, char: string): Charset | undefined {
  return CHARSETS.find((charset) => charset in model.charsets && fontHas(fontOfSet(model, charset), char))
}

export function explainMissing(plan: PlanBuilder, candidates: readonly Font[], char: string): Message {
  if (candidates.some((font) => fontHas(font, char))) return msg('text.why.otherSet')
  const charset = setThatHas(plan, char)
  if (charset)
    return msg(plan.can.charset.by === 'nothing' ? 'text.why.fixedSet' : 'text.why.storedSet', {
      charset: charsetName(charset),
      id: optionHint(charset),
      option: optionHint('--charset'),
    })
  return msg(closestShape(char) ? 'text.why.notBuiltIn' : 'text.why.script', plan.target)
}

/** Where the stored set cannot be changed, another command set may still select the character. */
function whyNotInThisSet(
  { can, dialect }: PlanBuilder,
  { lines, inForce }: TemporaryRequest,
  char: string,
): Message | undefined {
  if (can.charset.by !== 'nothing') return undefined
  const { model, set } = dialect
  const able = model.commandSets.filter(({ id }) => {
    const selectable = capabilitiesOf(dialectOf({ model: model.id, commandSet: id }))
    const holds = ({ place }: TextLine): boolean =>
      (place.layer ?? 0) <= selectable.layers && (place.section !== 'marquee' || selectable.marqueeLength > 0)
    return (
      id !== set.id &&
      lines.every(holds) &&
      temporaryFonts(model, selectable, inForce).some((font) => fontHas(font, char))
    )
  })
  const advice = adviseCommandSet(dialect, able)
  return advice && msg('commandSet.lacksCharacter', { model: model.name, set: set.name, advice })
}

/** A page that no command selects is still there for whoever knows that the display has it stored. */
function hintAtStoredSet(plan: PlanBuilder, candidates: readonly Font[], lacked: readonly string[]): void {
  const char = lacked.find((one) => setThatHas(plan, one) && !candidates.some((font) => fontHas(font, one)))
  const charset = char && setThatHas(plan, char)
  if (charset)
    plan.warn(
      'unknown-set',
      msg('warn.setMayHave', { char, charset: charsetName(charset), option: optionHint('--charset') }),
    )
}

export interface TemporaryRequest extends FontRequest {
  readonly selectable: Selectable
  /** The stored set while the text is shown, if it is known. */
  readonly inForce?: Charset
  /** The user characters that the display shows whenever they are switched on. */
  readonly loaded: readonly UserGlyph[]
  /** They cannot be off for this text. */
  readonly isAlwaysOn: boolean
}

/** For text that lasts until power-off: the first font that shows it all, or else the one that lacks the least. */
export function chooseTemporaryFont(plan: PlanBuilder, request: TemporaryRequest): FontChoice {
  const { model } = plan.dialect
  const { selectable, inForce, loaded, isAlwaysOn, missing } = request
  const chars = charsToFind(request)
  const best = (fonts: readonly Font[]): Font =>
    lowest(fonts, (font) => shortfallOf(font, chars) + (isInDoubt(plan, font, chars) ? DOUBT_COST : 0)) ??
    model.factoryRepertoire

  // Most profiles have no such text, and a rollout plans thousands.
  const candidates = chars.length > 0 ? temporaryFonts(model, selectable, inForce) : []
  const builtIn = best(candidates)
  const lacked = lackedBy(builtIn, chars)
  const needsGlyphs = lacked.some(
    (char) => willBeDrawn(plan, missing, builtIn, char) || loaded.some((glyph) => glyph.char === char),
  )
  if (!restingFont(model, inForce)) hintAtStoredSet(plan, candidates, lacked)
  return {
    font:
      isAlwaysOn || needsGlyphs ? best(candidates.map((font) => ({ ...font, overlay: loaded }))) : builtIn,
    whyMissing: (char) =>
      (candidates.some((font) => fontHas(font, char)) ? undefined : whyNotInThisSet(plan, request, char)) ??
      explainMissing(plan, candidates, char),
  }
}
