import { dipValues } from '../models/dip-switches'
import { msg, phrase, type Message } from '../support/messages/message'
import { isFitting, type Fit } from './fits'
import type { Hint } from './hint'

function strangeCommands({ faults, pageFaults }: Fit): number {
  return faults - pageFaults
}

function onTheDisplay({ dialect: { model, set } }: Fit): Message {
  const hasSwitches = dipValues(model, 'commandSet').includes(set.id)
  return msg(hasSwitches ? 'hint.set.bySwitches' : 'hint.set.bySetup', { set: set.name })
}

/** Whether the till speaks to another display than `own`, and then which. */
export function checkCommandSet(own: Fit, fits: readonly Fit[]): { hint: Hint; meant?: Fit } | undefined {
  const count = strangeCommands(own)
  if (count === 0) return undefined
  const here = { model: own.dialect.model.name, set: own.dialect.set.name }
  const better = fits.filter(
    (fit) => isFitting(fit) && strangeCommands(fit) < count && fit.commandBytes > own.commandBytes,
  )
  const [best] = better
  if (!best) {
    // A few slips are the lint's to list.
    return isFitting(own) || count < 3
      ? undefined
      : { hint: { id: 'command-set', message: msg('hint.set.noise') } }
  }
  const equals = better.filter((fit) => strangeCommands(fit) <= strangeCommands(best))
  const otherSet = equals.find(({ dialect }) => dialect.model === own.dialect.model)
  // A display with several sets live at once understands them all under any name.
  const sameSet = equals.find((fit) => fit.commandSet === own.commandSet && fit.ownBytes >= best.ownBytes)
  const meant = otherSet ?? sameSet ?? best
  const { model, set } = meant.dialect
  const cause =
    meant.commandSet === own.commandSet
      ? msg('hint.set.otherModel', { ...here, count, otherModel: model.name })
      : msg('hint.set.otherSet', { ...here, otherSet: set.name })
  const message = phrase([
    cause,
    msg('hint.set.onTheTill', here),
    ...(otherSet ? [onTheDisplay(otherSet)] : []),
  ])
  return {
    hint: { id: 'command-set', message, mend: otherSet && { commandSet: otherSet.commandSet } },
    meant,
  }
}
