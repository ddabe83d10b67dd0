import {
  FONT_FLAG,
  HID_NATIONALS,
  HID_PAGES,
  attributesReport,
  controlReport,
  cursorReport,
  fontReport,
  hidNationalNumber,
} from '../../commands/hid/posua-reports'
import { msg } from '../../support/messages/message'
import { SERIAL_ONLY } from '../../profile/edits'
import type { Profile, ProfileSettings } from '../../profile/profile'
import type { Charset } from '../../display/text/charsets'
import type { PlaceholderValues } from '../../display/text/placeholders'
import type { PlanBuilder } from '../builder'
import { readContent, type Content } from '../content'
import type { Intent } from '../job'
import type { Plan } from '../plan'
import { isOffered } from '../serial/setting-steps'
import { charsetToStore } from '../stored-charset'
import { glyphsToSend } from '../stored-glyphs'
import { deleteGlyph, loadGlyph, screenReports, sendReport, serialPause } from './report-steps'

function refuseSerialOnly(
  plan: PlanBuilder,
  { welcome, layers, animation, marquee, blinkMs, settings }: Profile,
): void {
  const asked = {
    welcome,
    layers: layers?.find(Boolean),
    animation,
    marquee,
    blinkMs,
    baud: settings?.baud,
    parity: settings?.parity,
  }
  const features = SERIAL_ONLY.filter((feature) => asked[feature] !== undefined)
  if (features.length === 0) return
  plan.refuse(msg('hid.needsCdc', { features: features.map((feature) => msg(`feature.${feature}`)) }), {
    needsCdc: true,
  })
}

function setFont(
  plan: PlanBuilder,
  { font, screen, usesNationalSet, usesPage }: Content,
  charset: Charset | undefined,
): void {
  if (!charset && !usesNationalSet && !usesPage) return
  const number = charset === 'user' ? undefined : hidNationalNumber(font.national)
  if (number === undefined && charset)
    return plan.refuse(msg('hid.charset', { charset: msg(`charset.${charset}`) }), { needsCdc: true })
  const report = (store: boolean): Uint8Array => attributesReport(number ?? 0, font.page ?? '437', store)
  if (charset)
    sendReport(plan, msg('step.storeCharset', { name: msg(`charset.${charset}`) }), report(true), {
      waitMs: serialPause(plan, { op: 'storeCharset', charset }),
    })
  else sendReport(plan, msg('step.selectFont'), report(false))
}

function applyPassingSettings(plan: PlanBuilder, { brightness, cursor, displayMode }: ProfileSettings): void {
  const label = msg('step.passingSettings')
  if (brightness) plan.lacks('brightness')
  if (cursor && isOffered(plan, 'cursor', cursor, ['off', 'blinking-underline']))
    sendReport(plan, label, cursorReport(0, cursor !== 'off'))
  if (displayMode) sendReport(plan, label, controlReport(false, displayMode))
  if (cursor || displayMode) plan.warn(msg('warn.passingSettings'))
}

export function planHid(
  plan: PlanBuilder,
  profile: Profile,
  values: PlaceholderValues,
  intent: Intent,
): Plan {
  const storing = intent === 'store'
  refuseSerialOnly(plan, profile)
  const content = readContent(plan, profile, values, {
    nationals: HID_NATIONALS,
    pages: HID_PAGES,
    cannotInitialise: true,
  })
  const charset = storing ? charsetToStore(plan, profile, content) : undefined
  setFont(plan, content, charset)

  const deletions = storing ? content.deletions : []
  for (const code of deletions) deleteGlyph(plan, code, deletions.length)
  for (const glyph of glyphsToSend(plan, content.glyphs, intent))
    loadGlyph(plan, glyph, content.glyphs.length)

  const { screen } = content
  const hasGlyphs = content.glyphs.length > 0
  if (hasGlyphs || screen)
    sendReport(plan, msg('step.selectFont'), fontReport(hasGlyphs ? FONT_FLAG.setOn : FONT_FLAG.setOff))
  if (screen) {
    const reports = [controlReport(true, 'overwrite'), cursorReport(0, false), ...screenReports(screen)]
    for (const report of reports) sendReport(plan, msg('step.draw'), report)
  }
  applyPassingSettings(plan, profile.settings ?? {})
  return plan.finish({ charset, glyphs: content.glyphs, screen, needed: content.needed })
}
