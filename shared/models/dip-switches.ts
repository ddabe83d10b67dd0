import { CHARSETS, charsetName } from '../display/text/charsets'
import { PARITIES, type LineSettings } from '../display/line-settings'
import { msg, phrase, type Message } from '../support/messages/message'
import type { DipGroup, DipSetting, Model } from './model'

export type DipValues = Readonly<Partial<Record<DipSetting, string>>>

/** By switch, from SW1. `undefined` is a switch that these settings leave alone. */
export type DipPositions = readonly (boolean | undefined)[]

function groupsOf(model: Model): readonly DipGroup[] {
  return model.dipSwitches?.groups ?? []
}

export function dipValues(model: Model, setting: DipSetting): string[] {
  return Object.keys(groupsOf(model).find((group) => group.setting === setting)?.positions ?? {})
}

/** What the switches must say for a display to listen at these settings. */
export function dipValuesForLine(model: Model, { baud, parity }: LineSettings): DipValues {
  const values: DipValues = { baud: String(baud), parity, dataBits: '8' }
  return Object.fromEntries(
    Object.entries(values).filter(([setting]) => groupsOf(model).some((group) => group.setting === setting)),
  )
}

/** As much of the connection settings as these values decide. */
export function lineOfDipValues({ baud, parity: parityName }: DipValues): Partial<LineSettings> {
  const parity = PARITIES.find((name) => name === parityName)
  return { ...(baud && { baud: Number(baud) }), ...(parity && { parity }) }
}

export function dipPositions(model: Model, values: DipValues): DipPositions {
  const positions = new Array<boolean | undefined>(model.dipSwitches?.count ?? 0).fill(undefined)
  for (const group of groupsOf(model)) {
    const pattern = Array.from(group.positions[values[group.setting] ?? ''] ?? '', (digit) => digit === '1')
    positions.splice(group.firstSwitch - 1, pattern.length, ...pattern)
  }
  return positions
}

/** A setting is absent where the manual gives those positions no meaning. */
export function dipMeaning(model: Model, positions: DipPositions): DipValues {
  const meanings = groupsOf(model).flatMap(({ setting, firstSwitch, positions: patterns }) =>
    Object.entries(patterns)
      .filter(([, pattern]) =>
        [...pattern].every((digit, index) => positions[firstSwitch - 1 + index] === (digit === '1')),
      )
      .map(([value]) => [setting, value] as const),
  )
  return Object.fromEntries(meanings)
}

/** `SW4 Off, SW5 On`, as the switches are marked. */
export function dipLabel(positions: DipPositions): string {
  return positions
    .flatMap((on, index) => (on === undefined ? [] : `SW${index + 1} ${on ? 'On' : 'Off'}`))
    .join(', ')
}

function valueWords(model: Model, setting: DipSetting, value: string | undefined): Message | string {
  const charset = CHARSETS.find((name) => name === value)
  const parity = PARITIES.find((name) => name === value)
  if (value === undefined) return msg('dip.noMeaning')
  if (setting === 'charset' && charset) return charsetName(charset)
  if (setting === 'parity' && parity) return msg(`parity.${parity}`)
  return model.commandSets.find(({ id }) => id === value)?.name ?? value
}

/** What each group of switches says in these positions. */
export function describeDipPositions(model: Model, positions: DipPositions): Message {
  const values = dipMeaning(model, positions)
  const meanings = groupsOf(model).map(({ setting }) =>
    setting === 'commandSet' && !values.commandSet
      ? msg('dip.otherSet')
      : msg(`dip.says.${setting}`, { value: valueWords(model, setting, values[setting]) }),
  )
  return msg('dip.meaning', { meanings: phrase(meanings, '; ') })
}
