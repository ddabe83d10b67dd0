import { SPACE } from '../../display/geometry'
import { fontGlyph } from '../../display/font/font'
import type { UserGlyph } from '../../display/glyph'
import { msg, optionHint, type Message } from '../../support/messages/message'
import type { MissingRule } from '../../profile/profile'
import { unique } from '../../support/collections'
import { hexByte } from '../../support/hex'
import { NATIONAL_CODES } from '../../display/text/national-sets'
import { codePointLabel } from '../../display/text/normalise'
import { isSameSign } from '../../display/text/replacements'
import { respell, type Respelling } from '../../display/text/respell'
import type { PlanBuilder } from '../builder'
import type { Selection } from '../pos-text/selector'
import { mayDraw, willBeDrawn } from './choose-font'
import { mayFindLetters, noteDoubts, surestCodes } from './doubts'
import { FIRST_PAGE_CODE, builtInCodes, fontHas, overlaid, type Font } from './fonts'
import { freeGlyphCodes, placeGlyphs } from './free-codes'
import { describePlace, type TextLine } from './lines'

/** Stands in a preview for a character that is refused. */
const UNKNOWN = '?'

export interface EncodingRules {
  readonly font: Font
  readonly glyphs: readonly UserGlyph[]
  readonly missing: MissingRule
  /** The user characters that the display has stored, which drawn ones avoid. */
  readonly stored?: readonly UserGlyph[]
  /** Codes that other text relies on. */
  readonly reserved?: readonly number[]
  /** Why a character that the font lacks is out of reach. */
  readonly whyMissing: (char: string) => Message
}

function remedyFor({ original, replacement, excess }: Respelling): Message {
  if (!replacement?.trim()) return msg('text.remedy.remove')
  if (excess > 0) return msg('text.remedy.shorten', { replacement, excess })
  const option = optionHint('missing: replace')
  return original.length > 1
    ? msg('text.remedy.transliterate', { word: original.join(''), replacement, option })
    : msg('text.remedy.replace', { replacement, option })
}

/** Turns all of a plan's text into codes for one font, dealing with missing characters by the profile's rule. */
export class TextEncoder {
  /** The characters to upload besides the profile's own: taken from our font, or stored already and relied on. */
  readonly drawn: UserGlyph[] = []
  /** The built-in characters that the text needs, by code. */
  readonly needed = new Map<number, string>()
  private readonly glyphCodes = new Map<string, number>()
  private readonly romCodes = new Map<string, number>()
  private readonly replaced = new Map<string, string>()
  private readonly cells = new Map<TextLine, readonly string[]>()

  constructor(
    private readonly plan: PlanBuilder,
    private readonly rules: EncodingRules,
    lines: readonly TextLine[],
  ) {
    for (const { char, code } of rules.glyphs) if (char) this.glyphCodes.set(char, code)
    for (const line of lines) this.cells.set(line, this.resolve(line))
    const chars = unique([' '].concat(...this.cells.values())).filter((char) => !this.glyphCodes.has(char))
    for (const char of chars) this.takeFromFont(char)
    this.draw(chars.filter((char) => !this.romCodes.has(char) && !this.glyphCodes.has(char)))
    noteDoubts(plan, rules.font, this.needed)
    if (this.replaced.size > 0) {
      plan.warn(
        'text',
        msg('warn.replaced', {
          pairs: [...this.replaced].map(([from, to]) => `${from} → ${to || '∅'}`).join(', '),
        }),
      )
    }
  }

  /** The set and page that the text depends on. Text that looks the same in all of them needs none. */
  get selection(): Selection {
    const { national, page } = this.rules.font
    const codes = [...this.romCodes.values()]
    return {
      national: codes.some((code) => NATIONAL_CODES.includes(code)) ? national : undefined,
      page: codes.some((code) => code >= FIRST_PAGE_CODE) ? page : undefined,
    }
  }

  get usesGlyphs(): boolean {
    return [...this.cells.values()].some((chars) => chars.some((char) => this.glyphCodes.has(char)))
  }

  codesOf(line: TextLine): number[] {
    return (this.cells.get(line) ?? []).map(
      (char) => this.glyphCodes.get(char) ?? this.romCodes.get(char) ?? SPACE,
    )
  }

