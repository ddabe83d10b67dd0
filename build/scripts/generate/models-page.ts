import { pageName } from '../../../shared/display/text/code-pages'
import { capabilitiesOf, type StoredSetting } from '../../../shared/models/capabilities'
import { dialectOf } from '../../../shared/models/dialect'
import type { DipGroup, DipSetting, Model, UsbSerialId } from '../../../shared/models/model'
import { MODELS } from '../../../shared/models/registry'
import { cached, span } from '../../../shared/support/collections'
import { hexId } from '../../../shared/support/hex'
import { english } from '../../../shared/support/messages/english'
import { msg } from '../../../shared/support/messages/message'
import { code, linkTo, page, table } from './markdown'
import { commandSetTable } from './support-tables'

const DIP_SETTINGS: Record<DipSetting, string> = {
  commandSet: 'Command set',
  charset: 'Character set',
  baud: 'Baud rate',
  parity: 'Parity',
  dataBits: 'Data bits',
  badBytes: 'Damaged bytes',
  selfTest: 'Self-test at power-on',
}

function howSet({ by, values }: StoredSetting<unknown>, possible: readonly unknown[]): string {
  if (by === 'nothing') return possible.join(', ')
  const others = possible.filter((value) => !values.includes(value))
  const settable = `${values.join(', ')}, by ${by === 'command' ? 'command' : 'DIP switch'}`
  return others.length > 0 ? `${settable}; it may also be at ${others.join(', ')}` : settable
}

/** Such as `437: usa, user; 858: france, germany`. */
function storedSets({ charsets }: Model): string {
  const setsByPage = new Map<string, string[]>()
  for (const [charset, repertoire] of Object.entries(charsets))
    cached(setsByPage, pageName(repertoire.page), () => []).push(code(charset))
  return [...setsByPage].map(([name, sets]) => `${name} with ${sets.join(', ')}`).join('; ')
}

function usbIds({ hid, usbSerialIds = [] }: Model): string {
  const ids: readonly UsbSerialId[] = [...(hid ? [hid] : []), ...usbSerialIds]
  return ids
    .map(({ vendorId, productId, shared }) => {
      const id = code(`${hexId(vendorId)}:${hexId(productId)}`)
      return shared ? `${id} (other devices have it too)` : id
    })
    .join(', ')
}

function utilityOf({ setupUtility }: Model): string | undefined {
  const stored = setupUtility?.stores.map((feature) => english(msg(`feature.${feature}`))).join(', ')
  return setupUtility && `${code(setupUtility.name)} stores: ${stored}`
}

function facts(model: Model): string {
  const can = capabilitiesOf(dialectOf({ model: model.id }))
  const entries = {
    'Baud rates': howSet(can.baud, model.bauds),
    Parities: howSet(can.parity, model.parities),
    'Code pages of the stored character sets': model.charsetsUnpublished
      ? 'not published'
      : storedSets(model),
    USB:
      model.hid &&
      `HID, as command set ${code('hid')}${model.usbSwitch ? ', or a serial port in CDC mode' : ''}`,
    'USB ids': usbIds(model),
    'Manufacturer’s program': utilityOf(model),
    Wiring: model.wiring?.map((warning) => english(msg(`wiring.${warning}`))).join(' '),
    'Left out': model.leftOut,
  }
  return Object.entries(entries)
    .flatMap(([label, text]) => (text ? `- **${label}:** ${text}` : []))
    .join('\n')
}

function dipRow({ setting, firstSwitch, positions }: DipGroup): string[] {
  const count = Math.max(...Object.values(positions).map((pattern) => pattern.length))
  const words = (pattern: string): string =>
    Array.from(pattern, (digit) => (digit === '1' ? 'on' : 'off')).join(' ')
  return [
    DIP_SETTINGS[setting],
    span(firstSwitch, firstSwitch + count - 1).join(', '),
    Object.entries(positions)
      .map(([value, pattern]) => `${words(pattern)}: ${code(value)}`)
      .join('<br>'),
  ]
}

function section(model: Model): string[] {
  const assumptions = Object.entries(model.assumptions).map(([field, assumed]) => [code(field), assumed])
  return [
    `## ${model.name}`,
    facts(model),
    commandSetTable(model),
    ...(model.dipSwitches
      ? [table(['DIP switches for', 'Switches', 'Positions'], model.dipSwitches.groups.map(dipRow))]
      : []),
    ...(assumptions.length > 0 ? [table(['Field of its definition', 'Assumption'], assumptions)] : []),
  ]
}

export function modelsPage(): string {
  return page([
    '# Models',
    'What each [supported display](displays.md) can do in each of its command sets. The first command set is the default. Codes are hex. [Assumptions](assumptions.md) has the assumptions about single commands.',
    MODELS.map(({ name }) => linkTo(name)).join(' · '),
    ...MODELS.flatMap(section),
  ])
}
