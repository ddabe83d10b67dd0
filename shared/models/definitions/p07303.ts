import { countedText, range } from '../../commands/arguments'
import { command } from '../../commands/command'
import { cd5220, cd5220Core, cd5220Marquee } from '../../commands/sets/cd5220'
import * as common from '../../commands/sets/common'
import { epson, epsonBasics, epsonCore, epsonPageZero } from '../../commands/sets/epson'
import { p07303System } from '../../commands/sets/p07303-system'
import { pos7300, pos7300Blink } from '../../commands/sets/pos7300'
import { DEFAULT_LINE } from '../../display/line-settings'
import { usualCharsets } from '../../display/text/charsets'
import { MAKERS_DISAGREE } from '../generic'
import type { Model } from '../model'

const userCharacters = {
  ...common.userCharacters,
  defineGlyphs: {
    ...common.userCharacters.defineGlyphs,
    assumed:
      'Only the order of the dots is known. The frame, deleting and switching on are as in other makes, in RAM.',
  },
}

export const model: Model = {
  id: 'p07303',
  name: 'P07303',
  make: 'POS-X / Aures',
  otherNames: ['P07303-II', 'POS-X EVO-RD4-VFD', 'Aures'],
  source: 'both',
  look: 'vfd',
  commandSets: [
    {
      ...epson,
      commands: {
        ...epsonCore,
        initialise: { ...epsonCore.initialise, keeps: ['page'] },
        ...epsonPageZero,
        ...userCharacters,
      },
    },
    {
      ...cd5220,
      commands: {
        ...cd5220Core,
        marquee: cd5220Marquee(39),
        epsonOverwrite: epsonBasics.overwrite,
        epsonVerticalScroll: epsonBasics.verticalScroll,
        epsonHorizontalScroll: epsonBasics.horizontalScroll,
        epsonUp: epsonBasics.up,
        epsonLineEnd: epsonBasics.lineEnd,
        epsonEnd: epsonBasics.end,
        selfTest: epsonBasics.selfTest,
        blink: pos7300Blink,
        ...userCharacters,
        storeDemo: command('1B 62', 'Store demo message', 'storeDemo', {
          parts: [countedText(400)],
          ...common.UNTIMED_STORE,
          receiveOnly: true,
          assumed:
            '200 codes for each line. Never sent: nobody knows its filler, whether the P07303-II has it, or whether it plays at power-on.',
        }),
        selectSet: command('1B 23', 'Select undocumented command set', 'undocumented', {
          parts: [range('value', 0x30, 0x37)],
          receiveOnly: true,
        }),
      },
    },
    pos7300,
  ],
  systemCommands: p07303System,
  factoryLine: DEFAULT_LINE,
  bauds: [4800, 9600, 19200, 38400],
  parities: ['none', 'even', 'odd'],
  charsets: usualCharsets(),
  charsetsUnpublished: true,
  disputedCodes: MAKERS_DISAGREE,
  factoryRepertoire: { national: 'usa', page: '437' },
  glyphHeight: 7,
  glyphTopBit: 0,
  leftOut:
    'Storing a welcome message, a character set or any command set but ESC/POS, for want of a sure source. Storing odd parity, which only the POS-X manual has, and data bits, since this program speaks only 8. **Appostar displays look alike and must not be given this model:** their baud codes differ.',
  assumptions: {
    commandSets: 'ESC/POS mode has Epson’s text and cursor commands.',
    factoryLine: 'No source gives it.',
    charsets: 'A declared set has the page that is usual with it.',
  },
}
