import type { CommandSet } from '../commands/command'
import { msg, type Message } from '../support/messages/message'
import { capabilitiesOf, type Capabilities } from './capabilities'
import { dialectOf, type Dialect } from './dialect'

/** Named after the profile keys that need them. */
const FEATURES = {
  welcome: (can) => can.welcome !== 'none',
  layers: (can) => can.layers > 0,
  animation: (can) => can.animation !== 'none',
  glyphs: (can) => can.glyphCodes.length > 0,
  deleteGlyphs: (can) => can.deletesGlyphs,
  marquee: (can) => can.marqueeLength > 0,
  blinkMs: (can) => can.blink !== 'none',
  brightness: (can) => can.brightness.length > 0,
  cursor: (can) => can.cursors.length > 0,
  displayMode: (can) => can.modes.length > 0,
  baud: (can) => can.baud.by !== 'nothing',
  parity: (can) => can.parity.by !== 'nothing',
  charset: (can) => can.charset.by !== 'nothing',
  usbMode: (can) => can.switchesUsbMode,
} satisfies Record<string, (can: Capabilities) => boolean>

export type Feature = keyof typeof FEATURES

/** Where a definition leaves things out, the display may have these all the same. */
const MAYBE_UNPUBLISHED: readonly Feature[] = [
  'glyphs',
  'marquee',
  'blinkMs',
  'brightness',
  'cursor',
  'displayMode',
]

export function hasFeature(dialect: Dialect, feature: Feature): boolean {
  return FEATURES[feature](capabilitiesOf(dialect))
}

/** The window lists command sets by name, and the command line takes their ids. */
export function setNames(sets: readonly CommandSet[]): string {
  return sets.map(({ id, name }) => `${name} (${id})`).join(', ')
}

/** Says that a feature is lacking, and which of the model's other command sets have it. */
export function whyLacking(dialect: Dialect, feature: Feature): Message {
  const { model, set } = dialect
  const others = model.commandSets.filter(({ id }) =>
    hasFeature(dialectOf({ model: model.id, commandSet: id }), feature),
  )
  const isOnlyUnknown = model.leftOut !== undefined && MAYBE_UNPUBLISHED.includes(feature)
  if (others.length === 0 && isOnlyUnknown)
    return msg('lacks.unknown', { model: model.name, feature: msg(`feature.${feature}`) })
  if (others.length === 0)
    return msg(`lacks.${feature}`, { model: model.name, parities: model.parities.length })
  return msg('lacks.inThisSet', {
    model: model.name,
    set: set.name,
    feature: msg(`feature.${feature}`),
    sets: setNames(others),
  })
}
