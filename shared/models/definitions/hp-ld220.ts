import { glyphs, range } from '../../commands/arguments'
import { command, type Command, type CommandSet } from '../../commands/command'
import { cd5220Page } from '../../commands/sets/cd5220'
import { undrawnPages } from '../../commands/sets/common'
import { epsonPage } from '../../commands/sets/epson'
import { ld220Epson, ld220OtherSets } from '../../commands/sets/ld220-family'
import { DEFAULT_LINE } from '../../display/line-settings'
import { LD220_CHARSETS, withPage } from '../../display/text/charsets'
import { span } from '../../support/collections'
import type { Model } from '../model'

const HP = 0x03f0
const PRODUCT_IDS = { LD220: 0x3524, LD220TA: 0x4349, LCM220: 0x3139 }
/** Other HP displays. Some of them start in a command set that the LD220 lacks, so their ids are only a hint. */
const RELATIVES = {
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
      ...epsonPage({
        0: '437-euro',
        1: '863',
        3: '866',
        6: '852',
        7: '1255',
        9: '1253',
        10: 'katakana-kanji',
      }),
      assumed:
        'We assume the code pages that one owner found. The manual has Ç at code 80 and Katakana at number 2. One program sends 1 for Katakana.',
    },
    manualKatakana: {
      ...epsonPage({ 2: 'katakana' }),
      name: 'Select Katakana, by the manual',
      receiveOnly: true,
    },
    undocumentedPage: { ...ld220Epson.commands.undocumentedPage, parts: [range('value', 4, 5)] },
    garbledPages: undrawnPages('1B 74', span(0x0c, 0x0f)),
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

/** The first code page is the same one, whichever command selects it. */
function withEuro(set: CommandSet): CommandSet {
  const page = cd5220Page({ A: '437-euro', J: 'katakana-kanji' })
  return set.commands.page ? { ...set, commands: { ...set.commands, page } } : set
}

const WHOLE_PAGE = span(0x80, 0xff)

export const model: Model = {
  id: 'hp-ld220',
  name: 'HP LD220',
  make: 'HP',
  otherNames: ['LCM220'],
  source: 'both',
  look: 'vfd',
  commandSets: [epsonSet, ...ld220OtherSets.map(discardingGlyphs).map(withEuro)],
  factoryLine: DEFAULT_LINE,
  bauds: [9600, 19200],
  parities: ['none'],
  charsets: withPage(LD220_CHARSETS, '437-euro', '437'),
  disputedCodes: {
    '437-euro': [0x80],
    katakana: WHOLE_PAGE,
    'katakana-kanji': WHOLE_PAGE,
    '1253': WHOLE_PAGE,
  },
  reportedPages: ['866', '852', '1255'],
  factoryRepertoire: { national: 'usa', page: '437-euro' },
  glyphHeight: 7,
  glyphTopBit: 0,
  usbSerialIds: [
    ...Object.values(PRODUCT_IDS).map((productId) => ({ vendorId: HP, productId })),
    ...Object.values(RELATIVES).map((productId) => ({ vendorId: HP, productId, shared: true })),
  ],
  setupUtility: { name: 'VFD_Setup.exe', stores: ['welcome', 'baud', 'commandSet', 'charset'] },
  leftOut:
    'Storing settings, because no manual gives the commands. The LD220 shows its connection settings, command set and character set at power-on. The TD620 and LM940 are other displays, and their “Ultimate” and LD540 command sets are left out.',
  assumptions: {
    commandSets:
      'User characters were tried only in the Epson command set. We assume that each definition discards the earlier ones in the other command sets too. If your display follows the manual instead, choose the model POS90.',
    glyphTopBit:
      'One owner found that bit 0 is the top dot in the Epson command set. We assume the same in every command set.',
  },
}
