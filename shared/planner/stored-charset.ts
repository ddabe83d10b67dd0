import { msg } from '../support/messages/message'
import type { Profile } from '../profile/profile'
import type { Charset } from '../display/text/charsets'
import type { PlanBuilder } from './builder'
import type { Content } from './content'

/** The set to store: the one asked for, or the one that the text needs. The plan says so when it chose by itself. */
export function charsetToStore(plan: PlanBuilder, profile: Profile, content: Content): Charset | undefined {
  const asked = profile.settings?.charset
  if (asked && plan.can.charset.by === 'nothing') plan.lacks('charset')

  const { charset } = content.font
  const texts = [content.welcome, ...content.layers.values()].flatMap((screen) => screen ?? [])
  const usesGlyphs = charset === 'user' && content.glyphs.some(({ code }) => texts.includes(code))
  const keepsGlyphs = content.glyphs.length > 0 && plan.can.glyphsKept !== 'until-power-off'
  if (keepsGlyphs && (charset ?? plan.context.charset) !== 'user')
    plan.warn('glyphs', msg('warn.glyphsOffAtPowerOn'))
  if (!charset || !(asked || usesGlyphs || content.usesNationalSet || content.usesPage)) return undefined

  if (charset === 'user') plan.warn('charset', msg('warn.userSet'))
  else if (!asked && charset !== plan.context.charset)
    plan.warn('charset', msg('warn.charsetChosen', { charset: msg(`charset.${charset}`) }))
  return charset
}
