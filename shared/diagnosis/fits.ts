import { dialectOf, inOtherSet, type Dialect } from '../models/dialect'
import { findReportProtocol } from '../models/hid'
import { HID_COMMAND_SET, MODELS } from '../models/registry'
import { sum } from '../support/collections'
import { after, beginningOf } from './chunks'
import { controlCodesAsText, misreadSteps } from './commands/misread'
import { isFailedSelection } from './letters/texts'
import { scriptOf, type Delivery, type Script } from './script'

/** How well one display in one command set understands some traffic. */
export interface Fit {
  readonly dialect: Dialect
  readonly commandSet: string
  /** The part of the traffic that was tried, as this display reads it. */
  readonly sample: Script
  /** What it cannot read, ignores, or shows as text though it is a command. */
  readonly faults: number
  /** Those of them that only name a code page that it lacks. */
  readonly pageFaults: number
  readonly commands: number
  readonly commandBytes: number
  /** The same, of the set itself on a display that has several live at once. */
  readonly ownBytes: number
}

/** Every command set of every model is tried on this much. */
const FIT_BYTES = 2048

/** The beginning, and the stretch from the first fault on if that comes later. Both begin and end between steps. */
function sampleToFit(script: Script): Pick<Delivery, 'chunks' | 'isPart'> {
  const { chunks, steps } = script
  const [firstFault] = misreadSteps(script)
  const soundEnd = (firstFault && steps[steps.indexOf(firstFault) - 1]?.end) ?? 0
  const cut = steps.find(({ end }) => end >= FIT_BYTES / 2)?.end ?? Infinity
  const hasGap = cut <= FIT_BYTES && cut < soundEnd
  const rest = hasGap ? beginningOf(after(chunks, soundEnd), FIT_BYTES / 2) : beginningOf(chunks, FIT_BYTES)
  return {
    chunks: [...(hasGap ? beginningOf(chunks, cut).chunks : []), ...rest.chunks],
    isPart: rest.isPart || script.isPart,
  }
}

function fitOf(script: Script, commandSet: string): Fit {
  const { dialect, steps } = script
  const own = new Set(Object.values(dialect.set.commands).map(({ prefix }) => prefix))
  const misread = new Set(misreadSteps(script))
  const commands = steps.flatMap((step) =>
    step.command && step.action && !misread.has(step) ? step.command : [],
  )
  const reportActions = steps.filter(({ bytes }) => !bytes).length
  const pageFaults = steps.filter((step) => isFailedSelection(script, step)).length
  // A command's text is left out: it would be text on any display.
  const bytesOf = (rows: typeof commands): number =>
    sum(rows.map(({ prefix, parts }) => prefix.length + parts.length))
  return {
    dialect,
    commandSet,
    sample: script,
    faults: misread.size + controlCodesAsText(script) + pageFaults,
    pageFaults,
    commands: commands.length + reportActions,
    commandBytes: bytesOf(commands),
    ownBytes: bytesOf(commands.filter(({ prefix }) => own.has(prefix))),
  }
}

/** Some command sets are copies of others. The original is the one that displays have from the factory. */
function modelsStartingIn({ commandSet }: Fit): number {
  return MODELS.filter(({ commandSets }) => commandSets[0]?.id === commandSet).length
}

/** Every display in every command set, best first. Among equals the script's own leads, and then its other sets. */
export function fitsOf(script: Script): Fit[] {
  const own = script.dialect
  const sample = sampleToFit(script)
  const isHid = sample.chunks.every(({ channel }) => channel === 'hid')
  const tried = MODELS.flatMap((model) => {
    const serialSets = model.commandSets.map(({ id }) => id)
    const hidSets = findReportProtocol(model) ? [HID_COMMAND_SET] : []
    return (isHid ? hidSets : serialSets).map((commandSet) => {
      const isOwnModel = model.id === own.model.id
      const isOwn = isOwnModel && (isHid || commandSet === own.set.id)
      const target = { model: model.id, commandSet: own.set.id, quirks: own.quirks }
      const dialect = isOwn
        ? own
        : dialectOf(isOwnModel ? inOtherSet(target, commandSet) : { model: model.id, commandSet })
      return fitOf(scriptOf({ ...sample, dialect, charset: undefined }), commandSet)
    })
  })
  const distance = ({ dialect }: Fit): number =>
    Number(dialect !== own) + Number(dialect.model.id !== own.model.id)
  return tried.sort(
    (a, b) =>
      a.faults - b.faults ||
      b.commandBytes - a.commandBytes ||
      b.ownBytes - a.ownBytes ||
      distance(a) - distance(b) ||
      modelsStartingIn(b) - modelsStartingIn(a),
  )
}

export function commandFaults({ faults, pageFaults }: Fit): number {
  return faults - pageFaults
}

/** It understands most of the commands. */
export function isFitting(fit: Fit): boolean {
  return commandFaults(fit) * 3 <= fit.commands
}
