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
      'The manual has no character table. We assume the HD44780 A00 table: 5C is ¥, and 7E and 7F are arrows.',
    glyphSlotsBelow:
      'As on an HD44780, a user character changes on the screen when it is defined again. A reset erases all eight user characters. This program sends only codes 00–07, because 08–0D are commands.',
  },
}
