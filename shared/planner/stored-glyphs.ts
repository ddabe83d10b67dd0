import { sameGlyph, type UserGlyph } from '../display/glyph'
import { msg } from '../support/messages/message'
import type { PlanBuilder } from './builder'
import type { Intent } from './job'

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
  if (intent === 'show' && absent.length > 0) {
    plan.refuse(
      'glyph',
      msg('glyph.wouldStore', { ...plan.target, chars: absent.map(({ char }) => char).join(' ') }),
    )
  }
  return []
}
