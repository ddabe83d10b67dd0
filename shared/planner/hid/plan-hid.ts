import { reportProtocolOf } from '../../models/hid'
import { msg } from '../../support/messages/message'
import { SERIAL_ONLY } from '../../profile/edits'
import type { Profile, ProfileSettings } from '../../profile/profile'
import { charsetName, type Charset, type Repertoire } from '../../display/text/charsets'
import type { PlaceholderValues } from '../../display/text/placeholders'
import type { PlanBuilder } from '../builder'
import { finishPlan, readContent } from '../content'
import type { Intent } from '../job'
import type { Plan } from '../plan'
import { isOffered } from '../serial/setting-steps'
import { glyphsToSend } from '../stored-glyphs'
import { fontOfSet, type Selectable } from '../text/fonts'
import { Selector, type SendSelection } from '../pos-text/selector'
import { drawReports, loadGlyph, sendReport } from './report-steps'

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

function storeCharset(plan: PlanBuilder, charset: Charset): void {
  const { model } = plan.dialect
  const name = charsetName(charset)
  const report =
    charset === 'user' ? undefined : reportProtocolOf(model).selectFont(fontOfSet(model, charset), true)
  if (report) sendReport(plan, 'charset', msg('step.storeCharset', { name }), report)
  else plan.refuse('channel', msg('hid.charset', { charset: name }), { needsCdc: true })
}

/** One report selects the set and the page together, so the part that is not asked for is sent as it was. */
function hidSelector(plan: PlanBuilder, selectable: Selectable): Selector {
  const { resting } = plan
  const { model } = plan.dialect
  const hid = reportProtocolOf(model)
  const { national, page } = resting ?? model.factoryRepertoire
  let font: Repertoire = { national, page }
  const send: SendSelection = (kind, wanted) => {
    const label = msg(kind === 'font' ? 'step.selectFont' : 'step.putBack')
    const { glyphsOn } = wanted
    const changesFont = (wanted.national ?? wanted.page) !== undefined
    if (changesFont) {
      font = { national: wanted.national ?? font.national, page: wanted.page ?? font.page }
      if (!hid.selectFont(font, false)) font = { ...font, national: model.factoryRepertoire.national }
      const report = hid.selectFont(font, false)
      if (report) sendReport(plan, kind, label, report)
    }
    if (glyphsOn !== undefined) sendReport(plan, kind, label, hid.useGlyphs(glyphsOn))
    return { ...(changesFont && font), ...(glyphsOn !== undefined && { glyphsOn }) }
  }
  return new Selector(send, selectable, resting)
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
  const selectable = { nationals: hid.nationals, pages: hid.pages, cannotInitialise: true }
  const content = readContent(plan, profile, values, intent, selectable)
  if (content.charset) storeCharset(plan, content.charset)

  const deletions = storing ? content.deletions : []
  for (const code of deletions)
    sendReport(plan, 'glyphs', msg('step.deleteGlyphs', { count: deletions.length }), hid.deleteGlyph(code))
  for (const glyph of glyphsToSend(plan, content.glyphs, intent))
    loadGlyph(plan, glyph, content.glyphs.length)

  const { screen } = content
  const selector = hidSelector(plan, selectable)
  if (screen) {
    selector.select(content.selections.temporary)
    drawReports(plan, screen)
  }
  selector.putBack(content.keepsGlyphsOn)
  setAppearance(plan, profile.settings ?? {})
  return finishPlan(plan, content, { selected: selector.selected, loadedGlyphs: content.loadedGlyphs })
}
