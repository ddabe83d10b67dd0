import { glyphs, range } from '../../commands/arguments'
import { command } from '../../commands/command'
import * as common from '../../commands/sets/common'
import { epson, epsonCore, epsonPage } from '../../commands/sets/epson'
import { DEFAULT_LINE } from '../../display/line-settings'
import { usualCharsets } from '../../display/text/charsets'
import type { Model } from '../model'

export const model: Model = {
  id: 'posiflex-pd2600',
  name: 'Posiflex PD-2600',
  make: 'Posiflex',
  otherNames: ['PD-2300', 'PD-2800', 'PD-320'],
  source: 'both',
  look: 'vfd',
  commandSets: [
    {
      ...epson,
      commands: {
        ...epsonCore,
        page: epsonPage({
          0: '437',
          1: 'katakana',
          2: '850',
          3: '860',
          4: '863',
          5: '865',
          6: '866-whole',
          19: '858',
          254: '1257',
          255: '1253',
        }),
        undrawnPages: common.undrawnPages('1B 74', [7, 253]),
        defineGlyphs: command('1B 26', 'Define user character', 'defineGlyphs', {
          parts: [range('first', 0x20, 0xff), glyphs({ layout: 'packed' })],
          pauseMs: 50,
          pauseAfterShownMs: 50,
          capacityUnknown: true,
          assumed:
            'A user character can have any code, and is lost at power-off. One program that ran on a display uses codes from A0 up. This program follows that program’s order and pauses.',
        }),
        useGlyphs: { ...common.userCharacters.useGlyphs, pauseMs: 50 },
      },
    },
  ],
  factoryLine: DEFAULT_LINE,
  bauds: [9600],
  parities: ['none'],
  charsets: usualCharsets('437', '866-whole'),
  charsetsUnpublished: true,
  factoryRepertoire: { national: 'usa', page: '437' },
  glyphHeight: 7,
  leftOut:
    'The other command sets, and the DIP switches that choose them. The code pages “Albic” and 437G. USB displays without a serial port, because Posiflex cash drawers have the same USB ids.',
  assumptions: {
    commandSets: 'The display’s Epson command set has Epson’s text and cursor commands.',
    charsets:
      'The character set that you state has its usual code page. Slavonic has code page 437, because this display has no code page 852.',
  },
}
