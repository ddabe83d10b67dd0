import { glyphs, range } from '../../commands/arguments'
import { command } from '../../commands/command'
import { cd5220, cd5220Cursor, cd5220Strings, cd5220Window } from '../../commands/sets/cd5220'
import { DEFAULT_LINE } from '../../display/line-settings'
import type { Model } from '../model'

export const model: Model = {
  id: 'virtuos-lcd',
  name: 'Virtuos LCD',
  make: 'Virtuos',
  otherNames: [],
  source: 'manual',
  look: 'lcd',
  commandSets: [
    {
      ...cd5220,
      commands: {
        ...cd5220Cursor,
        ...cd5220Strings,
        ...cd5220Window,
        defineGlyphs: command('1B 43', 'Define user character', 'defineGlyphs', {
          parts: [range('first', 0, 7), glyphs({ layout: 'rows' })],
        }),
      },
    },
  ],
  factoryLine: DEFAULT_LINE,
  bauds: [9600],
  parities: ['none'],
  charsets: {},
  factoryRepertoire: { national: 'hd44780', page: 'hd44780' },
  glyphHeight: 8,
  glyphSlotsBelow: 0x10,
  wiring: ['one-power-source'],
  assumptions: {
    factoryRepertoire:
      'The manual’s character table is missing. The HD44780 A00 ROM is used: 5C is ¥, and 7E and 7F are arrows.',
    glyphSlotsBelow:
      'As on an HD44780, redefining a user character changes it on the screen. Initialising erases all eight. Only codes 00–07 are sent, since 08–0D are commands.',
  },
}
