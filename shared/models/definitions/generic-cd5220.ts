import { cd5220, cd5220Core } from '../../commands/sets/cd5220'
import { BAUD_RATES, DEFAULT_LINE } from '../../display/line-settings'
import { usualCharsets } from '../../display/text/charsets'
import type { Model } from '../model'

export const model: Model = {
  id: 'generic-cd5220',
  name: 'Generic CD5220',
  otherNames: [],
  source: 'manual',
  look: 'vfd',
  commandSets: [{ ...cd5220, commands: cd5220Core }],
  factoryLine: DEFAULT_LINE,
  bauds: BAUD_RATES,
  parities: ['none', 'even', 'odd'],
  charsets: usualCharsets(),
  charsetsUnpublished: true,
  factoryRepertoire: { national: 'usa', page: '437' },
  glyphHeight: 7,
  leftOut:
    'Whatever one of the listed displays with this command set lacks or reads differently, user characters among it.',
  assumptions: {
    factoryLine: 'It is the commonest one.',
    charsets: 'A declared set has the page that is usual with it.',
  },
}
