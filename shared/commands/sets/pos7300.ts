import { CELLS } from '../../display/geometry'
import { listed, range, text } from '../arguments'
import { command, type Command, type CommandSet } from '../command'
import * as common from './common'

const TEXT = [text(CELLS)]
const LINE = listed('lines', 0x31, ['upper', 'lower'])
const WRITES_LINE = {
  parts: TEXT,
  assumed: 'The rest of the line is cleared. Only the first 20 characters show.',
}
const SCROLLS = {
  parts: TEXT,
  endsOnInput: true,
  assumed: 'The next command ends the scrolling, as in the CD5220 command set.',
}

function roll(hex: string, direction: 'up' | 'down'): Command {
  return command(hex, `Scroll ${direction} continuously`, 'rollLines', {
    fixed: { direction },
    parts: [range('speed', 1, 12)],
    endsOnInput: true,
    assumed: 'The lines change places every speed × 250 ms, until the next command.',
  })
}

/** The P07303's blink, in this set and in its CD5220. */
export const pos7300Blink = command('1F 45', 'Blink display', 'blink', {
  parts: [range('intervalMs', 0, 255, common.TICKS)],
  assumed: 'The time is in steps of 50 ms, and 0 stops the blinking, as in the Epson command set.',
})

export const pos7300 = {
  id: 'pos7300',
  name: 'POS7300',
  commands: {
    ...common.screenControls,
    upper: command('1B 46 41', 'Write upper line', 'writeLine', { fixed: { row: 1 }, ...WRITES_LINE }),
    lower: command('1B 46 42', 'Write lower line', 'writeLine', { fixed: { row: 2 }, ...WRITES_LINE }),
    marquee: command('1B 46 44', 'Scroll upper line continuously', 'marquee', {
      fixed: { once: false },
      ...SCROLLS,
    }),
    scrollLower: command('1B 46 4F', 'Scroll lower line continuously', 'scrollLine', {
      fixed: { row: 2, direction: 'left' },
      ...SCROLLS,
    }),
    moveTo: common.moveTo('1B 50'),
    cursor: common.cursor('1B 5F'),
    overwrite: common.mode('1B 11', 'overwrite'),
    verticalScroll: common.mode('1B 12', 'vertical-scroll'),
    horizontalScroll: common.mode('1B 13', 'horizontal-scroll'),
    rollUp: roll('1F 01', 'up'),
    rollDown: roll('1F 02', 'down'),
    blinkOn: command('1F 11', 'Start line blinking', 'blinkLines', { fixed: { on: true }, parts: [LINE] }),
    blinkOff: command('1F 12', 'Stop line blinking', 'blinkLines', { fixed: { on: false }, parts: [LINE] }),
    blink: pos7300Blink,
    up: common.move('00 48', 'up'),
    down: common.move('00 50', 'down'),
    left: common.move('00 4B', 'left'),
    right: common.move('00 4D', 'right'),
    lineStart: common.move('00 47', 'line-start'),
    lineEnd: common.move('00 4F', 'line-end'),
  },
} satisfies CommandSet
