import { capabilitiesOf, type Capabilities, type StoredSetting } from '../../../shared/models/capabilities'
import { dialectOf } from '../../../shared/models/dialect'
import type { Model } from '../../../shared/models/model'
import { MODELS, commandSetIds } from '../../../shared/models/registry'
import { pageName } from '../../../shared/display/text/code-pages'
import { hexByte } from '../../../shared/support/hex'
import { code, table } from './markdown'

const NO = '–'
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
    can.glyphCodes.length > 0 ? `${codeRange(can.glyphCodes)}, ${KEPT[can.glyphsKept]}` : NO,
  'Scrolling text': (can) => (can.marqueeLength > 0 ? `${can.marqueeLength} characters` : NO),
  Blink: (can) => BLINK[can.blink],
  Brightness: (can) => (can.brightness.length > 0 ? `${can.brightness.length} steps` : NO),
  'National sets': (can) => String(can.nationals.length || NO),
  'Code pages': (can) => can.pages.map(pageName).join(', ') || NO,
}

export function commandSetTable(model: Model): string {
  const rows = model.commandSets.map(({ id }) => {
    const can = capabilitiesOf(dialectOf({ model: model.id, commandSet: id }))
    return [code(id), ...Object.values(SET_COLUMNS).map((cell) => cell(can))]
  })
  return table(['Command set', ...Object.keys(SET_COLUMNS)], rows)
}

function stored({ by, values }: StoredSetting<unknown>, listed = values.join(', ')): string {
  return by === 'nothing' ? NO : `${listed}, by ${by === 'command' ? 'command' : 'DIP switch'}`
}

const MODEL_ROWS: Record<string, (model: Model, can: Capabilities) => string> = {
  Id: (model) => code(model.id),
  'Command sets': (model) => commandSetIds(model).map(code).join(' '),
  'Baud rates': (model) => model.bauds.join(', '),
  Parities: (model) => model.parities.join(', '),
  'Set the baud rate': (_, can) => stored(can.baud),
  'Set the parity': (_, can) => stored(can.parity),
  'Set the stored character set': (_, can) => stored(can.charset, `${can.charset.values.length} sets`),
  'User character': ({ glyphHeight, glyphTopBit }) =>
    `5×${glyphHeight}, ${glyphTopBit === undefined ? 'sent as rows' : `bit ${glyphTopBit} on top`}`,
  'USB HID and CDC modes': (_, can) => (can.switchesUsbMode ? 'yes' : NO),
}

export function modelTable(): string {
  const rows = Object.entries(MODEL_ROWS).map(([label, cell]) => [
    label,
    ...MODELS.map((model) => cell(model, capabilitiesOf(dialectOf({ model: model.id })))),
  ])
  return table(['', ...MODELS.map(({ name }) => name)], rows)
}
