import { capabilitiesOf, type Capabilities } from '../../../shared/models/capabilities'
import { dialectOf } from '../../../shared/models/dialect'
import { dipValues } from '../../../shared/models/dip-switches'
import type { Model } from '../../../shared/models/model'
import { MODELS } from '../../../shared/models/registry'
import { lineLabel } from '../../../shared/display/line-settings'
import { pageName } from '../../../shared/display/text/code-pages'
import { hexByte } from '../../../shared/support/hex'
import { code, linkTo, table } from './markdown'

const NO = '–'
const SOURCES = { manual: 'maker’s manual', code: 'other people’s code', both: 'manual and code' }
const SETTINGS = ['baud', 'parity', 'charset'] as const
const SETTING_NAMES = { baud: 'baud rate', parity: 'parity', charset: 'character set' }
const WELCOME = { command: 'yes', 'layer-1': 'layer 1', none: NO }
const ANIMATION = { effect: 'with an effect', period: 'with a period', still: 'one at a time', none: '' }
const KEPT = { 'at-once': 'stored at once', 'by-command': 'stored by command', 'until-power-off': 'RAM only' }
const BLINK = { timed: 'adjustable', fixed: 'fixed rate', none: NO }

function codeRange(codes: readonly number[]): string {
  return `${hexByte(codes[0] ?? 0)}–${hexByte(codes.at(-1) ?? 0)}`
}

const SET_COLUMNS: Record<string, (can: Capabilities) => string> = {
  'Welcome message': (can) => WELCOME[can.welcome],
  Layers: (can) => (can.layers > 0 ? `${can.layers}, ${ANIMATION[can.animation]}` : NO),
  'User characters': (can) =>
    can.glyphLimit > 0 ? `${can.glyphLimit} in ${codeRange(can.glyphCodes)}, ${KEPT[can.glyphsKept]}` : NO,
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

function settingsBy(model: Model, by: 'command' | 'switches'): string[] {
  const can = capabilitiesOf(dialectOf({ model: model.id }))
  return SETTINGS.filter((setting) => can[setting].by === by).map((setting) => SETTING_NAMES[setting])
}

function storesByCommand(model: Model): string {
  const sets = capabilitiesBySet(model)
  return listed([
    sets.some((can) => can.welcome !== 'none') && 'welcome message',
    sets.some((can) => can.layers > 0) && 'layers',
    sets.some((can) => can.glyphsKept !== 'until-power-off') && 'user characters',
    ...settingsBy(model, 'command'),
  ])
}

const MODEL_COLUMNS: Record<string, (model: Model) => string> = {
  Model: ({ id, name }) => `${linkTo(name, name, 'models.md')}<br>${code(id)}`,
  'Also sold as': ({ otherNames }) => listed(otherNames),
  Source: ({ source }) => SOURCES[source],
  'Factory line': ({ factoryLine, assumptions }) =>
    lineLabel(factoryLine) + (assumptions.factoryLine ? ' (assumed)' : ''),
  'Stores by command': storesByCommand,
  'Set by DIP switch': (model) =>
    listed([dipValues(model, 'commandSet').length > 0 && 'command set', ...settingsBy(model, 'switches')]),
  'User characters': (model) =>
    String(Math.max(...capabilitiesBySet(model).map((can) => can.glyphLimit)) || NO),
}

export function modelTable(): string {
  const cells = Object.values(MODEL_COLUMNS)
  return table(
    Object.keys(MODEL_COLUMNS),
    MODELS.map((model) => cells.map((cell) => cell(model))),
  )
}
