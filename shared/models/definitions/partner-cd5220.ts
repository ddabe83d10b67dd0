import { glyphs, range } from '../../commands/arguments'
import { command, type CommandSet } from '../../commands/command'
import { adm788 } from '../../commands/sets/adm788'
import { aedex } from '../../commands/sets/aedex'
import { cd5220, cd5220Marquee, cd5220Page } from '../../commands/sets/cd5220'
import * as common from '../../commands/sets/common'
import { dsp800, dsp800Basics } from '../../commands/sets/dsp800'
import { epson, epsonBasics, epsonPage } from '../../commands/sets/epson'
import { utcEnhanced, utcStandard } from '../../commands/sets/utc'
import { DEFAULT_LINE } from '../../display/line-settings'
import { FIRICH_CHARSETS } from '../../display/text/charsets'
import { omit } from '../../support/collections'
import type { Model } from '../model'

const MISPRINTED = {
  receiveOnly: true,
  assumed: 'The manual names it with ESC but prints 1F, so neither form is sent in this set.',
}
const { storeGlyphs, restoreGlyphs } = common.userCharacterMemory

const userCharacters = {
  defineGlyphs: command('1B 26 01', 'Define user characters', 'defineGlyphs', {
    parts: [range('first', 0x21, 0xff), glyphs({ lastCodeByte: true, widthByte: true, minWidth: 1 })],
  }),
  deleteGlyph: { ...common.deleteGlyph(), parts: [range('code', 0x21, 0xff)] },
}

const ownSet: CommandSet = {
  ...cd5220,
  commands: {
    ...omit(cd5220.commands, 'storeLayer', 'playLayers'),
    ...userCharacters,
    marquee: cd5220Marquee(39),
    page: {
      ...cd5220Page({ P: '858', W: '1252' }),
      assumed: 'The last two rows of the manual’s table are misaligned; P is read as 858 and W as 1252.',
    },
    storeGlyphs: { ...storeGlyphs, needsOptionalMemory: true },
  },
}

const epsonSet: CommandSet = {
  ...epson,
  initialiseBeforeText: true,
  commands: {
    ...omit(epsonBasics, 'reservedNational'),
    ...userCharacters,
    brightness: epson.commands.brightness,
    page: epsonPage(['437', 'katakana', '850', '860', '863', '865', '852', '866']),
    storeGlyphs: { ...storeGlyphs, ...MISPRINTED },
    restoreGlyphs: { ...restoreGlyphs, ...MISPRINTED },
    storeGlyphsAsPrinted: { ...storeGlyphs, prefix: [0x1f, 0x73, 0x01], ...MISPRINTED },
    restoreGlyphsAsPrinted: { ...restoreGlyphs, prefix: [0x1f, 0x64, 0x01], ...MISPRINTED },
  },
}

export const model: Model = {
  id: 'partner-cd5220',
  name: 'Partner Tech CD5220',
  make: 'Partner Tech',
  otherNames: ['CD6220', 'CD-7220'],
  source: 'manual',
  look: 'vfd',
  commandSets: [
    ownSet,
    epsonSet,
    aedex({ line: 40, marquee: 40 }),
    { ...dsp800, commands: dsp800Basics },
    utcStandard,
    utcEnhanced,
    adm788,
  ],
  factoryLine: DEFAULT_LINE,
  bauds: [300, 600, 1200, 2400, 4800, 9600, 19200],
  parities: ['none'],
  charsets: FIRICH_CHARSETS,
  factoryRepertoire: { national: 'usa', page: '437' },
  glyphHeight: 7,
  glyphTopBit: 6,
  dipSwitches: {
    count: 8,
    groups: [
      { setting: 'baud', firstSwitch: 1, positions: { 4800: '1', 9600: '0' } },
      {
        setting: 'charset',
        firstSwitch: 2,
        positions: {
          usa: '0000',
          france: '1000',
          germany: '0100',
          uk: '1100',
          'denmark-1': '0010',
          sweden: '1010',
          italy: '0110',
          spain: '1110',
          japan: '0001',
          norway: '1001',
          'denmark-2': '0101',
          slavonic: '1101',
          russia: '0011',
          user: '1111',
        },
      },
      {
        setting: 'commandSet',
        firstSwitch: 6,
        positions: {
          cd5220: '000',
          'utc-standard': '100',
          'utc-enhanced': '010',
          aedex: '110',
          adm788: '101',
          epson: '011',
          dsp800: '111',
        },
      },
    ],
  },
  leftOut:
    'The ADM787 set, and storing a baud rate in the optional EEPROM, whose bytes are not given. A rate stored there overrides SW1.',
  assumptions: {
    commandSets:
      'Where its own table was not read, a set has the commands that the Firich and POS90 manuals agree on. Nothing particular to the CD-7220 is known.',
    charsets: 'The user set is the stored user characters over USA and page 437, as on Firich.',
    glyphTopBit: 'The manual does not say. Bit 6 is the top dot, as on Firich: run the orientation check.',
  },
}
