import { COLUMNS } from '../../display/geometry'
import { omit } from '../../support/collections'
import { choice, glyphs, lettered, listed, literal, range } from '../arguments'
import { command, type CommandSet } from '../command'
import * as common from './common'

const LINES = lettered('lines', { X: 'both', U: 'upper', D: 'lower' })

export const ld220 = {
  id: 'ld220',
  name: 'LD220',
  defaultMode: 'horizontal-scroll',
  movesOnlyInOverwrite: true,
  commands: {
    ...omit(common.controlMoves, 'lineFeed'),
    initialise: common.initialise('1B 40'),
    upperRow: command('1B 55', 'Select upper line', 'selectRow', {
      fixed: { row: 1 },
      assumed: 'Selecting a line puts the cursor at the start of that line.',
    }),
    lowerRow: command('1B 44', 'Select lower line', 'selectRow', { fixed: { row: 2 } }),
    enable: command('1B 41', 'Enable or disable display', 'enable', {
      parts: [lettered('on', { D: false, E: true })],
      assumed: 'A disabled display keeps its text and ignores data.',
    }),
    moveTo: command('1B 43', 'Move cursor to position', 'moveTo', {
      parts: [lettered('row', { U: 1, D: 2 }), range('column', 1, COLUMNS)],
    }),
    mode: command('1B 45', 'Set line mode', 'setMode', {
      parts: [
        LINES,
        choice('mode', { 0x30: 'horizontal-scroll', 0x34: 'overwrite', 0x35: 'vertical-scroll' }),
      ],
      assumed:
        'The manual’s “shift mode” is horizontal scrolling. Setting a mode ends rotation and blinking.',
    }),
    rotate: command('1B 45', 'Rotate line', 'rotateLines', {
      parts: [LINES, literal(0x31)],
      assumed: 'The line’s 20 characters move to the left, and come back in from the right.',
    }),
    blink: command('1B 45', 'Blink line', 'blinkLines', {
      fixed: { on: true },
      parts: [LINES, literal(0x32)],
    }),
    resetLines: command('1B 45', 'Clear line and set shift mode', 'resetLines', {
      parts: [LINES, literal(0x33)],
    }),
    national: command('1B 52', 'Select national set', 'national', {
      parts: [listed('set', 0x30, ['usa', 'germany', 'france', 'japan'])],
    }),
    select: common.select,
    useGlyphs: command('1B 25', 'Switch user characters on or off', 'useGlyphs', {
      parts: [listed('on', 0, [true, false])],
    }),
    defineGlyphs: command('1B 26', 'Define user characters', 'defineGlyphs', {
      parts: [range('first', 0x20, 0x7e), glyphs({ lastCodeByte: true })],
      assumed:
        'User characters have codes 20–7E, as in this display’s other command sets. The display forgets them at power-off.',
    }),
  },
} satisfies CommandSet
