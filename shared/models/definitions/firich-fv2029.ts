import { aedex } from '../../commands/sets/aedex'
import { cd5220 } from '../../commands/sets/cd5220'
import { dsp800 } from '../../commands/sets/dsp800'
import { epson } from '../../commands/sets/epson'
import { FIRICH_CHARSETS } from '../../display/text/charsets'
import { DEFAULT_LINE } from '../../display/line-settings'
import type { Model } from '../model'

export const model: Model = {
  id: 'firich-fv2029',
  name: 'Firich FV-2029',
  make: 'Firich',
  otherNames: [],
  source: 'manual',
  look: 'vfd',
  commandSets: [
    cd5220,
    // Its blink command has no value for "stop".
    { ...epson, initialiseBeforeText: true },
    aedex({ line: 40, marquee: 40 }),
    {
      ...dsp800,
      // Nothing switches its user characters off.
      initialiseBeforeText: true,
      commands: {
        ...dsp800.commands,
        national: {
          ...dsp800.commands.national,
          assumed: 'The manual has no table for this command. We assume the numbers of the POS90.',
        },
      },
    },
  ],
  factoryLine: DEFAULT_LINE,
  bauds: [9600, 19200],
  parities: ['none'],
  charsets: FIRICH_CHARSETS,
  factoryRepertoire: { national: 'usa', page: '437' },
  glyphHeight: 7,
  glyphTopBit: 6,
  welcomeIsLayerOneIn: 'cd5220',
  dipSwitches: {
    count: 8,
    groups: [
      {
        setting: 'commandSet',
        firstSwitch: 2,
        positions: { cd5220: '11', epson: '01', aedex: '10', dsp800: '00' },
      },
      {
        setting: 'charset',
        firstSwitch: 4,
        positions: {
          usa: '1111',
          france: '1110',
          germany: '1101',
          uk: '1100',
          'denmark-1': '1011',
          sweden: '1010',
          italy: '1001',
          spain: '1000',
          japan: '0111',
          norway: '0110',
          'denmark-2': '0101',
          slavonic: '0100',
          russia: '0011',
          user: '0000',
        },
      },
      { setting: 'baud', firstSwitch: 8, positions: { 9600: '1', 19200: '0' } },
    ],
  },
  wiring: ['power-on-pin-9', 'one-power-source'],
  assumptions: {
    commandSets:
      'In Aedex, text outside a command is ignored. The CD5220 and DSP800 command sets share the same five layers.',
    welcomeIsLayerOneIn: 'Layer 1 moves at power-on as with effect 1.',
    charsets:
      'The “user” character set is the stored user characters, with USA and code page 437 for all other codes. Stored user characters show at power-on only in that character set.',
  },
}
