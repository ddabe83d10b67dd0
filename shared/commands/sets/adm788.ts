import { listed, range } from '../arguments'
import { command, type CommandSet } from '../command'
import { clear, controlMoves } from './common'

/** Makers count lines and positions from the byte 01, or from the digit 1. */
export function adm788(firstByte: number): CommandSet {
  const line = listed('lines', firstByte, ['upper', 'lower'])
  return {
    id: 'adm788',
    name: 'ADM788',
    commands: {
      clear,
      carriageReturn: controlMoves.carriageReturn,
      clearUpper: command('0E', 'Clear upper line', 'clearRow', { fixed: { row: 1 } }),
      clearLower: command('0F', 'Clear lower line', 'clearRow', { fixed: { row: 2 } }),
      period: command('10', 'Set period on upper line', 'periodFromEnd', {
        parts: [range('position', 1, 7, { firstByte })],
        assumed: 'Position 1 is the last cell of the line.',
      }),
      blinkOn: command('11', 'Start line blinking', 'blinkLines', { fixed: { on: true }, parts: [line] }),
      blinkOff: command('12', 'Stop line blinking', 'blinkLines', { fixed: { on: false }, parts: [line] }),
      clearField1: command('1E', 'Clear field 1', 'clearRow', {
        fixed: { row: 1 },
        receiveOnly: true,
        assumed: 'Field 1 is the upper line.',
      }),
      clearField2: command('1F', 'Clear field 2', 'clearRow', {
        fixed: { row: 2 },
        receiveOnly: true,
        assumed: 'Field 2 is the lower line.',
      }),
    },
  }
}
