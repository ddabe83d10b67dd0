import { sameGlyph, type UserGlyph } from '../display/glyph'
import type { Charset } from '../display/text/charsets'
import { msg } from '../support/messages/message'
import type { PlanBuilder } from './builder'
import type { Intent } from './job'
import { overlaid, restingFont, type WholeFont } from './text/fonts'

/**
 * The glyphs that a plan may send. Where defining one writes EEPROM, only storing does: showing uses those
 * that are there already, and is refused if some are not.
 */
export function glyphsToSend(
  plan: PlanBuilder,
  glyphs: readonly UserGlyph[],
  intent: Intent,
): readonly UserGlyph[] {
  if (intent === 'store' || plan.can.glyphsKept !== 'at-once') return glyphs
  const stored = plan.context.storedGlyphs ?? []
  const absent = glyphs.filter(
    ({ code, dots }) => !stored.some((other) => other.code === code && sameGlyph(other.dots, dots)),
  )
  if (intent !== 'show' || glyphs.length === 0) return []
  const names = (some: readonly UserGlyph[]): string => some.map(({ char }) => char).join(' ')
  if (absent.length > 0)
    plan.refuse('glyph', msg('glyph.wouldStore', { ...plan.target, chars: names(absent) }))
  else plan.warn('remembered', msg('warn.glyphsRemembered', { chars: names(glyphs) }))
  return []
}

/** The stored user characters that are in the display's working memory, and so show when switched on. */
export function loadedFromStore(
  { can }: PlanBuilder,
  stored: readonly UserGlyph[],
  { inUserSet, storesGlyphs }: { inUserSet: boolean; storesGlyphs: boolean },
): readonly UserGlyph[] {
  const areLoaded =
    inUserSet || can.glyphsKept === 'at-once' || (storesGlyphs && can.glyphsKept === 'by-command')
  return areLoaded ? stored : []
}

export interface Memory {
  /** What the display will show after power-on, if that is known. */
  readonly resting?: WholeFont
  /** The user characters that will outlast the power. */
  readonly storedGlyphs: readonly UserGlyph[]
  /** Those in working memory once the plan's are defined. */
  readonly loadedGlyphs: readonly UserGlyph[]
}

/** What the display holds once a plan has written these. */
export function memoryAfter(
  plan: PlanBuilder,
  written: {
    storing: boolean
    charset?: Charset
    glyphs: readonly UserGlyph[]
    deletions: readonly number[]
  },
): Memory {
  const { can, context } = plan
  const { charset = context.charset, glyphs, deletions, storing } = written
  const storesGlyphs = storing && can.glyphsKept !== 'until-power-off' && glyphs.length + deletions.length > 0
  const earlier = context.storedGlyphs ?? []
  const storedGlyphs = storesGlyphs
    ? overlaid(
        earlier.filter(({ code }) => !deletions.includes(code)),
        glyphs,
      )
    : earlier
  const inUserSet = charset === 'user'
  const loaded = loadedFromStore(plan, storedGlyphs, { inUserSet, storesGlyphs })
  return {
    resting: restingFont(plan.dialect.model, charset, storedGlyphs),
    storedGlyphs,
    loadedGlyphs: can.glyphsKept === 'at-once' ? loaded : overlaid(loaded, glyphs),
  }
}
