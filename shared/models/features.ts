import { msg, type Message } from '../support/messages/message'
import { capabilitiesOf, type Capabilities } from './capabilities'
import { adviseCommandSet } from './command-set-change'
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
  commandSet: (can) => can.commandSet.by !== 'nothing',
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

function plainReason({ model }: Dialect, feature: Feature): Message {
  if (feature === 'commandSet' && model.allSetsLive)
    return msg('lacks.commandSet.allLive', { model: model.name })
  if (feature === 'commandSet' && model.commandSets.length === 1)
    return msg('lacks.commandSet.onlyOne', { model: model.name })
  return model.leftOut !== undefined && MAYBE_UNPUBLISHED.includes(feature)
    ? msg('lacks.unknown', { model: model.name, feature: msg(`feature.${feature}`) })
    : msg(`lacks.${feature}`, { model: model.name, parities: model.parities.length })
}

/** Says that a feature is lacking, and how to get it: in another command set, or with the maker's utility. */
export function whyLacking(dialect: Dialect, feature: Feature): Message {
  const { model, set } = dialect
  const others = model.commandSets.filter(({ id }) =>
    hasFeature(dialectOf({ model: model.id, commandSet: id }), feature),
  )
  if (others.length > 0)
    return msg('lacks.inThisSet', {
      model: model.name,
      set: set.name,
      feature: msg(`feature.${feature}`),
      advice: adviseCommandSet(dialect, others) ?? msg('commandSet.noWay'),
    })
  const reason = plainReason(dialect, feature)
  const utility = model.setupUtility
  return utility?.stores.some((stored) => stored === feature)
    ? msg('lacks.useUtility', { reason, feature, utility: utility.name })
    : reason
}

/** For a welcome message with user characters, in a command set that cannot store those. */
export function whyGlyphsAreLost(dialect: Dialect): Message {
  const { model, set } = dialect
  const keeping = model.commandSets.filter(
    ({ id }) =>
      capabilitiesOf(dialectOf({ model: model.id, commandSet: id })).glyphsKept !== 'until-power-off',
  )
  const advice = adviseCommandSet(dialect, keeping) ?? ''
  return msg('commandSet.losesGlyphs', { model: model.name, set: set.name, advice })
}
