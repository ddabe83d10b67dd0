import type { Action } from '../../commands/actions'
import { COLUMNS, SPACE, padded } from '../../display/geometry'
import { msg, optionHint } from '../../support/messages/message'
import type { Profile } from '../../profile/profile'
import { sum, unique } from '../../support/collections'
import type { PlanBuilder } from '../builder'
import type { Content } from '../content'
import { drawRow } from './drawing'

export const DEFAULT_PERIOD_MS = 2500

type Animation = NonNullable<Profile['animation']>

/** The times that a command can take, without the 0 that means "off". */
export function timeLimits(choices: readonly number[]): { min: number; max: number } {
  const times = choices.filter((time) => time > 0)
  return { min: Math.min(...times), max: Math.max(...times) }
}

function checkTime(plan: PlanBuilder, where: string, value: number, choices: readonly number[]): boolean {
  const fits = value > 0 && choices.includes(value)
  if (!fits) plan.refuse('motion', msg('motion.badTime', { where, value, ...timeLimits(choices) }))
  return fits
}

function playAction(plan: PlanBuilder, { layers, periodMs, effect }: Animation): Action | undefined {
  const { can, dialect, target } = plan
  const beyond = layers.find((layer) => layer > can.layers)
  if (beyond)
    return void plan.refuse('motion', msg('layers.tooMany', { ...target, layer: beyond, count: can.layers }))
  if (periodMs !== undefined && can.animation !== 'period')
    plan.refuse('motion', msg('motion.noPeriod', { ...target, kind: can.animation }))
  if (effect !== undefined && can.animation !== 'effect')
    plan.refuse('motion', msg('motion.noEffect', { ...target, kind: can.animation }))

  const chosen = unique(layers)
  if (can.animation === 'still') {
    if (chosen.length > 1) plan.refuse('motion', msg('motion.oneLayer', target))
    // The display ignores the last argument.
    return { op: 'showLayer', layer: chosen[0] ?? 1, unused: 0x31 }
  }
  if (chosen.some((layer, index) => layer < (chosen[index - 1] ?? 0)))
    plan.warn('motion', msg('warn.layerOrder'))
  const mask = sum(chosen.map((layer) => 1 << (layer - 1)))
  if (can.animation === 'effect') return { op: 'playWithEffect', mask, effect: effect ?? 1 }
  const period = periodMs ?? DEFAULT_PERIOD_MS
  const fits = checkTime(plan, 'animation.periodMs', period, dialect.choices('playWithPeriod', 'periodMs'))
  return fits ? { op: 'playWithPeriod', mask, periodMs: period } : undefined
}

function startAnimation(plan: PlanBuilder, animation: Animation): void {
  if (plan.can.animation === 'none') return plan.lacks('animation')
  const action = playAction(plan, animation)
  if (action) plan.send('motion', msg('step.play'), [action])
  plan.warn('motion', msg('warn.animationStops'))
}

function startMarquee(plan: PlanBuilder, codes: readonly number[], once: boolean): void {
  if (codes.length === 0) return plan.refuse('motion', msg('motion.emptyMarquee'))
  if (once && !plan.can.marqueeOnce) return plan.refuse('motion', msg('motion.noOnce', plan.target))
  const actions: Action[] = plan.dialect.has('marquee')
    ? [{ op: 'marquee', codes, once }]
    : [...drawRow(plan.dialect, padded(codes, COLUMNS, SPACE), 1), { op: 'rotateLines', lines: 'upper' }]
  // User characters below 20 are control codes inside a command.
  if (!actions.every((action) => plan.dialect.can(action)))
    return plan.refuse('motion', msg('model.noGlyphsInMarquee', plan.target))
  plan.send('motion', msg('step.marquee'), actions)
}

function startBlinking(plan: PlanBuilder, intervalMs: number): void {
  if (plan.can.blink === 'none') return plan.lacks('blinkMs')
  if (plan.can.blink === 'fixed') {
    plan.warn('motion', msg('warn.fixedBlink', plan.target))
    plan.send('motion', msg('step.blink'), [
      { op: 'blinkLines', lines: 'upper', on: true },
      { op: 'blinkLines', lines: 'lower', on: true },
    ])
  } else if (checkTime(plan, 'blinkMs', intervalMs, plan.dialect.choices('blink', 'intervalMs'))) {
    plan.send('motion', msg('step.blink'), [{ op: 'blink', intervalMs }])
  }
}

/** With no text of its own, a profile blinks what the display shows. It cannot if storing must clear that first. */
export function blinksPresentText(plan: PlanBuilder, profile: Profile, content: Content): boolean {
  const { blinkMs, animation, settings } = profile
  const hasText = content.screen ?? content.welcome ?? content.marquee ?? animation
  if (blinkMs === undefined || hasText || plan.can.blink === 'none') return false
  const memory = [content.layers.size, content.glyphs.length, content.deletions.length, content.charset]
  const stores = [...memory, settings?.baud, settings?.parity].some(Boolean)
  if (stores) plan.refuse('motion', msg('motion.nothingToBlink', { option: optionHint('blinkMs') }))
  return !stores
}

export function hasMotion({ animation, marquee, blinkMs }: Profile): boolean {
  return [animation, marquee, blinkMs].some((motion) => motion !== undefined)
}

/** Whether any later command would stop the scrolling text or the animation, so that nothing may follow it. */
export function endsOnNextCommand({ can, dialect }: PlanBuilder, { marquee }: Profile): boolean {
  return marquee ? (dialect.row('marquee')?.endsOnInput ?? false) : can.animation !== 'still'
}

/** These go after all other drawing, since the next command ends most of them. */
export function startMotion(
  plan: PlanBuilder,
  { animation, marquee, blinkMs }: Profile,
  content: Content,
): void {
  const blinkOutlasts = plan.can.blink === 'timed' && !plan.dialect.row('blink')?.endsOnInput
  const rivals = [animation, marquee, blinkOutlasts ? undefined : blinkMs].filter(
    (motion) => motion !== undefined,
  )
  if (rivals.length > 1) plan.refuse('motion', msg('motion.onlyOne'))

  if (blinkMs !== undefined) startBlinking(plan, blinkMs)
  if (content.marquee) startMarquee(plan, content.marquee, marquee?.once ?? false)
  if (animation) startAnimation(plan, animation)
}
