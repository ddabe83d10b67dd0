import { reportProtocolOf } from '../../models/hid'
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
import { loadGlyph, screenReports, sendReport } from './report-steps'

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
  plan.refuse(
    'channel',
    msg('hid.needsCdc', { features: features.map((feature) => msg(`feature.${feature}`)) }),
    {
      needsCdc: true,
    },
  )
}

function setFont(
  plan: PlanBuilder,
  { font, screen, usesNationalSet, usesPage }: Content,
  charset: Charset | undefined,
): void {
  if (!charset && !usesNationalSet && !usesPage) return
  const hid = reportProtocolOf(plan.dialect.model)
  const repertoire = { national: font.national, page: font.page ?? '437' }
  if (charset) {
    const name = msg(`charset.${charset}`)
    const store = charset === 'user' ? undefined : hid.selectFont(repertoire, true)
    if (!store) return plan.refuse('channel', msg('hid.charset', { charset: name }), { needsCdc: true })
    return sendReport(plan, 'charset', msg('step.storeCharset', { name }), store)
  }
  const select =
    hid.selectFont(repertoire, false) ?? hid.selectFont({ ...repertoire, national: 'usa' }, false)
  if (select) sendReport(plan, 'font', msg('step.selectFont'), select)
}

function setAppearance(plan: PlanBuilder, { brightness, cursor, displayMode }: ProfileSettings): void {
  const hid = reportProtocolOf(plan.dialect.model)
  const label = msg('step.appearance')
  if (brightness) plan.lacks('brightness')
  if (cursor && isOffered(plan, 'cursor', cursor, hid.cursors))
    sendReport(plan, 'appearance', label, hid.cursor(0, cursor !== 'off'))
  if (displayMode) sendReport(plan, 'appearance', label, hid.setMode(displayMode, false))
  if (cursor || displayMode) plan.warn('appearance', msg('warn.appearance'))
}

export function planHid(
  plan: PlanBuilder,
  profile: Profile,
  values: PlaceholderValues,
  intent: Intent,
): Plan {
  const hid = reportProtocolOf(plan.dialect.model)
  const storing = intent === 'store'
  refuseSerialOnly(plan, profile)
  const content = readContent(plan, profile, values, {
    nationals: hid.nationals,
    pages: hid.pages,
    cannotInitialise: true,
  })
  const charset = storing ? charsetToStore(plan, profile, content) : undefined
  setFont(plan, content, charset)

  const deletions = storing ? content.deletions : []
  for (const code of deletions)
    sendReport(plan, 'glyphs', msg('step.deleteGlyphs', { count: deletions.length }), hid.deleteGlyph(code))
  for (const glyph of glyphsToSend(plan, content.glyphs, intent))
    loadGlyph(plan, glyph, content.glyphs.length)

  const { screen } = content
  const hasGlyphs = content.glyphs.length > 0
  if (hasGlyphs || screen) sendReport(plan, 'font', msg('step.selectFont'), hid.useGlyphs(hasGlyphs))
  if (screen) {
    const reports = [hid.setMode('overwrite', true), hid.cursor(0, false), ...screenReports(hid, screen)]
    for (const report of reports) sendReport(plan, 'draw', msg('step.draw'), report)
  }
  setAppearance(plan, profile.settings ?? {})
  return plan.finish({ charset, glyphs: content.glyphs, screen, needed: content.needed })
}
