import { adviseCommandSet, wayToCommandSet } from '../../models/command-set-change'
import { Dialect } from '../../models/dialect'
import { lowest } from '../../support/collections'
import { msg, phrase, type Message } from '../../support/messages/message'
import { explains, type Cause, type Remedy } from '../explain'
import { commandFaults, isFitting, type Fit } from '../fits'
import { scriptOf, type Script, type Step } from '../script'
import { misreadSteps } from './misread'
import { unknownCommandHint } from './unknown'

/** The first of those that read the traffic best. */
function likeliest(fits: readonly Fit[]): Fit | undefined {
  // A display with several command sets live at once understands them all under any name.
  return lowest(fits, (fit) => 2 * commandFaults(fit) + Number(fit.ownBytes < fit.commandBytes))
}

/** What can be done on the display, in place of changing the POS program. */
function onTheDisplay(dialect: Dialect, meant: Dialect): Message[] {
  const names = { otherSet: meant.set.name }
  if (meant.model.id !== dialect.model.id) return dialect.model.make ? [] : [msg('hint.set.mayHave', names)]
  const advice = adviseCommandSet(dialect, [meant.set])
  return advice
    ? [msg('hint.set.orOnDisplay'), advice]
    : [msg('hint.set.alsoHas', names), msg('hint.set.noWay')]
}

function otherSet(script: Script, { dialect: meant, commandSet, commands }: Fit): Remedy {
  const { dialect } = script
  const names = { model: dialect.model.name, set: dialect.set.name, otherSet: meant.set.name }
  const isOtherModel = meant.model.id !== dialect.model.id
  const way = isOtherModel ? undefined : wayToCommandSet(dialect, commandSet)
  const message = phrase([
    msg(commands > 0 ? 'hint.set.otherSet' : 'hint.set.onlyText', names),
    msg('hint.set.inProgram', names),
    ...onTheDisplay(dialect, meant),
  ])
  const mend = way && way !== 'utility' ? { commandSet } : undefined
  return {
    hints: [{ id: 'command-set', message, mend }],
    corrected: scriptOf({ ...script, dialect: meant, isOtherModel }),
  }
}

/** The display, as if it also had the commands that another make has in the same command set. */
function withCommandsOf(other: Dialect, { model, set, commands, quirks }: Dialect): Dialect {
  const known = new Set(commands.map(({ prefix }) => prefix.join()))
  const added = other.commands
    .filter(({ prefix }) => !known.has(prefix.join()))
    .map((row, index) => [`added ${index}`, { ...row, receiveOnly: true }] as const)
  return new Dialect(model, { ...set, commands: { ...set.commands, ...Object.fromEntries(added) } }, quirks)
}

function otherMake(script: Script, { dialect: other }: Fit): Remedy | undefined {
  const corrected = scriptOf({ ...script, dialect: withCommandsOf(other, script.dialect) })
  const added = corrected.steps.flatMap(({ command }) =>
    command && !script.dialect.commands.some(({ prefix }) => prefix.join() === command.prefix.join())
      ? [command.prefix]
      : [],
  )
  if (added.length === 0 || misreadSteps(corrected).length > 0) return undefined
  return { hints: [unknownCommandHint(script.dialect, added, other)], corrected }
}

/** Several bytes of a known command are no sign of another command set, whatever follows them. */
function hasWrongArgument({ fault, command }: Step): boolean {
  return fault === 'out-of-range' && !!command && command.prefix.length > 1
}

/** The POS program is set up for another command set or make. `fits` are those of the script as it arrived. */
export function otherDisplay(fits: readonly Fit[]): Cause {
  return (script) => {
    const own = fits.find(({ dialect }) => dialect === script.dialect)
    if (!own || misreadSteps(script).every(hasWrongArgument)) return undefined
    const better = fits.filter(
      (fit) => fit !== own && isFitting(fit) && explains(commandFaults(own), commandFaults(fit)),
    )
    const ofThisModel = better.filter(({ dialect }) => dialect.model.id === own.dialect.model.id)
    const anywhere = likeliest(better)
    if (anywhere?.commandSet === own.commandSet) return otherMake(script, anywhere)
    const meant = likeliest(ofThisModel) ?? anywhere
    return meant && otherSet(script, meant)
  }
}
