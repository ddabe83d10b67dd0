import { epson, epsonCore, epsonPageZero } from '../../commands/sets/epson'
import { BAUD_RATES, DEFAULT_LINE } from '../../display/line-settings'
import { usualCharsets } from '../../display/text/charsets'
import type { Model } from '../model'

export const model: Model = {
  id: 'generic-escpos',
  name: 'Generic ESC/POS',
  otherNames: [],
  source: 'both',
  look: 'vfd',
  commandSets: [{ ...epson, commands: { ...epsonCore, ...epsonPageZero } }],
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
