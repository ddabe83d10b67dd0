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
      'Only the order of the dots is known. We assume that the commands for user characters are as on other displays, and store nothing.',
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
            'The command takes 200 codes for each line. This program never sends it. Its filler is not known, nor whether the P07303-II has it, nor whether the message plays at power-on.',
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
    'Storing a welcome message, a character set or any command set except ESC/POS, because no source is reliable enough. Storing odd parity, which only the POS-X manual has. Storing data bits, because this program uses only 8. **Appostar displays look alike, but do not choose this model for them:** their baud rate codes differ.',
  assumptions: {
    commandSets: 'The display’s ESC/POS command set has Epson’s text and cursor commands.',
    factoryLine: 'No source gives the factory’s connection settings. We assume 9600 baud, no parity.',
    charsets: 'The character set that you state has its usual code page.',
  },
}
