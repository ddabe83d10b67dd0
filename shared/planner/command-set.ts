import { capabilitiesOf } from '../models/capabilities'
import { setNames, wayToCommandSet } from '../models/command-set-change'
import { dialectOf, inOtherSet } from '../models/dialect'
import { withSettings } from '../profile/edits'
import type { Profile } from '../profile/profile'
import { msg, optionHint } from '../support/messages/message'
import { PlanBuilder } from './builder'
import type { Plan, PlanContext } from './plan'
import { hasMotion } from './serial/motion-steps'
import { askForSwitches } from './serial/setting-steps'

function refuseSet(plan: PlanBuilder, to: string): void {
  const { model } = plan.dialect
  const offered = model.commandSets.filter(({ id }) => plan.can.commandSet.values.includes(id))
  if (offered.length === 0) return plan.lacks('commandSet')
  const message = msg('commandSet.notOffered', {
    model: model.name,
    set: model.commandSets.find(({ id }) => id === to)?.name ?? to,
    sets: setNames(offered),
    count: offered.length,
    option: optionHint('settings.commandSet'),
  })
  plan.refuse('setting', message)
}

/** Only the change itself. A display that cannot be changed may still be asked for the set that it has. */
function planChange(plan: PlanBuilder, to: string): Plan {
  const { dialect, can, target } = plan
  const { by, values } = can.commandSet
  const stays = to === dialect.set.id
  if (!values.includes(to)) {
    if (!stays) refuseSet(plan, to)
    return plan.finish()
  }

  const next = dialectOf({ model: dialect.model.id, commandSet: to })
  const set = next.set.name
  if (by === 'switches') {
    askForSwitches(plan, msg('commandSet.forSwitches', { set }), { commandSet: to })
  } else {
    // The POS program may have left the display deselected, or in string mode.
    const wake = plan.supported([{ op: 'select', device: 'display' }, { op: 'clear' }])
    plan.send('prepare', msg('step.takeControl'), wake)
    plan.send('commandSet', msg('commandSet.store', { set }), [{ op: 'storeCommandSet', to }], {
      newCommandSet: to,
    })
  }
  if (stays) return plan.finish()

  plan.warn('line', msg('commandSet.matchPos', { set }))
  if (!wayToCommandSet(next, dialect.set.id)) plan.warn('line', msg('commandSet.noWayBack', target))
  if (can.welcome !== 'none' && capabilitiesOf(next).welcome === 'none')
    plan.warn('line', msg('commandSet.losesWelcome', { ...target, set }))
  return plan.finish()
}

function withChange(plan: Plan, change: Plan, atStep = 0): Plan {
  return {
    ...plan,
    steps: [...plan.steps.slice(0, atStep), ...change.steps, ...plan.steps.slice(atStep)],
    manual: [...plan.manual, ...change.manual],
    warnings: [...change.warnings, ...plan.warnings],
    problems: [...change.problems, ...plan.problems],
  }
}

/** Whether the profile asks for nothing that a change of command set would wipe off the screen. */
function onlyStores(profile: Profile): boolean {
  const { brightness, cursor, displayMode } = profile.settings ?? {}
  return !hasMotion(profile) && ![profile.screen, brightness, cursor, displayMode].some(Boolean)
}

/**
 * Plans a profile that asks for a command set, with `draft` for the rest of it. A stored change comes first, because it
 * may initialise the display, and the rest is in the new set. DIP switches are moved after the write, which is therefore
 * in the present set.
 */
export function planWithCommandSet(
  profile: Profile,
  to: string,
  context: PlanContext,
  draft: (rest: Profile) => Plan,
): Plan {
  const change = planChange(new PlanBuilder(dialectOf(profile), context), to)
  const rest = withSettings(profile, { commandSet: undefined })
  if (change.steps.length === 0) return withChange(draft(rest), change)

  // User characters that only the present set can store go before the change. Connection settings still go last.
  const next = inOtherSet(rest, to)
  const early =
    capabilitiesOf(dialectOf(next)).glyphsKept === 'until-power-off' && onlyStores(rest) && draft(rest)
  if (
    early &&
    early.problems.length === 0 &&
    early.steps.some(({ kind, stored }) => kind === 'glyphs' && stored)
  ) {
    const lineSteps = early.steps.filter(({ kind }) => kind === 'baud' || kind === 'parity')
    return withChange(early, change, early.steps.length - lineSteps.length)
  }
  return withChange(draft(next), change)
}
