import { range } from '../arguments'
import { command, type CommandSet } from '../command'
import { adm788 } from './adm788'
import { aedex } from './aedex'
import { cd5220, cd5220Marquee, cd5220Page } from './cd5220'
import * as common from './common'
import { dsp800, dsp800Basics, framed } from './dsp800'
import { emax } from './emax'
import { epson, epsonBlink, epsonMarks, epsonNational, epsonPage } from './epson'
import { ld220 } from './ld220'
import { logicControls } from './logic-controls'
import { utcEnhanced, utcStandard } from './utc'
import { COLUMNS, ROWS } from '../../display/geometry'
import { GLYPH_WIDTH } from '../../display/glyph'
import { omit } from '../../support/collections'
import { USUAL_NATIONAL_SETS } from '../../display/text/national-sets'

// The ten command sets of the LD220’s manual, which POS90’s follows.

const LAYER = range('layer', 1, 3)
const letteredPage = cd5220Page({ J: 'katakana-kanji' })
const aedexSet = aedex({ line: 20, marquee: 45 })

const asciiGlyphs = {
  defineGlyphs: {
    ...common.defineGlyphs(0x7e, GLYPH_WIDTH),
    assumed: 'The display forgets user characters at power-off.',
  },
  deleteGlyph: common.deleteGlyph(0x7e),
}

export const ld220Epson = {
  ...epson,
  commands: {
    ...omit(epson.commands, 'storeGlyphs', 'restoreGlyphs', 'reservedNational'),
    ...epsonMarks,
    ...asciiGlyphs,
    national: {
      ...epsonNational(USUAL_NATIONAL_SETS),
      assumed:
        'The manual gives no number for the Slavonic and Russia character sets, so this command cannot select them.',
    },
    page: epsonPage(['437', '863', 'katakana-kanji']),
    undocumentedPage: command('1B 74', 'Select undocumented code page', 'undocumented', {
      parts: [range('value', 3, 5)],
      receiveOnly: true,
    }),
    blink: epsonBlink(0, 254),
    darken: command('1F 45 FF', 'Turn display off', 'darken'),
  },
} satisfies CommandSet

export const ld220OtherSets: readonly CommandSet[] = [
  ld220,
  utcStandard,
  utcEnhanced({ line: COLUMNS, marquee: 45 }),
  {
    ...aedexSet,
    commands: { ...aedexSet.commands, showClock: command('21 23 35 0D', 'Show clock', 'showClock') },
  },
  adm788(0x01),
  {
    ...dsp800,
    commands: {
      ...dsp800Basics,
      storeLayer: framed(
        command('53', 'Store screen as layer', 'storeLayer', {
          parts: [LAYER],
          ...common.UNTIMED_STORE,
          assumed: 'Layers are stored in EEPROM, and writing one takes 200 ms.',
        }),
      ),
      showLayer: framed(
        command('44', 'Show layer', 'showLayer', { parts: [LAYER, range('unused', 0, 255)] }),
      ),
      brightness: framed(common.brightness('41')),
    },
  },
  {
    ...cd5220,
    commands: {
      ...omit(cd5220.commands, 'storeGlyphs', 'restoreGlyphs', 'storeLayer', 'playLayers'),
      ...asciiGlyphs,
      marquee: cd5220Marquee(39),
      cancelWindow: {
        ...cd5220.commands.cancelWindow,
        optionalTail: command('', 'Unused window coordinates', 'undocumented', {
          parts: [range('value', 0, COLUMNS), range('unused', 0, COLUMNS), range('unused', 0, ROWS)],
        }),
        assumed:
          'The manual also prints this command with three coordinates. We assume that the display ignores them, unless the first is itself a command.',
      },
      page: letteredPage,
    },
  },
  { ...emax, commands: { ...emax.commands, page: letteredPage } },
  logicControls,
]
