import { CELLS } from '../../display/geometry'
import { USUAL_NATIONAL_SETS } from '../../display/text/national-sets'
import { glyphs, listed, literal, range, type ByteArgument } from '../arguments'
import { command, type Command, type CommandSet } from '../command'
import * as common from './common'

/** Wraps a row in `EOT SOH … ETB`. */
export function framed(row: Command): Command {
  return { ...row, prefix: [0x04, 0x01, ...row.prefix], parts: [...row.parts, literal(0x17)] }
}

function position<Field extends string>(field: Field): ByteArgument<Field> {
  return range(field, 0, CELLS - 1, { firstByte: 0x31 })
}

export const dsp800Basics = {
  moveTo: framed(command('50', 'Move cursor to position', 'moveToCell', { parts: [position('cell')] })),
  clearRange: framed(
    command('43', 'Clear range', 'clearRange', {
      parts: [position('first'), position('last')],
      ordered: [['first', 'last']],
    }),
  ),
  // The later sets have no number in POS90's table, the only one printed.
  national: framed(
    command('49', 'Select national set', 'national', {
      parts: [listed('set', 0x30, USUAL_NATIONAL_SETS)],
    }),
  ),
  select: framed(
    command('3D', 'Select device', 'select', { parts: [listed('device', 1, ['printer', 'display'])] }),
  ),
  initialise: framed(common.initialise('25')),
}

/** As Firich's manual gives it. */
export const dsp800 = {
  id: 'dsp800',
  name: 'DSP800',
  commands: {
    ...dsp800Basics,
    storeLayer: framed(
      command('53', 'Store screen as layer', 'storeLayer', {
        parts: [common.LAYER_NUMBER],
        ...common.UNTIMED_STORE,
      }),
    ),
    playLayers: framed(
      command('44', 'Play layers', 'playWithEffect', { parts: [common.LAYER_MASK, common.LAYER_EFFECT] }),
    ),
    brightness: framed(
      command('41', 'Set brightness', 'brightness', { parts: [range('level', 1, 4, { firstByte: 0x31 })] }),
    ),
    blink: framed(
      command('46', 'Blink display', 'blink', {
        parts: [range('intervalMs', 0, 255, common.TICKS)],
        assumed: 'The value 0 stops the blinking.',
      }),
    ),
    defineGlyphs: framed(
      command('26', 'Define user character', 'defineGlyphs', {
        parts: [range('first', 0x20, 0xff), glyphs()],
        enablesGlyphs: true,
        assumed:
          'This command set has no command that switches user characters on. We assume that defining a user character switches them on.',
      }),
    ),
    deleteGlyph: framed(
      command('3F', 'Delete user character', 'deleteGlyph', { parts: [range('code', 0x20, 0xff)] }),
    ),
    selfTest: framed(common.selfTest('40')),
  },
} satisfies CommandSet
