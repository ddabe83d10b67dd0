import { COLUMNS, ROWS } from '../../display/geometry'
import { EPSON_NATIONAL_SETS } from '../../display/text/national-sets'
import { choice, decimal, literal } from '../arguments'
import { command, type CommandSet } from '../command'
import * as common from './common'
import { epsonNational } from './epson'

export const wincor = {
  id: 'wincor',
  name: 'Wincor',
  defaultMode: 'vertical-scroll',
  edges: 'terminal',
  commands: {
    backspace: common.controlMoves.backspace,
    lineFeed: common.controlMoves.lineFeed,
    carriageReturn: common.controlMoves.carriageReturn,
    clear: command('1B 5B 32 4A', 'Clear display', 'clear', {
      keeps: ['cursor'],
      assumed: 'The cursor does not move. Every known driver moves the cursor to the first cell afterwards.',
    }),
    clearToLineEnd: command('1B 5B 30 4B', 'Clear to end of line', 'clearToLineEnd'),
    identify: command('1B 5B 30 63', 'Identify the display', 'undocumented', {
      receiveOnly: true,
      assumed:
        'This command comes from the BA66’s manual. The reply is not known, so the emulator gives none.',
    }),
    home: common.move('1B 5B 48', 'home'),
    moveTo: command('1B 5B', 'Move cursor to position', 'moveTo', {
      parts: [decimal('row', 1, ROWS), literal(0x3b), decimal('column', 1, COLUMNS), literal(0x48)],
    }),
    national: {
      ...epsonNational(EPSON_NATIONAL_SETS.slice(0, 0x0d)),
      assumed:
        'Selecting a character set may cancel the code page, and the reverse. In the emulator it does not. Like one driver, this program sends the code page first, and then only the USA character set.',
    },
    page: command('1B 52', 'Select code page', 'page', {
      parts: [
        choice('page', {
          0x30: '437',
          0x31: '850',
          0x32: '852-whole',
          0x33: '857',
          0x34: '858',
          0x35: '866-whole',
          0x36: '737',
          0x37: '862',
          0x38: '813',
          0x63: 'katakana',
        }),
      ],
    }),
    userPage: common.undrawnPages('1B 52', [0x73]),
  },
} satisfies CommandSet
