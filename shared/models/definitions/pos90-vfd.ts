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
      'The manual says that the display recognises the command set automatically, but not how. The emulator has one command set at a time. In Aedex and UTC enhanced, text outside a command is ignored.',
    glyphTopBit:
      'We assume that bit 6 is the top dot. One owner of the similar HP LD220 found bit 0, and no width byte. To be sure, use “Check orientation”.',
    charsets:
      'The manual gives no code page for the Russia character set, so we assume 866. The manual has no tables for its Greek, Czech and Latvian character sets, so this program leaves them out.',
  },
}
