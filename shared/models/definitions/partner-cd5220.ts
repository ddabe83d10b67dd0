import { listed } from '../../commands/arguments'
import type { CommandSet } from '../../commands/command'
import { cd5220Marquee, cd5220Page } from '../../commands/sets/cd5220'
import * as common from '../../commands/sets/common'
import { epsonPage } from '../../commands/sets/epson'
import * as partner from '../../commands/sets/partner'
import { utcStandard } from '../../commands/sets/utc'
import { DEFAULT_LINE } from '../../display/line-settings'
import { FIRICH_CHARSETS } from '../../display/text/charsets'
import type { Model } from '../model'

const selectByDigit = {
  ...common.select,
  parts: [listed('device', 0x31, ['printer', 'display', 'both'])],
  receiveOnly: true,
}

const ownSet: CommandSet = {
  ...partner.partnerOwn,
  commands: {
    ...partner.partnerOwn.commands,
    selectByDigit,
    marquee: cd5220Marquee(39),
    page: {
      ...cd5220Page({ P: '858', W: '1252' }),
      assumed:
        'The last two entries of the manual’s table are misaligned. We assume that P is 858 and W is 1252.',
    },
  },
}

const epsonSet: CommandSet = {
  ...partner.partnerEpson,
  commands: {
    ...partner.partnerEpson.commands,
    selectByDigit,
    page: epsonPage({ ...partner.PARTNER_PAGES, 0x10: '1252', 0x13: '858' }),
  },
}

const dsp800Set: CommandSet = {
  ...partner.partnerDsp800,
  commands: {
    ...partner.partnerDsp800.commands,
    national: {
      ...partner.partnerDsp800.commands.national,
      assumed: 'The manual has no table for this command. We assume the numbers of the CD-7220.',
    },
  },
}

export const model: Model = {
  id: 'partner-cd5220',
  name: 'Partner Tech CD5220',
  make: 'Partner Tech',
  otherNames: ['CD6220'],
  source: 'manual',
  look: 'vfd',
  commandSets: [
    ownSet,
    epsonSet,
    partner.partnerAedex,
    dsp800Set,
    utcStandard,
    partner.partnerUtcEnhanced,
    partner.partnerAdm788,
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
    'The ADM787 command set. Storing a baud rate in the optional EEPROM, because the manual does not give the command. A baud rate stored there overrides SW1.',
  assumptions: {
    charsets:
      'The “user” character set is the stored user characters, with USA and code page 437 for all other codes, as on Firich.',
    glyphTopBit:
      'The manual does not say which bit is the top dot. We assume bit 6. To be sure, use “Check orientation”.',
  },
}
