import { choice, glyphs, listed } from '../../commands/arguments'
import { command, type CommandSet } from '../../commands/command'
import * as common from '../../commands/sets/common'
import { logicControls } from '../../commands/sets/logic-controls'
import { logicControlsOwn } from '../../commands/sets/logic-controls-own'
import { DEFAULT_LINE } from '../../display/line-settings'
import type { Model } from '../model'

const GLYPH_CODES = [0x15, 0x16, 0x17, 0x18, 0x19, 0x1a, 0x1c, 0x1d, 0x1e]

const BOTH_MODES = {
  defaultMode: 'vertical-scroll',
  edges: 'scrolls-at-once',
  writingShowsCursor: true,
  // Nothing else removes Logic Controls mode's user character. The driver that ran in IBM mode starts with it too.
  initialiseBeforeText: true,
} as const

const RESETS = { returnsToSet: logicControls.id, keepsGlyphCodes: GLYPH_CODES }

const sharedRows = {
  ...logicControlsOwn,
  initialise: {
    ...logicControlsOwn.initialise,
    ...RESETS,
    assumed:
      'The command resets the screen, the code page and the user character of Logic Controls mode. This program waits 100 ms.',
  },
  toLogicControls: command('00 00', 'Change to Logic Controls mode', 'switchSet', {
    fixed: { to: logicControls.id },
  }),
  toIbm: command('00 01', 'Change to IBM mode', 'switchSet', { fixed: { to: 'ibm' } }),
  selfTest: {
    ...common.selfTest('0F'),
    ...RESETS,
    assumed:
      'The emulator lights every dot for two seconds, and then resets. One driver waits eight seconds.',
  },
}

const logicControlsMode: CommandSet = {
  ...logicControls,
  ...BOTH_MODES,
  testedInstead: 'ibm',
  commands: {
    ...sharedRows,
    defineGlyphs: { ...sharedRows.defineGlyphs, resets: ['glyphs'] },
    ignoredPage: common.unlisted('02', 'Select code page'),
  },
}

const ibmMode: CommandSet = {
  id: 'ibm',
  name: 'IBM',
  ...BOTH_MODES,
  commands: {
    ...sharedRows,
    page: command('02', 'Select code page', 'page', {
      parts: [
        listed('page', 0, [
          '437',
          'katakana',
          '858',
          '852',
          '855',
          '857',
          '862',
          '863',
          undefined,
          '865',
          '808',
          '869',
        ]),
      ],
      assumed:
        'IBM changed every code page, and the changes are not known. We assume the standard code pages.',
    }),
    arabic: common.undrawnPages('02', [0x08]),
    defineGlyphs: command('03', 'Define user character', 'defineGlyphs', {
      parts: [
        choice('first', Object.fromEntries(GLYPH_CODES.map((code) => [code, code]))),
        glyphs({ layout: 'mirrored-rows' }),
      ],
      enablesGlyphs: true,
    }),
  },
}

export const model: Model = {
  id: 'ibm-surepos',
  name: 'IBM SurePOS 2×20',
  make: 'IBM',
  otherNames: ['Toshiba SurePOS', '15K2012'],
  source: 'both',
  look: 'vfd',
  commandSets: [logicControlsMode, ibmMode],
  factoryLine: DEFAULT_LINE,
  bauds: [9600],
  parities: ['none'],
  charsets: {},
  factoryRepertoire: { national: 'usa', page: '437' },
  glyphHeight: 7,
  wiring: ['power-on-pin-1'],
  leftOut: 'The USB models, and the Arabic code page 864.',
  assumptions: {
    commandSets:
      'Logic Controls mode is untested: both drivers that ran on a display use IBM mode. We assume that the last cell does not scroll the screen in Logic Controls mode. We also assume that a user character’s dots are packed as on the LD9000. Text that relies on either assumption gets a warning.',
    factoryRepertoire: 'The display starts on code page 437 in both modes.',
  },
}
