import { epson, epsonCore, epsonPageZero } from '../../commands/sets/epson'
import { GENERIC } from '../generic'
import type { Model } from '../model'

export const model: Model = {
  ...GENERIC,
  id: 'generic-escpos',
  name: 'Generic ESC/POS',
  source: 'both',
  commandSets: [{ ...epson, commands: { ...epsonCore, ...epsonPageZero } }],
}