  /** A built-in character that a stored one hides counts too: it is drawn at another code. */
  private shows(char: string): boolean {
    const { font } = this.rules
    return this.glyphCodes.has(char) || fontHas(font, char) || builtInCodes(font, char).length > 0
  }

  /** Under `draw`, whatever has a shape counts as shown, and the rest is replaced by the closest that has. */
  private resolve(line: TextLine): readonly string[] {
    const { missing } = this.rules
    const isUsable = (char: string): boolean =>
      this.shows(char) || (mayDraw(this.plan, missing, char) && fontGlyph(char) !== undefined)
    if (line.chars.every(isUsable)) return line.chars
    const cells = line.chars.map((char) => [isUsable(char) ? char : UNKNOWN])
    const refused = new Set<string>()
    for (const respelling of respell(line.chars, line.width, isUsable)) {
      const { start, original, replacement, excess } = respelling
      const text = original.join('')
      if (missing !== 'refuse' && replacement !== undefined && excess === 0) {
        if (!isSameSign(text, replacement)) this.replaced.set(text, replacement)
        cells.fill([], start, start + original.length)[start] = [...replacement]
      } else if (!refused.has(text)) {
        refused.add(text)
        this.refuse(line, respelling, unique(original.filter((char) => !isUsable(char))))
      }
    }
    return cells.flat()
  }

  private refuse({ place }: TextLine, respelling: Respelling, chars: readonly string[]): void {
    const { font, whyMissing } = this.rules
    const { start, original, replacement } = respelling
    const [char = ''] = chars
    const canDraw =
      this.rules.missing !== 'draw' && chars.some((one) => willBeDrawn(this.plan, 'draw', font, one))
    const why = whyMissing(char)
    const refusal = msg('text.missing', {
      where: describePlace(place),
      column: start + original.indexOf(char) + 1,
      char,
      code: codePointLabel(char),
      why,
      remedy: remedyFor(respelling),
      canDraw: String(canDraw),
      option: optionHint('missing: draw'),
    })
    const message = mayFindLetters(this.plan.dialect, chars)
      ? msg('pages.mayHave', { refusal, option: optionHint('poledisplay letters') })
      : refusal
    const unshown = { chars, original: original.join(''), replacement, canDraw }
    this.plan.refuse('text', message, { summary: why, place, unshown })
  }

  private takeFromFont(char: string): void {
    const { font, glyphs } = this.rules
    const codes = surestCodes(this.plan, font, char)
    if (codes.length === 0)
      return this.adopt(font.overlay?.filter((glyph) => glyph.char === char).slice(0, 1) ?? [])
    const clear = codes.find((code) => !glyphs.some((glyph) => glyph.code === code))
    const code = clear ?? codes[0] ?? SPACE
    this.romCodes.set(char, code)
    this.needed.set(code, char)
    if (clear === undefined) this.plan.warn('text', msg('warn.hidden', { char, code: hexByte(code) }))
  }

  private adopt(glyphs: readonly UserGlyph[]): void {
    this.drawn.push(...glyphs)
    for (const { char, code } of glyphs) if (char) this.glyphCodes.set(char, code)
  }

  private draw(chars: readonly string[]): void {
    if (chars.length === 0) return
    const { can } = this.plan
    const { font, glyphs, stored = [], reserved = [] } = this.rules
    const unused = freeGlyphCodes(can.glyphCodes, [
      ...this.romCodes.values(),
      ...[...glyphs, ...this.drawn].map(({ code }) => code),
      ...reserved,
    ])
    const free = unused.slice(0, Math.max(can.glyphLimit - glyphs.length - this.drawn.length, 0))
    const shapes = chars.map((char) => ({ char, dots: fontGlyph(char) ?? [] }))
    const occupied = overlaid(can.glyphsKept === 'until-power-off' ? [] : stored, font.overlay ?? [])
    this.adopt(placeGlyphs(shapes, free, occupied))
    if (chars.length > free.length) {
      const params = {
        ...this.plan.target,
        needed: chars.length,
        free: free.length,
        chars: chars.filter((char) => !this.glyphCodes.has(char)).join(' '),
      }
      this.plan.refuse('out-of-codes', msg('text.outOfCodes', params))
    }
  }
}
