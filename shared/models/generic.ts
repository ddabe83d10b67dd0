import { BAUD_RATES, DEFAULT_LINE } from '../display/line-settings'
import { usualCharsets } from '../display/text/charsets'
import { span } from '../support/collections'
import type { Model } from './model'

/** Only 81–9A and A0–A3 are the same in the Latin table of every maker seen. */
const VARYING_CODES = [0x80, ...span(0x9b, 0x9f), ...span(0xa4, 0xff)]

/** For a display whose maker's table is not known. */
export const MAKERS_DISAGREE: Model['disputedCodes'] = { '437': VARYING_CODES, '850': VARYING_CODES }

/** What is taken of a display whose command set is all that is known. */
export const GENERIC: Omit<Model, 'id' | 'name' | 'source' | 'commandSets'> = {
  otherNames: [],
  look: 'vfd',
  factoryLine: DEFAULT_LINE,
  bauds: BAUD_RATES,
  parities: ['none', 'even', 'odd'],
  charsets: usualCharsets(),
  charsetsUnpublished: true,
  disputedCodes: MAKERS_DISAGREE,
  factoryRepertoire: { national: 'usa', page: '437' },
  glyphHeight: 7,
  leftOut:
    'Every command that a listed display with this command set lacks or reads differently. That includes user characters.',
  assumptions: {
    factoryLine: 'A new display has the most common connection settings: 9600 baud, no parity.',
    charsets: 'The character set that you state has its usual code page.',
  },
}
