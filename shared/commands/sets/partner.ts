import type { CodePage } from '../../display/text/code-pages'
import { omit, span } from '../../support/collections'
import { glyphs, listed, range } from '../arguments'
import { command, type CommandSet } from '../command'
import { adm788 } from './adm788'
import { aedex } from './aedex'
import { cd5220 } from './cd5220'
import * as common from './common'
import { dsp800, framed } from './dsp800'
import { epson } from './epson'
import { utcEnhanced } from './utc'

// What the manuals of Partner Tech’s CD5220 and CD-7220 have in common.

const DIGIT_ONE = 0x31
const { storeGlyphs, restoreGlyphs } = common.userCharacterMemory

const defineGlyphs = command('1B 26 01', 'Define user characters', 'defineGlyphs', {
  parts: [range('first', 0x21, 0xff), glyphs({ lastCodeByte: true, widthByte: true, minWidth: 1 })],
})

export const partnerOwn = {
  ...cd5220,
  commands: {
    ...omit(cd5220.commands, 'storeLayer', 'playLayers'),
    defineGlyphs,
    storeGlyphs: { ...storeGlyphs, needsOptionalMemory: true },
  },
} satisfies CommandSet

const MISPRINTED = {
  receiveOnly: true,
  assumed: 'The manual names this command with ESC but prints 1F. This program sends neither form here.',
}

/** Numbers 0 to 7 of `1B 74`. */
export const PARTNER_PAGES: Readonly<Record<number, CodePage>> = [
  '437',
  'katakana',
  '850',
  '860',
  '863',
  '865',
  '852',
  '866',
]

export const partnerEpson = {
  ...epson,
  // The manuals do not say which value stops the blinking.
  initialiseBeforeText: true,
  commands: {
    ...epson.commands,
    defineGlyphs,
    blink: {
      ...epson.commands.blink,
      parts: [range('intervalMs', 0, 255, common.TICKS)],
      assumed: dsp800.commands.blink.assumed,
    },
    otherPages: common.undrawnPages('1B 74', span(0x08, 0x0f)),
    storeGlyphs: { ...storeGlyphs, ...MISPRINTED },
    restoreGlyphs: { ...restoreGlyphs, ...MISPRINTED },
    storeGlyphsAsPrinted: { ...storeGlyphs, prefix: [0x1f, 0x73, 0x01], ...MISPRINTED },
    restoreGlyphsAsPrinted: { ...restoreGlyphs, prefix: [0x1f, 0x64, 0x01], ...MISPRINTED },
  },
} satisfies CommandSet

export const partnerAedex = aedex({ line: 40, marquee: 40 })

export const partnerDsp800 = {
  ...dsp800,
  // Nothing switches its user characters off.
  initialiseBeforeText: true,
  commands: {
    ...dsp800.commands,
    select: framed(
      command('3D', 'Select device', 'select', {
        parts: [listed('device', DIGIT_ONE, ['printer', 'display'])],
      }),
    ),
    storeLayer: { ...dsp800.commands.storeLayer, unsureAtPowerOn: true },
    playLayers: framed(
      command('44', 'Play layers', 'playWithEffect', {
        parts: [range('mask', 0x01, 0x1f, { firstByte: DIGIT_ONE }), common.LAYER_EFFECT],
        assumed: cd5220.commands.playLayers.assumed,
      }),
    ),
  },
} satisfies CommandSet

export const partnerUtcEnhanced = utcEnhanced({ line: 40, marquee: 40 })
export const partnerAdm788 = adm788(DIGIT_ONE)
