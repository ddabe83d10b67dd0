import { characterAt, charsetName } from '../../display/text/charsets'
import { msg, optionHint } from '../../support/messages/message'
import type { PlanBuilder } from '../builder'
import { samePlace, withWrites, type Memory } from '../memory'
import { factoryCharset, fontOfSet, type WholeFont } from '../text/fonts'
import { describePlace } from '../text/lines'
import { differenceBetween, type PosTextEffect } from './effect'

// Names what a plan's stored writes do to text that is not the plan's own.

function fontOf({ dialect }: PlanBuilder, { charset, glyphs }: Memory): WholeFont {
  return fontOfSet(dialect.model, charset, glyphs)
}

/** Stored user characters show by themselves only in the user set, and nobody knows all that a display holds. */
function mayChangeMore({ memory: { writes }, sureCharset, dialect }: PlanBuilder): boolean {
  const writesGlyphs = Boolean(writes.glyphs?.length || writes.deletions?.length)
  if (sureCharset) return sureCharset === 'user' && (writesGlyphs || (writes.charset ?? 'user') !== 'user')
  return writes.charset !== undefined || (writesGlyphs && 'user' in dialect.model.charsets)
}

/** The display that is known or remembered, and the one to suppose without a record, since this may be another. */
function displaysToConsider({ memory: { before, writes }, sureCharset, dialect }: PlanBuilder): Memory[] {
  if (sureCharset) return [before]
  const charset = writes.charset ? factoryCharset(dialect.model) : 'user'
  const isOther = charset && charset in dialect.model.charsets && charset !== before.charset
  return [before, ...(isOther ? [{ charset, glyphs: [], lines: [] }] : [])]
}

function nameChangedCharacters(plan: PlanBuilder): PosTextEffect[] {
  const { before, writes } = plan.memory
  const effects: PosTextEffect[] = []
  for (const display of displaysToConsider(plan)) {
    const difference = differenceBetween(fontOf(plan, display), fontOf(plan, withWrites(display, writes)))
    const { changes, list } = difference
    if (!display.charset || changes.length === 0) continue
    const unsureKey = display === before ? 'posText.ifRemembered' : 'posText.ifSet'
    const key = plan.sureCharset ? 'posText.forGood' : unsureKey
    plan.warn('pos-text', msg(key, { charset: charsetName(display.charset), list }))
    effects.push({
      ...difference,
      lasts: 'for-good',
      supposed: plan.sureCharset ? undefined : display.charset,
    })
  }
  return effects
}

function nameChangedLines(plan: PlanBuilder): void {
  const { before, writes, after } = plan.memory
  const read = (codes: readonly number[], font: WholeFont): string =>
    codes
      .map(
        (code) =>
          (font.overlay?.find((glyph) => glyph.code === code) ?? { char: characterAt(font, code) }).char ??
          '▯',
      )
      .join('')
      .trim()
  const left = before.lines.filter((line) => !writes.lines?.some((written) => samePlace(line, written)))
  for (const { layer, row, codes } of left) {
    const from = fontOf(plan, before)
    const to = fontOf(plan, after)
    if (!differenceBetween(from, to).changes.some(({ code }) => codes.includes(code))) continue
    const where = describePlace({ section: layer ? 'layer' : 'welcome', layer, row })
    plan.warn(
      'stored-text',
      msg('posText.storedLine', { where, text: read(codes, from), after: read(codes, to) }),
    )
  }
}

/** Warns of every change that outlasts the power, and gives those that can be pictured. */
export function nameLastingEffects(plan: PlanBuilder): PosTextEffect[] {
  const effects = nameChangedCharacters(plan)
  if (mayChangeMore(plan))
    plan.warn(
      'pos-text',
      plan.sureCharset
        ? msg('posText.unknownGlyphs')
        : msg('posText.mayChange', { option: optionHint('--charset') }),
    )
  if (!plan.memory.writes.isUnknown) nameChangedLines(plan)
  return effects
}
