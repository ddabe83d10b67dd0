import { withHeight, type UserGlyph } from '../display/glyph'
import { msg } from '../support/messages/message'
import { toUserGlyph, type Profile } from '../profile/profile'
import { hexByte } from '../support/hex'
import { isControl, toCells } from '../display/text/normalise'
import type { PlanBuilder } from './builder'

function checkCode(plan: PlanBuilder, code: number, where: string): boolean {
  const codes = plan.can.glyphCodes
  if (codes.includes(code)) return true
  const first = codes[0] ?? 0
  const last = codes.at(-1) ?? 0
  plan.refuse(
    'glyph-misfit',
    msg('glyph.codeRange', {
      ...plan.target,
      where,
      code,
      first,
      last,
      range: `${hexByte(first)}–${hexByte(last)}`,
    }),
  )
  return false
}

/** The profile's user characters that this display can take; each of the others is refused. */
export function readGlyphs(plan: PlanBuilder, { glyphs = [] }: Profile): UserGlyph[] {
  if (glyphs.length > 0 && plan.can.glyphCodes.length === 0) {
    plan.lacks('glyphs')
    return []
  }
  if (glyphs.length > plan.can.glyphLimit && plan.can.glyphLimit < plan.can.glyphCodes.length)
    plan.refuse('glyph', msg('glyph.tooMany', { ...plan.target, count: plan.can.glyphLimit }))
  const height = plan.dialect.model.glyphHeight
  const accepted: UserGlyph[] = []
  glyphs.map(toUserGlyph).forEach(({ code, char: written, dots }, index) => {
    const where = `glyphs[${index}]`
    const [char, ...extra] = toCells(written ?? '')
    if (!checkCode(plan, code, where)) return
    if (accepted.some((other) => other.code === code))
      return plan.refuse('glyph-misfit', msg('glyph.codeTwice', { where, code }))
    if (written !== undefined && (!char || extra.length > 0 || isControl(char)))
      return plan.refuse('glyph', msg('glyph.charLength', { where }))
    if (char && accepted.some((other) => other.char === char))
      return plan.refuse('glyph', msg('glyph.charTwice', { where, char }))
    if (dots.slice(height).some(Boolean))
      plan.refuse('glyph-misfit', msg('glyph.tooTall', { ...plan.target, where, height }))
    accepted.push({ code, char, dots: withHeight(dots, height) })
  })
  return accepted
}

export function readDeletions(plan: PlanBuilder, { deleteGlyphs = [], glyphs = [] }: Profile): number[] {
  if (deleteGlyphs.length > 0 && !plan.can.deletesGlyphs) {
    plan.lacks('deleteGlyphs')
    return []
  }
  return deleteGlyphs.filter((code, index) => {
    const where = `deleteGlyphs[${index}]`
    if (glyphs.some((glyph) => glyph.code === code))
      plan.refuse('glyph', msg('glyph.definedAndDeleted', { where, code }))
    return checkCode(plan, code, where)
  })
}
