import { SPACE } from '../../display/geometry'
import { fontGlyph } from '../../display/font/font'
import type { UserGlyph } from '../../display/glyph'
import { msg, type Message } from '../../support/messages/message'
import type { MissingRule } from '../../profile/profile'
import { unique } from '../../support/collections'
import { hexByte } from '../../support/hex'
import { NATIONAL_CODES } from '../../display/text/national-sets'
import { codePointLabel } from '../../display/text/normalise'
import { replacementsFor } from '../../display/text/replacements'
import type { PlanBuilder } from '../builder'
import type { Selection } from '../till/selector'
import { FIRST_PAGE_CODE, builtInCodes, fontHas, overlaid, visibleCodes, type Font } from './fonts'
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

/** Turns all of a plan's text into codes for one font, dealing with missing characters by the profile's rule. */
export class TextEncoder {
  /** The characters to upload besides the profile's own: taken from our font, or stored already and relied on. */
  readonly drawn: UserGlyph[] = []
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
    const chars = unique([' ', ...[...this.cells.values()].flat()]).filter(
      (char) => !this.glyphCodes.has(char),
    )
    for (const char of chars) this.takeFromFont(char)
    this.draw(chars.filter((char) => !this.romCodes.has(char) && !this.glyphCodes.has(char)))
    if (this.replaced.size > 0) {
      plan.warn(
        'text',
        msg('warn.replaced', { pairs: [...this.replaced].map(([from, to]) => `${from} → ${to}`).join(', ') }),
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

  /** The built-in characters that the text needs, by code. */
  get needed(): ReadonlyMap<number, string> {
    return new Map([...this.romCodes].map(([char, code]) => [code, char]))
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

  private resolve(line: TextLine): string[] {
    let room = line.width - line.chars.length
    return line.chars.flatMap((char, index) => {
      const canDraw =
        !this.shows(char) && this.plan.can.glyphCodes.length > 0 && fontGlyph(char) !== undefined
      if (this.shows(char) || (canDraw && this.rules.missing === 'draw')) return char

      const showable = replacementsFor(char).filter((text) => [...text].every((part) => this.shows(part)))
      const replacement = showable.find((text) => text.length - 1 <= room)
      if (replacement !== undefined && this.rules.missing === 'replace') {
        room -= replacement.length - 1
        this.replaced.set(char, replacement)
        return [...replacement]
      }
      if (line.chars.indexOf(char) === index || this.rules.missing === 'replace')
        this.refuse(line, index, replacement, canDraw)
      return UNKNOWN
    })
  }

  private refuse(
    { place, chars }: TextLine,
    index: number,
    replacement: string | undefined,
    canDraw: boolean,
  ): void {
    const char = chars[index] ?? ''
    const remedy = msg(replacement === undefined ? 'text.remedy.remove' : 'text.remedy.replace', {
      replacement: replacement ?? '',
      canDraw: String(canDraw),
    })
    const where = describePlace(place)
    const summary = msg('text.missing', {
      where,
      column: index + 1,
      char,
      code: codePointLabel(char),
      why: this.rules.whyMissing(char),
    })
    this.plan.refuse('text', msg('text.withRemedy', { summary, remedy }), {
      summary,
      place,
      char,
      replacement,
      canDraw,
    })
  }

  private takeFromFont(char: string): void {
    const { font, glyphs } = this.rules
    const codes = visibleCodes(font, char)
    if (codes.length === 0)
      return this.adopt(font.overlay?.filter((glyph) => glyph.char === char).slice(0, 1) ?? [])
    const clear = codes.find((code) => !glyphs.some((glyph) => glyph.code === code))
    const code = clear ?? codes[0] ?? SPACE
    this.romCodes.set(char, code)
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
