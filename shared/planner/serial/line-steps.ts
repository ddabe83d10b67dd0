import type { Action } from '../../commands/actions'
import type { LineSettings } from '../../display/line-settings'
import type { StoredSetting } from '../../models/capabilities'
import type { Dialect } from '../../models/dialect'
import type { ProfileSettings } from '../../profile/profile'
import { msg, type Message } from '../../support/messages/message'
import type { PlanBuilder } from '../builder'
import { askForSwitches, isOffered } from './setting-steps'

interface LineCommand {
  readonly kind: 'baud' | 'parity'
  readonly label: Message
  readonly action: Action
  readonly change: Partial<LineSettings>
}

function presentLine({ context, dialect }: PlanBuilder): LineSettings {
  return context.line ?? dialect.model.factoryLine
}

/** A display that cannot be changed may still be asked for the setting that it already has. */
function wanted<Value extends string | number>(
  plan: PlanBuilder,
  name: 'baud' | 'parity',
  value: Value | undefined,
  setting: StoredSetting<Value>,
): value is Value {
  if (value === undefined) return false
  if (setting.by === 'nothing' && value === presentLine(plan)[name]) return false
  return isOffered(plan, name, value, setting.values)
}

/** Nobody knows whether such a display takes new settings at once, so nothing can be sent after them. */
export function lineMayAwaitRestart(dialect: Dialect): boolean {
  return dialect.commands.some((row) => row.mayAwaitRestart)
}

/** Whatever stays as it is goes first, while the display is still sure to hear it. */
function storeInDoubt(plan: PlanBuilder, commands: readonly LineCommand[]): void {
  const moving = commands.filter(({ kind, change }) => change[kind] !== presentLine(plan)[kind])
  const staying = commands.filter((command) => !moving.includes(command))
  for (const { kind, label, action, change } of [...staying, ...moving])
    plan.send(kind, label, [action], { possibleLine: change })
  if (moving.length > 0) plan.ask(msg('model.restartForLine', plan.target))
}

/** These are the last stored steps, so that a failure earlier leaves the display where it was. */
export function changeLine(plan: PlanBuilder, { baud, parity }: ProfileSettings): void {
  const { can } = plan
  const commands: LineCommand[] = []
  if (wanted(plan, 'baud', baud, can.baud)) {
    const params = { baud: String(baud) }
    const label = msg('step.storeBaud', params)
    if (can.baud.by === 'switches') askForSwitches(plan, msg('manual.for.baud', params), params)
    else commands.push({ kind: 'baud', label, action: { op: 'storeBaud', baud }, change: { baud } })
  }
  if (wanted(plan, 'parity', parity, can.parity)) {
    const params = { name: msg(`parity.${parity}`) }
    const label = msg('step.storeParity', params)
    if (can.parity.by === 'switches') askForSwitches(plan, msg('dip.for.parity', params), { parity })
    else commands.push({ kind: 'parity', label, action: { op: 'storeParity', parity }, change: { parity } })
  }

  if (lineMayAwaitRestart(plan.dialect)) storeInDoubt(plan, commands)
  else
    for (const { kind, label, action, change } of commands)
      plan.send(kind, label, [action], { newLine: change })
  if (commands.length > 0) plan.warn('line', msg('warn.matchPos'))
}
