import { msg } from '../../support/messages/message'
import type { Profile } from '../../profile/profile'
import type { PlaceholderValues } from '../../display/text/placeholders'
import type { PlanBuilder } from '../builder'
import { readContent } from '../content'
import type { Intent } from '../job'
import type { Plan } from '../plan'
import { charsetToStore } from '../stored-charset'
import { glyphsToSend } from '../stored-glyphs'
import { drawScreen } from './drawing'
import { fontNeedsInitialising, selectFont, uncover } from './font-steps'
import { uploadGlyphs } from './glyph-steps'
import { storeMessages } from './message-steps'
import { hasMotion, startMotion } from './motion-steps'
import { clearEffects, takeControl } from './recovery'
import { setAppearance, changeLine, storeCharset } from './setting-steps'

export function planSerial(
  plan: PlanBuilder,
  profile: Profile,
  values: PlaceholderValues,
  intent: Intent,
): Plan {
  const storing = intent === 'store'
  const settings = profile.settings ?? {}
  const content = readContent(plan, profile, values)
  const charset = storing ? charsetToStore(plan, profile, content) : undefined

  takeControl(plan)
  const showsText = content.screen !== undefined || content.marquee !== undefined
  if (showsText) clearEffects(plan, fontNeedsInitialising(plan, content))
  const preparingSteps = plan.stepCount

  if (charset) storeCharset(plan, charset)
  uploadGlyphs(plan, glyphsToSend(plan, content.glyphs, intent), storing ? content.deletions : [], storing)
  selectFont(plan, content)
  if (storing) storeMessages(plan, content)

  // Storing a layer leaves its text behind, so the screen is drawn afterwards.
  const screen = content.screen ?? content.welcome
  plan.send('draw', msg('step.draw'), [
    ...(showsText ? uncover(plan.dialect, content.glyphs, content.needed.keys()) : []),
    ...(screen ? drawScreen(plan.dialect, screen) : []),
  ])
  setAppearance(plan, settings)
  startMotion(plan, profile, content)
  if (changeLine(plan, settings) && hasMotion(profile)) plan.warn('line', msg('warn.lineStopsMotion'))

  // With nothing to send, the till's text is not cleared for nothing.
  if (plan.stepCount === preparingSteps) plan.dropSteps()
  return plan.finish({ charset, glyphs: content.glyphs, screen, needed: content.needed })
}
