import { unique } from '../support/collections'
import { capabilitiesOf, type Capabilities } from './capabilities'
import { dialectOf } from './dialect'
import type { Feature } from './features'
import type { Model } from './model'

const STORED: readonly (readonly [Feature, (can: Capabilities) => boolean])[] = [
  ['welcome', (can) => can.welcome !== 'none'],
  ['layers', (can) => can.layers > 0],
  ['glyphs', (can) => can.glyphsKept !== 'until-power-off'],
  ['charset', (can) => can.charset.by === 'command'],
  ['commandSet', (can) => can.commandSet.by === 'command'],
  ['baud', (can) => can.baud.by === 'command'],
  ['parity', (can) => can.parity.by === 'command'],
]

/** What a command can make the model keep past power-off, in any of its sets. */
export function storedFeatures({ id, commandSets }: Model): Feature[] {
  const inEachSet = commandSets.map((set) => capabilitiesOf(dialectOf({ model: id, commandSet: set.id })))
  return STORED.filter(([, isStored]) => inEachSet.some(isStored)).map(([feature]) => feature)
}

/** Labels print `LD-220`, `LD 220` and `ld220` alike. */
function bare(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '')
}

/** The models that have each word of the query in a name or their make. One named so itself comes first. */
export function searchModels(models: readonly Model[], query: string): Model[] {
  const words = query.split(/\s+/).map(bare)
  const hasAll = (names: readonly string[]): boolean =>
    words.every((word) => names.some((name) => bare(name).includes(word)))
  const own = models.filter(({ id, name, make = '' }) => hasAll([id, name, make]))
  const others = models.filter(({ name, make = '', otherNames }) => hasAll([name, make, ...otherNames]))
  return unique([...own, ...others])
}
