import { choice, literal, range } from '../../commands/arguments'
import { command, type CommandSet } from '../../commands/command'
import { cd7220System } from '../../commands/sets/cd7220-system'
import * as common from '../../commands/sets/common'
import { framed } from '../../commands/sets/dsp800'
import { epsonMarks, epsonPage } from '../../commands/sets/epson'
import * as partner from '../../commands/sets/partner'
import { utcStandard } from '../../commands/sets/utc'
import { DEFAULT_LINE } from '../../display/line-settings'
import { CD7220_CHARSETS } from '../../display/text/charsets'
import { omit } from '../../support/collections'
import type { Model } from '../model'

const selectSide = command('1B 3D', 'Select side of a CD7220D', 'selectSide', {
  parts: [choice('side', { 4: 'front', 5: 'back' })],
  receiveOnly: true,
})

const ownSet: CommandSet = {
  ...partner.partnerOwn,
  commands: {
    ...partner.partnerOwn.commands,
    selectSide,
    brightness: {
      ...partner.partnerOwn.commands.brightness,
      assumed:
        'One table of the manual gives levels 1 to 4, and another gives only 3 and 4. We assume four levels.',
    },
    storeGlyphs: { ...partner.partnerOwn.commands.storeGlyphs, needsPrinterSelected: true },
  },
}

const epsonSet: CommandSet = {
  ...partner.partnerEpson,
  commands: {
    ...omit(partner.partnerEpson.commands, 'showClock'),
    ...epsonMarks,
    selectSide,
    page: epsonPage(partner.PARTNER_PAGES),
    setClock: { ...partner.partnerEpson.commands.setClock, prefix: [0x1b, 0x54] },
  },
}

const dsp800Set: CommandSet = {
  ...partner.partnerDsp800,
  commands: {
    ...partner.partnerDsp800.commands,
    storeLine: framed(
      command('42', 'Store baud rate and parity', 'undocumented', {
        parts: [range('value', 0x31, 0x36), literal(0x4e)],
        ...common.UNTIMED_STORE,
        receiveOnly: true,
        assumed: 'The manual does not say what the values mean, so this program never sends this.',
      }),
    ),
  },
}

const utcStandardSet: CommandSet = {
  ...utcStandard,
  commands: {
    ...utcStandard.commands,
    moveToAsPrinted: {
      ...utcStandard.commands.moveTo,
      prefix: [0x0f],
      receiveOnly: true,
      assumed: 'The manual names this command DLE (10) but prints 0F. This program sends 10, and reads both.',
    },
  },
}

export const model: Model = {
  id: 'partner-cd7220',
  name: 'Partner Tech CD-7220',
  make: 'Partner Tech',
  otherNames: ['CD7220D', 'CD-3220'],
  source: 'manual',
  look: 'vfd',
  commandSets: [
    ownSet,
    epsonSet,
    partner.partnerAedex,
    dsp800Set,
    utcStandardSet,
    partner.partnerUtcEnhanced,
    partner.partnerAdm788,
  ],
  systemCommands: cd7220System,
  factoryLine: DEFAULT_LINE,
  bauds: [300, 600, 1200, 2400, 4800, 9600, 19200, 38400],
  parities: ['none', 'even', 'odd'],
  charsets: CD7220_CHARSETS,
  assumedPages: ['850'],
  factoryRepertoire: { national: 'usa', page: '437' },
  glyphHeight: 7,
  glyphTopBit: 6,
  leftOut:
    'This program does not have the ADM787 command set, 7 data bits, or the second side of a CD7220D. The manual mentions DIP switches, but does not give their positions.',
  assumptions: {
    commandSets: 'We assume that a new display is in the CD5220 command set.',
    systemCommands: 'We assume that the commands that store settings work in every command set.',
    factoryLine:
      'The manual does not give the factory’s connection settings. We assume 9600 baud, no parity.',
    charsets:
      'We assume that each character set brings a code page, as on the CD5220. This display has no code page 858, so we assume 850 there.',
    glyphTopBit:
      'The manual does not say which bit is the top dot. We assume bit 6. To be sure, use “Check orientation”.',
  },
}
