import { command } from '../../commands/command'
import * as common from '../../commands/sets/common'
import { epson, epsonCore, epsonPage } from '../../commands/sets/epson'
import { DEFAULT_LINE } from '../../display/line-settings'
import { usualCharsets } from '../../display/text/charsets'
import type { Model } from '../model'

const UNPROVEN = {
  assumed:
    'This command comes from a program that nobody reports having run on a display. The command stores nothing.',
}

export const model: Model = {
  id: 'bixolon-bcd1100',
  name: 'Bixolon BCD-1100',
  make: 'Bixolon',
  otherNames: ['BCD-1000', 'BCD-2000'],
  source: 'code',
  look: 'vfd',
  commandSets: [
    {
      ...epson,
      commands: {
        ...epsonCore,
        moveToAsCd5220: { ...common.moveTo('1B 6C'), ...UNPROVEN },
        cursorAsCd5220: { ...common.cursor('1B 5F'), receiveOnly: true },
        unprovenScrollMode: command('1B 13', 'Horizontal scroll mode, if the display can', 'undocumented', {
          receiveOnly: true,
          assumed:
            'This command has no effect. The one program that sends it expects text to continue on the lower line.',
        }),
        page: {
          ...epsonPage({
            0x00: '437',
            0x01: 'katakana',
            0x02: '850',
            0x03: '860',
            0x04: '863',
            0x05: '865',
            0x0e: '1250',
            0x0f: '1251',
            0x10: '1252',
            0x11: '866-whole',
            0x12: '852-whole',
            0x13: '858',
            0x15: '862',
            0x19: '1254',
            0x1a: '1257',
            0x1c: '775',
            0x1d: '737',
            0x1e: '1253',
            0x1f: '857',
            0x21: '1255',
            0x24: '855',
          }),
          ...UNPROVEN,
        },
        undrawnPages: common.undrawnPages('1B 74', [0x1b, 0x28, 0x29]),
        defineGlyphs: { ...common.userCharacters.defineGlyphs, ...UNPROVEN },
        useGlyphs: { ...common.userCharacters.useGlyphs, ...UNPROVEN },
      },
    },
  ],
  factoryLine: DEFAULT_LINE,
  bauds: [9600, 19200],
  parities: ['none'],
  charsets: usualCharsets('852-whole', '866-whole'),
  charsetsUnpublished: true,
  factoryRepertoire: { national: 'usa', page: '437' },
  glyphHeight: 7,
  glyphTopBit: 6,
  usbSerialIds: [
    { vendorId: 0x1504, productId: 0x0011 },
    { vendorId: 0x1504, productId: 0x008c },
    // The BCD-1000 has the id of a plain FTDI adapter.
    { vendorId: 0x0403, productId: 0x6001, shared: true },
  ],
  leftOut:
    'Every stored setting, the other command sets, and code pages 864, 1256 and 1258. On Linux, the BCD-1100 and BCD-2000 get a port only after their USB id is added to the `ftdi_sio` driver.',
  assumptions: {
    commandSets:
      'The display has Epson’s text and cursor commands. The table of contents of the BCD-3000’s manual suggests this.',
    charsets: 'The character set that you state has its usual code page.',
    glyphTopBit:
      'The only known user character is symmetric. We assume that bit 6 is the top dot, as on Epson. To be sure, use “Check orientation”.',
  },
}
