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
