import { CURSOR_SHAPES } from '../../commands/actions'
import { listed, range } from '../../commands/arguments'
import { command } from '../../commands/command'
import { posuaHid } from '../../commands/hid/posua'
import { cd5220 } from '../../commands/sets/cd5220'
import * as common from '../../commands/sets/common'
import { dsp800, framed } from '../../commands/sets/dsp800'
import { epson, epsonBasics } from '../../commands/sets/epson'
import { posuaSystem } from '../../commands/sets/posua-system'
import { BAUD_RATES, DEFAULT_LINE, PARITIES } from '../../display/line-settings'
import { omit } from '../../support/collections'
import { FIRICH_CHARSETS } from '../../display/text/charsets'
import type { Model } from '../model'

const LAYER_WRITE = { stored: true, pauseMs: 200, assumed: undefined }
const LAYER_PLAY = {
  parts: [common.LAYER_MASK, range('periodMs', 0, 255, common.TICKS)],
  assumed:
    'The manual prints the range 31–33, but describes a period in which 0 means off. We assume that every value works.',
}

const BLINK = { endsOnInput: true, timesWholeCycle: true }

const storedGlyphs = {
  defineGlyphs: { ...common.defineGlyphs(), stored: true, pauseMs: 20, pausePer16GlyphsMs: 10 },
  deleteGlyph: { ...common.deleteGlyph(), stored: true, pauseMs: 5 },
}

export const model: Model = {
  id: 'posua-lpos-vfd',
  name: 'POSUA LPOS-VFD',
  make: 'POSUA',
  otherNames: ['LPOS-II-VFD'],
  source: 'manual',
  look: 'vfd',
  commandSets: [
    {
      ...cd5220,
      commands: {
        ...omit(cd5220.commands, 'setWindow', 'cancelWindow', 'brightness', 'storeGlyphs', 'restoreGlyphs'),
        ...storedGlyphs,
        cursor: common.cursor('1B 5F', CURSOR_SHAPES),
        storeLayer: { ...cd5220.commands.storeLayer, ...LAYER_WRITE },
        playLayers: command('1B 44', 'Play layers', 'playWithPeriod', LAYER_PLAY),
      },
    },
    {
      ...epson,
      commands: {
        ...epsonBasics,
        ...storedGlyphs,
        cursor: common.cursor('1F 43', CURSOR_SHAPES),
        blink: { ...epsonBasics.blink, ...BLINK },
      },
    },
    {
      ...dsp800,
      commands: {
        ...omit(dsp800.commands, 'brightness', 'national'),
        page: framed(
          command('49', 'Select code page', 'page', { parts: [listed('page', 0, common.NUMBERED_PAGES)] }),
        ),
        storeLayer: { ...dsp800.commands.storeLayer, ...LAYER_WRITE },
        playLayers: framed(command('44', 'Play layers', 'playWithPeriod', LAYER_PLAY)),
        blink: { ...dsp800.commands.blink, ...BLINK },
        defineGlyphs: { ...dsp800.commands.defineGlyphs, stored: true, pauseMs: 20 },
        deleteGlyph: {
          ...dsp800.commands.deleteGlyph,
          stored: true,
          pauseMs: 5,
          assumed: 'The command writes EEPROM for 5 ms, as 1B 3F does.',
        },
      },
    },
  ],
  allSetsLive: true,
  systemCommands: posuaSystem,
  factoryLine: DEFAULT_LINE,
  bauds: BAUD_RATES,
  parities: PARITIES,
  charsets: FIRICH_CHARSETS,
  assumedPages: ['858'],
  factoryRepertoire: { national: 'usa', page: '437' },
  glyphHeight: 7,
  glyphTopBit: 0,
  interruptedMarquee: 'stays',
  hid: { vendorId: 0x0000, productId: 0x0132, protocol: posuaHid },
  usbSwitch: { tool: 'MPOS-Master', cdcWords: ['POSua', 'CDC'] },
  assumptions: {
    allSetsLive:
      'The manual gives no way to choose a command set. We assume that all command sets work at once.',
    charsets:
      'Each stored character set has a code page, as on Firich. The “user” character set is the user characters, with USA and code page 437 for all other codes. User characters show at power-on only in that character set.',
    hid: 'In HID mode, lines and columns count from 0. User characters go to the same EEPROM, and need the same pause, as over a serial port. A user character that is not defined reads back blank.',
  },
}
