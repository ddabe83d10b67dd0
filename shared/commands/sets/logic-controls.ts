import { choice } from '../arguments'
import { command, type CommandSet } from '../command'
import { initialise } from './common'
import { singleByteControls } from './utc'

export const logicControls = {
  id: 'logic-controls',
  name: 'Logic Controls',
  commands: {
    ...singleByteControls,
    initialise: {
      ...initialise('1F'),
      assumed:
        'The command clears the screen and returns to overwrite mode. This program waits 100 ms, as after 1B 40.',
    },
    brightness: command('04', 'Set brightness', 'brightness', {
      parts: [choice('level', { 0x20: 1, 0x40: 2, 0x60: 3, 0xff: 4 })],
    }),
  },
} satisfies CommandSet
