import { ERASE_SCOPES } from '../actions'
import { choice, listed, literal, range, text } from '../arguments'
import { command, type CommandSet } from '../command'
import { posuaSystem } from './posua-system'

const ETX = 0x03
const END = literal(ETX)
const { storeBaud, storeParity, storeUnlistedParity, storeCharset, storeFactoryCharset, demo } =
  posuaSystem.commands
const AS_POSUA =
  'The manual gives no pause, so this program waits 80 ms. We assume that the change applies at once, as on POSUA.'
const COMMAND_SET = { stored: true, pauseMs: 200 }

/** POSUA copied these frames. Other makes use the same `02 05` frames with other meanings. */
export const cd7220System = {
  id: 'cd7220-system',
  name: 'CD-7220 system commands',
  commands: {
    storeBaud: { ...storeBaud, assumed: AS_POSUA },
    storeParity: {
      ...storeParity,
      assumed:
        'We assume that the display keeps the parity after power-off. We also assume that the change applies at once, as on POSUA.',
    },
    storeSevenDataBits: {
      ...storeUnlistedParity,
      name: 'Store parity with 7 data bits',
      assumed: 'This program works with 8 data bits only, and never sends this. The emulator ignores it.',
    },
    storeCharset: { ...storeCharset, assumed: AS_POSUA },
    storeFactoryCharset,
    storeCommandSet: command('02 05 43', 'Store command set', 'storeCommandSet', {
      parts: [
        choice('to', {
          0x30: 'dsp800',
          0x31: 'epson',
          0x32: 'adm788',
          0x34: 'aedex',
          0x35: 'utc-enhanced',
          0x36: 'utc-standard',
          0x37: 'cd5220',
        }),
        END,
      ],
      ...COMMAND_SET,
      initialises: true,
      assumed:
        'The manual gives no pause. This program waits 200 ms, because the display also resets. We assume that “UTC/P” means UTC enhanced.',
    }),
    storeAdm787: command('02 05 43', 'Store the ADM787 command set', 'undocumented', {
      parts: [choice('value', { 0x33: 0x33 }), END],
      ...COMMAND_SET,
      receiveOnly: true,
    }),
    storeWelcome: command('02 05 4C', 'Store welcome line', 'storeWelcome', {
      parts: [range('row', 1, 2, { firstByte: 0x31 }), text(199, ETX)],
      stored: true,
      pauseMs: 200,
      unsureAtPowerOn: true,
      assumed:
        'The manual calls this the demo message. We assume that the message shows at power-on and needs 200 ms, as on POSUA. It is not known whether the message scrolls, so this program stores 20 characters for each line.',
    }),
    erase: command('02 05 07', 'Reset EEPROM', 'erase', {
      parts: [listed('lines', 0x31, ERASE_SCOPES), END],
      stored: true,
      pauseMs: 200,
      resets: ['glyphs', 'baud'],
      receiveOnly: true,
      assumed:
        'This can erase all that the display has stored, so this program never sends it. The emulator erases the message and the user characters, and returns to 9600 baud.',
    }),
    demo,
  },
} satisfies CommandSet
