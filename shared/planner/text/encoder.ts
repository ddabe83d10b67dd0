import { SPACE } from '../../display/geometry'
import { fontGlyph } from '../../display/font/font'
import type { UserGlyph } from '../../display/glyph'
import { msg, type Message } from '../../support/messages/message'
import type { MissingRule } from '../../profile/profile'
import { unique } from '../../support/collections'
import { hexByte } from '../../support/hex'
import { codesByCharacter } from '../../display/text/charsets'
import { NATIONAL_CODES } from '../../display/text/national-sets'
import { codePointLabel } from '../../display/text/normalise'
import { replacementsFor } from '../../display/text/replacements'
import type { PlanBuilder } from '../builder'
import type { Font } from './fonts'
import { freeGlyphCodes, placeGlyphs } from './free-codes'
import { describePlace, type TextLine } from './lines'

/** Stands in a preview for a character that is refused. */
const UNKNOWN = '?'

export interface EncodingRules {
  readonly font: Font
  readonly glyphs: readonly UserGlyph[]
  readonly missing: MissingRule
  /** Why a character that the font lacks is out of reach. */
  readonly whyMissing: (char: string) => Message
}

export function fontHas({ national, page }: Font, char: string): boolean {
  return codesByCharacter(national, page).has(char)
}

/** Turns all of a plan's text into codes for one font, dealing with missing characters by the profile's rule. */
export class TextEncoder {
  /** Characters taken from our font to be uploaded. */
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
    for (const char of chars) if (fontHas(rules.font, char)) this.takeFromRom(char)
    this.draw(chars.filter((char) => !this.romCodes.has(char)))
    if (this.replaced.size > 0) {
      plan.warn(
        'text',
        msg('warn.replaced', { pairs: [...this.replaced].map(([from, to]) => `${from} → ${to}`).join(', ') }),
      )
    }
  }

  get usesNationalSet(): boolean {
    return [...this.romCodes.values()].some((code) => NATIONAL_CODES.includes(code))
  }

  get usesPage(): boolean {
    return [...this.romCodes.values()].some((code) => code >= 0x80)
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

  private shows(char: string): boolean {
    return this.glyphCodes.has(char) || fontHas(this.rules.font, char)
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

  private takeFromRom(char: string): void {
    const { font, glyphs } = this.rules
    const codes = codesByCharacter(font.national, font.page).get(char) ?? []
    const clear = codes.find((code) => !glyphs.some((glyph) => glyph.code === code))
    const code = clear ?? codes[0] ?? SPACE
    this.romCodes.set(char, code)
    if (clear === undefined) this.plan.warn('text', msg('warn.hidden', { char, code: hexByte(code) }))
  }

  private draw(chars: readonly string[]): void {
    if (chars.length === 0) return
    const { can, context } = this.plan
    const free = freeGlyphCodes(can.glyphCodes, [
      ...this.romCodes.values(),
      ...this.rules.glyphs.map(({ code }) => code),
    ])
    const shapes = chars.map((char) => ({ char, dots: fontGlyph(char) ?? [] }))
    const stored = can.glyphsKept === 'until-power-off' ? [] : (context.storedGlyphs ?? [])
    this.drawn.push(...placeGlyphs(shapes, free, stored))
    for (const { char, code } of this.drawn) if (char) this.glyphCodes.set(char, code)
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
