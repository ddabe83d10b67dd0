import { wincorHid } from '../../commands/hid/wincor'
import { wincor } from '../../commands/sets/wincor'
import { usualCharsets } from '../../display/text/charsets'
import type { Model } from '../model'

export const model: Model = {
  id: 'wincor-ba63',
  name: 'Wincor BA63',
  make: 'Wincor Nixdorf',
  otherNames: ['Diebold Nixdorf BA63', 'Siemens Nixdorf BA63', 'BA63USB'],
  source: 'both',
  look: 'vfd',
  commandSets: [wincor],
  factoryLine: { baud: 9600, parity: 'odd' },
  bauds: [9600],
  parities: ['odd', 'none'],
  charsets: usualCharsets('852-whole', '866-whole'),
  charsetsUnpublished: true,
  factoryRepertoire: { national: 'usa', page: '437' },
  glyphHeight: 7,
  // Interface 0 is for firmware, and a write to it appears to disable the display.
  hid: {
    vendorId: 0x0aa7,
    productId: 0x0200,
    protocol: wincorHid,
    only: { interface: 1, usagePage: 0xff45, usage: 0x2400 },
  },
  leftOut:
    'The user code page, because no way to load it is known. The BA66, which has four lines. A jumper sets the parity: close JP3 for no parity.',
  assumptions: {
    commandSets:
      'As on a terminal, the cursor leaves a full line only with the next character. A line feed on the lower line scrolls the screen. A backspace stops at the start of a line.',
    charsets:
      'It is not known whether the display keeps a code page after power-off. The character set that you state has its usual code page.',
  },
}
