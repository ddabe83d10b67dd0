import { capabilitiesOf, type Capabilities } from '../../../shared/models/capabilities'
import { storedFeatures } from '../../../shared/models/catalogue'
import { dialectOf } from '../../../shared/models/dialect'
import { dipValues } from '../../../shared/models/dip-switches'
import type { Feature } from '../../../shared/models/features'
import type { Model } from '../../../shared/models/model'
import { MODELS } from '../../../shared/models/registry'
import { lineLabel } from '../../../shared/display/line-settings'
import { pageName } from '../../../shared/display/text/code-pages'
import { lowest } from '../../../shared/support/collections'
import { hexByte } from '../../../shared/support/hex'
import { english } from '../../../shared/support/messages/english'
import { msg } from '../../../shared/support/messages/message'
import { code, linkTo, table } from './markdown'

const NO = '–'
const SOURCES = { manual: 'maker’s manual', code: 'other people’s code', both: 'manual and code' }
const SETTINGS = ['baud', 'parity', 'charset'] as const
const WELCOME = { command: 'yes', 'layer-1': 'layer 1', none: NO }
const ANIMATION = { effect: 'with an effect', period: 'with a period', still: 'one at a time', none: '' }
const KEPT = { 'at-once': 'stored at once', 'by-command': 'stored by command', 'until-power-off': 'RAM only' }
const BLINK = { timed: 'adjustable', fixed: 'fixed rate', none: NO }

function featureName(feature: Feature): string {
  return english(msg(`feature.${feature}`))
}

function codeRange(codes: readonly number[]): string {
  return `${hexByte(codes[0] ?? 0)}–${hexByte(codes.at(-1) ?? 0)}`
}

function glyphCount({ glyphLimit, glyphLimitKnown }: Capabilities): string {
  return glyphLimitKnown ? String(glyphLimit || NO) : 'an unknown number'
}

const SET_COLUMNS: Record<string, (can: Capabilities) => string> = {
  'Welcome message': (can) => WELCOME[can.welcome],
  Layers: (can) => (can.layers > 0 ? `${can.layers}, ${ANIMATION[can.animation]}` : NO),
  'User characters': (can) =>
    can.glyphLimit > 0 ? `${glyphCount(can)} in ${codeRange(can.glyphCodes)}, ${KEPT[can.glyphsKept]}` : NO,
  'Scrolling text': (can) => (can.marqueeLength > 0 ? `${can.marqueeLength} characters` : NO),
  Blink: (can) => BLINK[can.blink],
  Brightness: (can) => (can.brightness.length > 0 ? `${can.brightness.length} steps` : NO),
  'National sets': (can) => String(can.nationals.length || NO),
  'Code pages': (can) =>
    can.pages
      .filter((page) => page !== 'unknown')
      .map(pageName)
      .join(', ') || NO,
}

function capabilitiesBySet({ id: model, commandSets }: Model): Capabilities[] {
  return commandSets.map(({ id }) => capabilitiesOf(dialectOf({ model, commandSet: id })))
}

/** A column that would be all dashes is left out. */
export function commandSetTable(model: Model): string {
  const sets = capabilitiesBySet(model)
  const columns = Object.entries(SET_COLUMNS).filter(([, cell]) => sets.some((can) => cell(can) !== NO))
  if (columns.length === 0) return `It shows text only, in ${code(model.commandSets[0].id)}.`
  return table(
    ['Command set', ...columns.map(([label]) => label)],
    sets.map((can, index) => [
      code(model.commandSets[index]?.id ?? ''),
      ...columns.map(([, cell]) => cell(can)),
    ]),
  )
}

function listed(items: readonly (string | false)[]): string {
  return items.filter(Boolean).join(', ') || NO
}

function settingsBySwitches(model: Model): string[] {
  const can = capabilitiesOf(dialectOf({ model: model.id }))
  return SETTINGS.filter((setting) => can[setting].by === 'switches').map(featureName)
}

/** Every model can get it from a start-up script, so that is named only where it is needed. */
function welcomeWayOf(model: Model): string {
  const script = '[start-up script](startup.md)'
  const can = capabilitiesBySet(model)
  const storing = model.commandSets.filter((_, index) => can[index]?.welcome !== 'none')
  const utility = model.setupUtility?.stores.includes('welcome') && model.setupUtility.name
  if (storing.length === model.commandSets.length) return 'stored'
  if (storing.length > 0)
    return `stored in ${storing.map(({ id }) => code(id)).join(', ')}; otherwise ${script}`
  return utility ? `${script}, or stored by the maker’s ${code(utility)}` : script
}

const MODEL_COLUMNS: Record<string, (model: Model) => string> = {
  Model: ({ id, name }) => `${linkTo(name, name, 'models.md')}<br>${code(id)}`,
  'Also sold as': ({ otherNames }) => listed(otherNames),
  'Welcome message': welcomeWayOf,
  Source: ({ source, make }) => (make ? SOURCES[source] : 'what the others share'),
  'Factory line': ({ factoryLine, assumptions }) =>
    lineLabel(factoryLine) + (assumptions.factoryLine ? ' (assumed)' : ''),
  'Stores by command': (model) => listed(storedFeatures(model).map(featureName)),
  'Set by DIP switch': (model) =>
    listed([dipValues(model, 'commandSet').length > 0 && 'command set', ...settingsBySwitches(model)]),
  'User characters': (model) => {
    const best = lowest(capabilitiesBySet(model), (can) => -can.glyphLimit)
    return best ? glyphCount(best) : NO
  },
}

export function modelTable(): string {
  const cells = Object.values(MODEL_COLUMNS)
  return table(
    Object.keys(MODEL_COLUMNS),
    MODELS.map((model) => cells.map((cell) => cell(model))),
  )
}
