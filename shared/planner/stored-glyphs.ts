import { sameGlyph, type UserGlyph } from '../display/glyph'
import { msg } from '../support/messages/message'
import type { PlanBuilder } from './builder'
import type { Intent } from './job'
import { overlaid } from './text/fonts'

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
  const stored = plan.memory.before.glyphs
  const absent = glyphs.filter(
    ({ code, dots }) => !stored.some((other) => other.code === code && sameGlyph(other.dots, dots)),
  )
  if (intent !== 'show' || glyphs.length === 0) return []
  const names = (some: readonly UserGlyph[]): string => some.map(({ char }) => char).join(' ')
  if (absent.length > 0)
    plan.refuse('glyph', msg('glyph.wouldStore', { ...plan.target, chars: names(absent) }))
  else plan.warn('glyphs', msg('warn.glyphsRemembered', { chars: names(glyphs) }))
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

/** The user characters in working memory once the plan has defined these. */
export function glyphsInRam(plan: PlanBuilder, defined: readonly UserGlyph[]): readonly UserGlyph[] {
  const { writes, after } = plan.memory
  const storesGlyphs = Boolean(writes.glyphs?.length || writes.deletions?.length)
  const loaded = loadedFromStore(plan, after.glyphs, { inUserSet: after.charset === 'user', storesGlyphs })
  return plan.can.glyphsKept === 'at-once' ? loaded : overlaid(loaded, defined)
}
