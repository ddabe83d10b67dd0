import { epsonNational, epsonPage } from '../../commands/sets/epson'
import { ld220Epson } from '../../commands/sets/ld220-family'
import { DEFAULT_LINE } from '../../display/line-settings'
import { usualCharsets } from '../../display/text/charsets'
import { EPSON_NATIONAL_SETS } from '../../display/text/national-sets'
import { omit } from '../../support/collections'
import type { Model } from '../model'

export const model: Model = {
  id: 'epson-dm-d110',
  name: 'Epson DM-D110',
  make: 'Epson',
  otherNames: [],
  source: 'both',
  look: 'vfd',
  commandSets: [
    {
      ...ld220Epson,
      commands: {
        ...omit(ld220Epson.commands, 'period', 'comma', 'semicolon', 'annunciator', 'undocumentedPage'),
        national: {
          ...epsonNational(EPSON_NATIONAL_SETS),
          assumed: 'Spain II, Latin America and Korea are numbered in the order of the manual’s table.',
        },
        page: epsonPage({
          0x00: '437',
          0x01: 'katakana',
          0x02: '850',
          0x03: '860',
          0x04: '863',
          0x05: '865',
          0x10: '1252',
          0x11: '866-whole',
          0x12: '852-whole',
          0x13: '858',
        }),
      },
    },
  ],
  factoryLine: DEFAULT_LINE,
  bauds: [2400, 4800, 9600, 19200, 38400, 57600, 115200],
  parities: ['none', 'even', 'odd'],
  charsets: usualCharsets('852-whole', '866-whole'),
  charsetsUnpublished: true,
  factoryRepertoire: { national: 'usa', page: '437' },
  glyphHeight: 7,
  glyphTopBit: 6,
  dipSwitches: {
    count: 8,
    groups: [
      { setting: 'badBytes', firstSwitch: 1, positions: { shown: '0', dropped: '1' } },
      { setting: 'dataBits', firstSwitch: 2, positions: { 8: '0', 7: '1' } },
      { setting: 'parity', firstSwitch: 3, positions: { none: '0', even: '11', odd: '10' } },
      {
        setting: 'baud',
        firstSwitch: 5,
        positions: {
          2400: '111',
          4800: '011',
          9600: '101',
          19200: '001',
          38400: '110',
          57600: '010',
          115200: '100',
        },
      },
      { setting: 'selfTest', firstSwitch: 8, positions: { off: '0', on: '1' } },
    ],
  },
  wiring: ['unplug-before-opening'],
  usbSerialIds: [{ vendorId: 0x1208, productId: 0x0780 }],
  leftOut:
    'Memory switches and replies, which only a confidential document gives. The USB connection through an Epson TM printer is not known either. The display must be at 19200 baud there.',
  assumptions: {
    commandSets: 'The text and cursor commands are those that the Firich and POS90 manuals give as Epson’s.',
    charsets: 'The character set that you state has its usual code page.',
    glyphTopBit: 'Bit 6 is the top dot, as in the program LCDproc.',
  },
}
