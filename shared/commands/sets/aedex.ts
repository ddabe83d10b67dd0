import { CELLS, COLUMNS } from '../../display/geometry'
import { CR, literal, range, text, twoDigits } from '../arguments'
import { command, type Command, type CommandSet } from '../command'

type LineCommand = 'upper' | 'lower' | 'marquee' | 'setClock' | 'marqueeOnce' | 'attention' | 'both'

export interface TextLimits {
  readonly line: number
  readonly marquee: number
}

/** Aedex and UTC enhanced are the same seven commands under different bytes. */
export function lineCommands(
  hex: Record<LineCommand, string>,
  limits: TextLimits,
): Record<LineCommand, Command> {
  const line = [text(limits.line)]
  const marquee = [text(limits.marquee)]
  const assumed = `The rest of the line is cleared.${limits.line > COLUMNS ? ' Only the first 20 characters show.' : ''}`
  return {
    upper: command(hex.upper, 'Write upper line', 'writeLine', { fixed: { row: 1 }, parts: line, assumed }),
    lower: command(hex.lower, 'Write lower line', 'writeLine', { fixed: { row: 2 }, parts: line, assumed }),
    marquee: command(hex.marquee, 'Scroll upper line continuously', 'marquee', {
      fixed: { once: false },
      parts: marquee,
      assumed: 'The text scrolls until the upper line is written again.',
    }),
    setClock: command(hex.setClock, 'Set and show clock', 'setClock', {
      parts: [twoDigits('hours', 0, 23), literal(0x3a), twoDigits('minutes', 0, 59), literal(CR)],
      assumed: 'The clock shows as hh:mm:ss at the lower right, as in the Epson command set.',
    }),
    marqueeOnce: command(hex.marqueeOnce, 'Scroll upper line once', 'marquee', {
      fixed: { once: true },
      parts: marquee,
      assumed: 'The line is blank afterwards.',
    }),
    attention: command(hex.attention, 'Change attention code', 'attention', {
      parts: [range('first', 0x20, 0xff), range('second', 0x20, 0xff), literal(CR)],
      assumed: 'The new code lasts until power-off or a change of command set.',
    }),
    both: command(hex.both, 'Write both lines', 'writeScreen', { parts: [text(CELLS)] }),
  }
}

export function aedex(limits: TextLimits): CommandSet {
  return {
    id: 'aedex',
    name: 'Aedex',
    framedTextOnly: true,
    // LCDproc changes the code to two spaces and leaves it so.
    strayAttentionCodes: [[0x20, 0x20]],
    commands: {
      ...lineCommands(
        {
          upper: '21 23 31',
          lower: '21 23 32',
          marquee: '21 23 34',
          setClock: '21 23 35',
          marqueeOnce: '21 23 36',
          attention: '21 23 38',
          both: '21 23 39',
        },
        limits,
      ),
      empty: command('21 23 0D', 'Empty frame', 'undocumented', {
        receiveOnly: true,
        assumed:
          'The display ignores this. A display with the usual attention code sees only these bytes of the command that restores that code.',
      }),
    },
  }
}
