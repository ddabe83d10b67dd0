import { Emulator } from '../../shared/emulator/emulator'
import { factoryEeprom } from '../../shared/emulator/state'
import { english } from '../../shared/support/messages/english'
import { dialectOf } from '../../shared/models/dialect'
import { MODELS } from '../../shared/models/registry'
import { planJob } from '../../shared/planner/plan-job'
import { profile } from './profiles'

export const EVERY_TARGET = MODELS.flatMap((model) =>
  model.commandSets.map((set) => ({ model: model.id, commandSet: set.id })),
)

export const declared = (value, rest = {}) => ({ charset: { value, source: 'declared' }, ...rest })
export const remembered = (value, rest = {}) => ({
  charset: value && { value, source: 'remembered' },
  ...rest,
})
export const topicsOf = (plan) => [...new Set(plan.warnings.map(({ topic }) => topic))].sort()

export const store = (model, rest, context = {}, values = {}) =>
  planJob({ kind: 'store', profile: profile(model, rest), values }, context)
export const show = ({ model, commandSet }, screen, rest = {}, context = {}) =>
  planJob({ kind: 'show', profile: profile(model, { commandSet, screen, ...rest }) }, context)

export const stepHex = (step) => Buffer.from(step.bytes).toString('hex')
export const hexOf = (plan) => plan.steps.map(stepHex).join('')
/** The steps that write EEPROM, as `[hex, pause]`. */
export const storedSteps = (plan) =>
  plan.steps.filter((step) => step.stored).map((step) => [stepHex(step), step.waitMs])
export const warningsOf = (plan) => plan.warnings.map(english).join('\n')
export const manualOf = (plan) => plan.manual.map(({ message }) => english(message)).join('\n')

/** A display that had `before` from a POS program, and then the plan. */
export function displayAfter(target, plan, { before = '', charset = undefined } = {}) {
  const dialect = dialectOf(target)
  const emulator = new Emulator(dialect, factoryEeprom(dialect.model, charset))
  emulator.write(Buffer.from(before.replaceAll(' ', '') + hexOf(plan), 'hex'))
  return emulator
}

export function atPowerOn(target, plan, options = {}) {
  const emulator = displayAfter(target, plan, options)
  emulator.powerCycle()
  return emulator.frame()
}
