import { CELLS } from '../../display/geometry'
import { range } from '../arguments'
import { command, type CommandSet } from '../command'
import { lineCommands, type TextLimits } from './aedex'
import * as common from './common'

/** The rows that UTC standard and Logic Controls have in common. */
export const singleByteControls = {
  ...common.controlMoves,
  moveTo: command('10', 'Move cursor to position', 'moveToCell', { parts: [range('cell', 0, CELLS - 1)] }),
  overwrite: common.mode('11', 'overwrite'),
  verticalScroll: common.mode('12', 'vertical-scroll'),
  cursorOn: command('13', 'Cursor on', 'cursor', { fixed: { shape: 'underline' } }),
  cursorOff: command('14', 'Cursor off', 'cursor', { fixed: { shape: 'off' } }),
}

const toEnhanced = command('1B 64', 'Change to UTC enhanced', 'switchSet', { fixed: { to: 'utc-enhanced' } })
const toStandard = command('1B 0F 0D', 'Change to UTC standard', 'switchSet', {
  fixed: { to: 'utc-standard' },
  assumed: 'The text stays on the screen. Scrolling text continues until its line is cleared or written.',
})
const ALREADY_THERE = { assumed: 'The command does nothing if the display is already in that command set.' }

export const utcStandard = {
  id: 'utc-standard',
  name: 'UTC standard',
  commands: {
    ...singleByteControls,
    clear: command('1F', 'Clear display', 'clear'),
    toEnhanced,
    toStandard: { ...toStandard, ...ALREADY_THERE },
  },
} satisfies CommandSet

export function utcEnhanced(limits: TextLimits): CommandSet {
  return {
    id: 'utc-enhanced',
    name: 'UTC enhanced',
    framedTextOnly: true,
    commands: {
      ...lineCommands(
        {
          upper: '1B 75 41',
          lower: '1B 75 42',
          marquee: '1B 75 44',
          setClock: '1B 75 45',
          marqueeOnce: '1B 75 46',
          attention: '1B 75 48',
          both: '1B 75 49',
        },
        limits,
      ),
      toStandard,
      toStandardAsNamed: {
        ...toStandard,
        prefix: [0x1b, 0x1e, 0x0d],
        receiveOnly: true,
        assumed: 'The manual calls the command ESC RS CR but prints 1B 0F 0D. The emulator understands both.',
      },
      toEnhanced: { ...toEnhanced, ...ALREADY_THERE },
    },
  }
}
