import { settingsLabel, type PortSettings } from '../captures/port-settings'
import { lineLabel } from '../display/line-settings'
import type { Model } from '../models/model'
import { hexByte } from '../support/hex'
import { msg, phrase, type Message } from '../support/messages/message'

const USUAL_DATA_BITS = 8

function dataBitsOf({ dipSwitches }: Model): number[] {
  const group = dipSwitches?.groups.find(({ setting }) => setting === 'dataBits')
  return group ? Object.keys(group.positions).map(Number) : [USUAL_DATA_BITS]
}

/** Only a maker's manual lists all the settings that a display has. */
function listsAllSettings({ make, source, assumptions }: Model): boolean {
  return make !== undefined && source !== 'code' && !assumptions.bauds && !assumptions.parities
}

function missingParts(model: Model, { baud, dataBits, parity }: PortSettings): Message[] {
  const parts: Message[] = []
  if (baud && !model.bauds.includes(baud)) parts.push(msg('port.baud', { baud: String(baud) }))
  if (dataBits && !dataBitsOf(model).includes(dataBits)) parts.push(msg('port.dataBits', { dataBits }))
  if (parity && !model.parities.includes(parity)) parts.push(msg('port.parity', { parity }))
  return parts
}

/** What is wrong with the settings, if the model does not have them or is not known to have them. */
export function settingsProblem(model: Model, settings: PortSettings): Message | undefined {
  const parts = missingParts(model, settings)
  if (parts.length === 0) return undefined
  return msg(listsAllSettings(model) ? 'port.unsupported' : 'port.notKnown', {
    model: model.name,
    settings: settingsLabel(settings),
    parts: phrase(parts, ', '),
    usual: lineLabel(model.factoryLine),
  })
}

/** What goes wrong if these bytes are sent with 7 data bits. */
export function topBitProblem({ dataBits }: PortSettings, bytes: Uint8Array): Message | undefined {
  const cut = dataBits === 7 ? bytes.find((byte) => byte > 0x7f) : undefined
  if (cut === undefined) return undefined
  return msg('port.topBitLost', { sent: hexByte(cut), arrives: hexByte(cut & 0x7f) })
}

function areUsual({ factoryLine }: Model, { baud, dataBits, parity }: PortSettings): boolean {
  return (
    (baud ?? factoryLine.baud) === factoryLine.baud &&
    (parity ?? factoryLine.parity) === factoryLine.parity &&
    (dataBits ?? USUAL_DATA_BITS) === USUAL_DATA_BITS
  )
}

/** Names the settings that a capture shows. For settings that the model has but not from the factory, it adds a reminder. */
export function settingsNotes(used: readonly PortSettings[], model: Model | undefined): Message[] {
  if (used.length === 0) return []
  const shown = msg(used.length > 1 ? 'port.changed' : 'port.used', {
    settings: used.map(settingsLabel).join(', '),
  })
  const isUnusual =
    model && used.some((settings) => !areUsual(model, settings) && !settingsProblem(model, settings))
  return isUnusual
    ? [shown, msg('port.unusual', { model: model.name, usual: lineLabel(model.factoryLine) })]
    : [shown]
}
