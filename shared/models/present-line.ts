import type { LineSettings } from '../display/line-settings'
import { msg, type Message } from '../support/messages/message'
import type { Model } from './model'

export function listensAt({ bauds, parities }: Model, { baud, parity }: LineSettings): boolean {
  return bauds.includes(baud) && parities.includes(parity)
}

/** For settings that the model does not have. They are not refused, since a relative of the model may have them. */
export function lineWarnings(
  { name: model, bauds, parities }: Model,
  { baud, parity }: LineSettings,
): Message[] {
  return [
    ...(bauds.includes(baud)
      ? []
      : [msg('line.noSuchBaud', { model, baud: String(baud), bauds: bauds.join(', ') })]),
    ...(parities.includes(parity)
      ? []
      : [msg('line.noSuchParity', { model, parity: msg(`parity.${parity}`) })]),
  ]
}
