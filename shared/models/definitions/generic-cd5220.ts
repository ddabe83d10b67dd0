import { cd5220, cd5220Core } from '../../commands/sets/cd5220'
import { GENERIC } from '../generic'
import type { Model } from '../model'

export const model: Model = {
  ...GENERIC,
  id: 'generic-cd5220',
  name: 'Generic CD5220',
  source: 'manual',
  commandSets: [{ ...cd5220, commands: cd5220Core }],
}
