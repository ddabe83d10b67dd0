import { glyphs, range } from '../../commands/arguments'
import { command, type Command, type CommandSet } from '../../commands/command'
import { ld220Epson, ld220OtherSets } from '../../commands/sets/ld220-family'
import { DEFAULT_LINE } from '../../display/line-settings'
import { LD220_CHARSETS } from '../../display/text/charsets'
import type { Model } from '../model'

const HP = 0x03f0
const PRODUCT_IDS = {
  LD220: 0x3524,
  LD220TA: 0x4349,
  LCM220: 0x3139,
  TD620: 0x0956,
  LM920: 0x026b,
  LM930: 0x0f9b,
  LM940: 0x5039,
  LD960: 0x0b39,
  LD960TA: 0x4439,
  LCM960: 0x3239,
  LD381: 0x0f7f,
  LD381GC: 0x0183,
}

/** A real tube has no segments beside the dots. */
function unlit(row: Command): Command {
  return {
    ...row,
    fixed: {},
    receiveOnly: true,
    assumed: 'A real LD220 lights no mark. The character is still written.',
  }
}

function clearingAnnunciator(hex: string): Command {
  return command(hex, 'Annunciator 12, which clears the display', 'clear', { receiveOnly: true })
}

/** As one owner found on firmware 6.6, against the manual. */
const epsonSet: CommandSet = {
  ...ld220Epson,
  commands: {
    ...ld220Epson.commands,
    defineGlyphs: command('1B 26 01', 'Define user characters', 'defineGlyphs', {
      parts: [range('first', 0x20, 0x7e), glyphs({ lastCodeByte: true })],
      resets: ['glyphs'],
    }),
    page: {
      ...ld220Epson.commands.page,
      assumed: 'Katakana is page 2, as in the manual, though one program sends 1.',
    },
    period: unlit(ld220Epson.commands.period),
    comma: unlit(ld220Epson.commands.comma),
    semicolon: unlit(ld220Epson.commands.semicolon),
    annunciator: command('1F 23', 'Annunciator, which lights nothing', 'undocumented', {
      parts: [range('unused', 0, 1), range('value', 0, 0x0a)],
      receiveOnly: true,
    }),
    clearAsAnnunciatorOff: clearingAnnunciator('1F 23 00 0C'),
    clearAsAnnunciatorOn: clearingAnnunciator('1F 23 01 0C'),
  },
}

function discardingGlyphs(set: CommandSet): CommandSet {
  const { defineGlyphs } = set.commands
  return defineGlyphs
    ? { ...set, commands: { ...set.commands, defineGlyphs: { ...defineGlyphs, resets: ['glyphs'] } } }
    : set
}

export const model: Model = {
  id: 'hp-ld220',
  name: 'HP LD220',
  make: 'HP',
  otherNames: ['LCM220', 'TD620', 'LM940'],
  source: 'both',
  look: 'vfd',
  commandSets: [epsonSet, ...ld220OtherSets.map(discardingGlyphs)],
  factoryLine: DEFAULT_LINE,
  bauds: [9600, 19200],
  parities: ['none'],
  charsets: LD220_CHARSETS,
  factoryRepertoire: { national: 'usa', page: '437' },
  glyphHeight: 7,
  glyphTopBit: 0,
  usbSerialIds: Object.values(PRODUCT_IDS).map((productId) => ({ vendorId: HP, productId })),
  setupUtility: { name: 'VFD_Setup.exe', stores: ['welcome', 'baud', 'commandSet', 'charset'] },
  leftOut:
    'Storing settings, since no manual gives the commands; the LD220 shows its line settings, command set and character set at power-on. Also the “Ultimate” and LD540 sets of the TD620 and LM940.',
  assumptions: {
    commandSets:
      'User characters were tried in the Epson set only. In the others, too, each definition is taken to discard the earlier ones. For a display that follows the manual instead, choose POS90.',
    glyphTopBit: 'Bit 0 is the top dot in every set, as found in the Epson set.',
  },
}
