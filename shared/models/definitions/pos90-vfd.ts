import { ld220Epson, ld220OtherSets } from '../../commands/sets/ld220-family'
import { DEFAULT_LINE } from '../../display/line-settings'
import { LD220_CHARSETS } from '../../display/text/charsets'
import type { Model } from '../model'

export const model: Model = {
  id: 'pos90-vfd',
  name: 'POS90 VFD',
  make: 'POS90',
  otherNames: [],
  source: 'manual',
  look: 'vfd',
  commandSets: [ld220Epson, ...ld220OtherSets],
  detectsCommandSet: true,
  factoryLine: DEFAULT_LINE,
  bauds: [9600, 19200],
  parities: ['none'],
  charsets: LD220_CHARSETS,
  factoryRepertoire: { national: 'usa', page: '437' },
  glyphHeight: 7,
  glyphTopBit: 6,
  assumptions: {
    commandSets:
      'The manual says that the set is identified automatically, but not how. One set at a time is emulated. Text outside an Aedex or UTC enhanced frame is ignored.',
    glyphTopBit:
      'Bit 6 is the top dot. One owner of the similar HP LD220 found bit 0 and no width byte: run the orientation check.',
    charsets:
      'The manual leaves the Russian set’s page blank; it is taken to be 866. Its Greek, Czech and Latvian sets have no tables and are left out.',
  },
}
