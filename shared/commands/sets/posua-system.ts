import { COLUMNS } from '../../display/geometry'
import { NATIONAL_SETS } from '../../display/text/national-sets'
import { ERASE_SCOPES } from '../actions'
import { choice, listed, literal, range, text } from '../arguments'
import { command, type CommandSet } from '../command'

const ETX = 0x03
const END = literal(ETX)
const SETTING = { stored: true, pauseMs: 80 }
const MESSAGE = { stored: true, pauseMs: 200 }

/** For POSUA only: other makes use the same `02 05` frames with other meanings. */
export const posuaSystem = {
  id: 'posua-system',
  name: 'POSUA system commands',
  commands: {
    storeBaud: command('02 05 42', 'Store baud rate', 'storeBaud', {
      parts: [listed('baud', 0x30, [9600, 4800, 2400, 1200, 600, 300, 38400, 19200]), END],
      ...SETTING,
    }),
    storeParity: command('02 05 50', 'Store parity', 'storeParity', {
      parts: [choice('parity', { 0x31: 'none', 0x33: 'even', 0x35: 'odd' }), END],
      ...SETTING,
      assumed: 'The new parity applies at once, as a new baud rate does.',
    }),
    storeUnlistedParity: command('02 05 50', 'Store undocumented parity', 'undocumented', {
      parts: [choice('value', { 0x32: 0x32, 0x34: 0x34, 0x36: 0x36 }), END],
      ...SETTING,
      receiveOnly: true,
    }),
    storeCharset: command('02 05 53', 'Store character set', 'storeCharset', {
      parts: [listed('charset', 0x30, [...NATIONAL_SETS, undefined, undefined, 'user']), END],
      ...SETTING,
      assumed: 'The new character set applies at once.',
    }),
    storeFactoryCharset: command('02 05 53', 'Store factory character set', 'undocumented', {
      parts: [range('value', 0x3d, 0x3e), END],
      ...SETTING,
      receiveOnly: true,
    }),
    storeWelcome: command('02 05 4C', 'Store welcome line', 'storeWelcome', {
      parts: [range('row', 1, 2, { firstByte: 0x31 }), text(COLUMNS, ETX)],
      ...MESSAGE,
    }),
    erase: command('02 05 07', 'Erase welcome message', 'erase', {
      parts: [listed('lines', 0x31, ERASE_SCOPES), END],
      ...MESSAGE,
      resets: ['glyphs', 'baud'],
      assumed: 'The command also deletes the user characters and returns to 9600 baud, as the manual warns.',
    }),
    demo: command('02 05 44 08 03', 'Run demo', 'demo', {
      assumed: 'The demo shows the stored welcome message.',
    }),
  },
} satisfies CommandSet
