import type { Action } from '../../commands/actions'
import { msg, type Message } from '../../support/messages/message'
import { dipLabel, dipPositions, type DipValues } from '../../models/dip-switches'
import type { ProfileSettings } from '../../profile/profile'
import { charsetName, type Charset } from '../../display/text/charsets'
import type { PlanBuilder } from '../builder'

export function askForSwitches(plan: PlanBuilder, purpose: Message, switches: DipValues): void {
  plan.ask(
    msg('manual.switches', { purpose, switches: dipLabel(dipPositions(plan.dialect.model, switches)) }),
    switches,
  )
}

export function storeCharset(plan: PlanBuilder, charset: Charset): void {
  const name = charsetName(charset)
  if (plan.can.charset.by === 'switches')
    askForSwitches(plan, msg('manual.for.charset', { name }), { charset })
  else plan.send('charset', msg('step.storeCharset', { name }), [{ op: 'storeCharset', charset }])
}

/** Whether the value is among those on offer; it is refused if not. */
export function isOffered<Value extends string | number>(
  plan: PlanBuilder,
  setting: 'baud' | 'parity' | 'brightness' | 'cursor' | 'displayMode',
  value: Value,
  offered: readonly Value[],
): boolean {
  if (offered.length === 0) plan.lacks(setting)
  else if (!offered.includes(value))
    plan.refuse(
      'setting',
      msg('settings.notOffered', {
        ...plan.target,
        setting,
        value: String(value),
        values: offered.join(', '),
      }),
    )
  return offered.includes(value)
}

export function setAppearance(plan: PlanBuilder, { brightness, cursor, displayMode }: ProfileSettings): void {
  const { can } = plan
  const actions: Action[] = []
  if (brightness && isOffered(plan, 'brightness', brightness, can.brightness))
    actions.push({ op: 'brightness', level: brightness })
  if (cursor && isOffered(plan, 'cursor', cursor, can.cursors)) actions.push({ op: 'cursor', shape: cursor })
  if (displayMode && isOffered(plan, 'displayMode', displayMode, can.modes))
    actions.push({ op: 'setMode', mode: displayMode, lines: 'both' })
  plan.send('appearance', msg('step.appearance'), actions)
  if (actions.length > 0) plan.warn('appearance', msg('warn.appearance'))
}
