import { BAUD_RATES, DEFAULT_LINE } from '../display/line-settings'
import { usualCharsets } from '../display/text/charsets'
import type { Model } from './model'

/** What is taken of a display whose command set is all that is known. */
export const GENERIC: Omit<Model, 'id' | 'name' | 'source' | 'commandSets'> = {
  otherNames: [],
  look: 'vfd',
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
