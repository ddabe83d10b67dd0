import type { Action } from '../../commands/actions'
import { SPACE } from '../../display/geometry'
import { msg } from '../../support/messages/message'
import type { Profile } from '../../profile/profile'
import type { PlaceholderValues } from '../../display/text/placeholders'
import type { PlanBuilder } from '../builder'
import { finishPlan, readContent, type Content } from '../content'
import type { Intent } from '../job'
import type { Plan } from '../plan'
import { glyphsToSend } from '../stored-glyphs'
import type { Selector } from '../pos-text/selector'
import { definedInText, drawScreen, withGlyphs } from './drawing'
import { fontNeedsInitialising, serialSelector, uncover } from './font-steps'
import { unloadGlyphs, uploadGlyphs } from './glyph-steps'
import { changeLine, lineMayAwaitRestart } from './line-steps'
import { storeMessages } from './message-steps'
import { blinksPresentText, endsOnNextCommand, startMotion } from './motion-steps'
import { clearEffects, takeControl } from './recovery'
import { setAppearance, storeCharset } from './setting-steps'

function uncoverText({ dialect }: PlanBuilder, { selections, glyphs, needed }: Content): Action[] {
  return selections.temporary.glyphsOn ? uncover(dialect, glyphs, needed.keys()) : []
}

/** User characters go first, so that a failure never leaves the user set without the POS program's letters. */
function writeCharacters(plan: PlanBuilder, content: Content, intent: Intent, selector: Selector): void {
  const storing = intent === 'store'
  const glyphs = glyphsToSend(plan, content.glyphs, intent)
  const inText = definedInText(plan.dialect, glyphs, content.screen)
  const ahead = glyphs.filter((glyph) => !inText.includes(glyph))
  if (storing && glyphs.length > 0 && plan.dialect.row('defineGlyphs')?.capacityUnknown)
    plan.warn('glyphs', msg('warn.glyphCapacityUnknown', plan.target))
  uploadGlyphs(plan, ahead, storing ? content.deletions : [], storing, content.needed)
  if (inText.length > 0 || (glyphs.length > 0 && plan.dialect.row('defineGlyphs')?.enablesGlyphs))
    selector.assume({ glyphsOn: true })
  // Borrowed codes are noted as switched on, so that they are given back.
  if (glyphs.length > 0 && !storing) selector.select({ glyphsOn: true })
  if (!content.charset) return
  storeCharset(plan, content.charset)
  if (plan.can.charset.by === 'command') selector.assume({ glyphsOn: undefined })
}

/** The sources leave open only the last cell and the dots of a user character. */
function warnIfUntested(plan: PlanBuilder, { screen, glyphs }: Content): void {
  if (glyphs.length === 0 && (screen?.at(-1) ?? SPACE) === SPACE) return
  const { model, set } = plan.dialect
  const tested = model.commandSets.find(({ id }) => id === set.testedInstead)
  if (tested) plan.warn('appearance', msg('warn.untestedCommandSet', { ...plan.target, tested: tested.name }))
}

export function planSerial(
  plan: PlanBuilder,
  profile: Profile,
  values: PlaceholderValues,
  intent: Intent,
): Plan {
  const storing = intent === 'store'
  const settings = profile.settings ?? {}
  const content = readContent(plan, profile, values, intent)
  const { selections } = content
  const selector = serialSelector(plan)
  let loadedGlyphs = content.loadedGlyphs
  const putBack = (): void => {
    selector.putBack(content.keepsGlyphsOn)
    loadedGlyphs = unloadGlyphs(plan, content, selector.selected)
  }

  takeControl(plan, { keepScreen: blinksPresentText(plan, profile, content) })
  if (content.screen ?? content.marquee) clearEffects(plan, fontNeedsInitialising(plan, content))
  const preparingSteps = plan.stepCount

  writeCharacters(plan, content, intent, selector)
  warnIfUntested(plan, content)
  if (storing) storeMessages(plan, content)

  // Storing a layer leaves its text behind, so the screen is drawn afterwards.
  const screen = content.screen ?? content.welcome
  if (screen) {
    selector.select(content.screen ? selections.temporary : selections.welcome)
    plan.send('draw', msg('step.draw'), [
      ...(content.screen ? uncoverText(plan, content) : []),
      ...withGlyphs(plan.dialect, drawScreen(plan.dialect, screen), content.glyphs),
    ])
  }
  setAppearance(plan, settings)

  const movingText = content.marquee ? selections.temporary : profile.animation && selections.layers
  if (!movingText) putBack()
  const lineGoesLast = lineMayAwaitRestart(plan.dialect)
  if (!lineGoesLast) changeLine(plan, settings)
  if (movingText) selector.select(movingText)
  if (content.marquee && !content.screen)
    plan.send('font', msg('step.selectFont'), uncoverText(plan, content))
  startMotion(plan, profile, content)
  if (movingText && !endsOnNextCommand(plan, profile)) putBack()
  if (lineGoesLast) changeLine(plan, settings)

  // With nothing to send, the POS program's text is not cleared for nothing.
  if (plan.stepCount === preparingSteps) plan.dropSteps()
  return finishPlan(plan, { ...content, screen }, { selected: selector.selected, loadedGlyphs })
}
