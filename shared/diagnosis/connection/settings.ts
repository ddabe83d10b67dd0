import type { Chunk } from '../../captures/capture'
import { addSettings, type PortSettings } from '../../captures/port-settings'
import type { Model } from '../../models/model'
import { settingsProblem, topBitProblem } from '../../traffic/settings-check'
import type { Hint } from '../hint'

export interface WrongSettings {
  readonly hint: Hint
  /** Otherwise it is only not known whether the display has them, and the bytes may arrive whole. */
  readonly isCertain: boolean
}

/** A USB capture holds the bytes before the wire carries them, so only the settings in it tell how they arrive. */
export function judgeSettings(chunks: readonly Chunk[], model: Model | undefined): WrongSettings | undefined {
  const used: PortSettings[] = []
  for (const { settings, bytes } of chunks) {
    const message = settings && topBitProblem(settings, bytes)
    if (message) return { hint: { id: 'line-settings', message }, isCertain: true }
    addSettings(used, settings)
  }
  const message = model && used.map((settings) => settingsProblem(model, settings)).find(Boolean)
  return message && { hint: { id: 'line-settings', message }, isCertain: message.key === 'port.unsupported' }
}
