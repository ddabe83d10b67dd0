import { choice, listed, literal } from '../arguments'
import { command, type CommandSet } from '../command'
import { UNTIMED_STORE } from './common'

const END = literal(0x03)
const LINE_SETTING = {
  ...UNTIMED_STORE,
  mayAwaitRestart: true,
  assumed:
    'It is not known whether the change applies at once. Both settings stay possible until you confirm one. The emulator waits for a restart. This program waits 200 ms.',
}
const UNPROVEN = {
  ...UNTIMED_STORE,
  receiveOnly: true,
  assumed:
    'This command comes from a program that nobody reports having run, so this program never sends it. The emulator applies it at once.',
}

/** The frames of POSUA's system commands, with other meanings. */
export const p07303System = {
  id: 'p07303-system',
  name: 'P07303 system commands',
  commands: {
    storeBaud: command('02 05 42', 'Store baud rate', 'storeBaud', {
      parts: [listed('baud', 0x30, [4800, 9600, 19200, 38400]), END],
      ...LINE_SETTING,
    }),
    storeParity: command('02 05 50', 'Store parity', 'storeParity', {
      parts: [listed('parity', 0x30, ['none', 'even']), END],
      ...LINE_SETTING,
    }),
    storeOddParity: command('02 05 50', 'Store odd parity', 'storeParity', {
      parts: [choice('parity', { 0x32: 'odd' }), END],
      ...LINE_SETTING,
      receiveOnly: true,
      assumed: 'Only the POS-X manual has this command, so this program never sends it.',
    }),
    storeDataBits: command('02 05 4C', 'Store data bits', 'storeDataBits', {
      parts: [listed('bits', 0x37, [7, 8]), END],
      ...UNTIMED_STORE,
      receiveOnly: true,
      assumed:
        'This program works with 8 data bits only, and never sends this. The emulator stays at 8 data bits.',
    }),
    storeEpson: command('02 05 43 31 03', 'Store the ESC/POS command set', 'storeCommandSet', {
      fixed: { to: 'epson' },
      ...UNTIMED_STORE,
    }),
    storeNational: command('02 05 54', 'Store national set', 'national', {
      parts: [listed('set', 0, ['usa', 'france']), END],
      ...UNPROVEN,
    }),
    storePage: command('02 05 55', 'Store code page', 'page', {
      parts: [choice('page', { 0x13: '858' }), END],
      ...UNPROVEN,
    }),
    showVersion: command('02 05 56 01 03', 'Show firmware version', 'showVersion', {
      assumed: 'The emulator shows the words “Firmware version” in place of the version.',
    }),
    demo: command('02 05 44 08 03', 'Run demo', 'demo', {
      assumed:
        'The emulator shows the start of a stored demo message. Without one, it shows the words “Factory demo”.',
    }),
  },
} satisfies CommandSet
