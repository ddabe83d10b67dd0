import { range } from '../../commands/arguments'
import { command } from '../../commands/command'
import { adm788 } from '../../commands/sets/adm788'
import { aedex } from '../../commands/sets/aedex'
import { cd5220, cd5220Marquee } from '../../commands/sets/cd5220'
import * as common from '../../commands/sets/common'
import { dsp800, dsp800Basics, framed } from '../../commands/sets/dsp800'
import { emax } from '../../commands/sets/emax'
import { epson, epsonBlink, epsonMarks, epsonNational, epsonPage } from '../../commands/sets/epson'
import { ld220 } from '../../commands/sets/ld220'
import { logicControls } from '../../commands/sets/logic-controls'
import { utcEnhanced, utcStandard } from '../../commands/sets/utc'
import { GLYPH_WIDTH } from '../../display/glyph'
import { omit } from '../../support/collections'
import { pairCharsets } from '../../display/text/charsets'
import { NATIONAL_SETS } from '../../display/text/national-sets'
import type { Model } from '../model'

const LAYER = range('layer', 1, 3)
const aedexSet = aedex({ line: 20, marquee: 45 })

const asciiGlyphs = {
  defineGlyphs: { ...common.defineGlyphs(0x7e, GLYPH_WIDTH), assumed: 'Kept in RAM only.' },
  deleteGlyph: common.deleteGlyph(0x7e),
}

export const model: Model = {
  id: 'pos90-vfd',
  name: 'POS90 VFD',
  look: 'vfd',
  commandSets: [
    {
      ...epson,
      commands: {
        ...omit(epson.commands, 'storeGlyphs', 'restoreGlyphs', 'reservedNational'),
        ...epsonMarks,
        ...asciiGlyphs,
        national: {
          ...epsonNational(NATIONAL_SETS.slice(0, 11)),
          assumed: 'The command’s table gives Slavonic and Russia no number, so they cannot be selected.',
        },
        page: epsonPage(['437', '863', 'katakana']),
        undocumentedPage: command('1B 74', 'Select undocumented code page', 'undocumented', {
          parts: [range('value', 3, 5)],
          receiveOnly: true,
        }),
        blink: epsonBlink(0, 254),
        darken: command('1F 45 FF', 'Turn display off', 'darken'),
      },
    },
    ld220,
    utcStandard,
    utcEnhanced,
    {
      ...aedexSet,
      commands: { ...aedexSet.commands, showClock: command('21 23 35 0D', 'Show clock', 'showClock') },
    },
    adm788,
    {
      ...dsp800,
      commands: {
        ...dsp800Basics,
        storeLayer: framed(
          command('53', 'Store screen as layer', 'storeLayer', {
            parts: [LAYER],
            ...common.UNTIMED_STORE,
            assumed: 'Layers are in EEPROM and take 200 ms to write.',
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
      },
    },
    emax,
    logicControls,
  ],
  bauds: [9600, 19200],
  parities: ['none'],
  charsets: pairCharsets(
    { usa: '437', japan: 'katakana', norway: '865', slavonic: '437', russia: '866' },
    '850',
  ),
  factoryRepertoire: { national: 'usa', page: '437' },
  glyphHeight: 7,
  glyphTopBit: 6,
  interruptedMarquee: 'clears',
  assumptions: {
    commandSets:
      'The manual says that the set is identified automatically, but not how. One set at a time is emulated. Text outside an Aedex or UTC enhanced frame is ignored.',
    glyphTopBit:
      'Bit 6 is the top dot. One owner of the similar HP LD220 found bit 0 and no width byte: run the orientation check.',
    charsets:
      'The manual leaves the Russian set’s page blank; it is taken to be 866. Its Greek, Czech and Latvian sets have no tables and are left out.',
  },
}
