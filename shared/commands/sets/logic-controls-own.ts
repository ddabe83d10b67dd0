import { glyphs, range, text } from '../arguments'
import { command, type CommandTable } from '../command'
import { logicControls } from './logic-controls'

// The set as Logic Controls itself has it, and IBM after it. Other makers' emulations have only the basics.

export const SCROLLING = {
  parts: [text(45)],
  endsOnInput: true,
  assumed: 'The next command ends the scrolling, and clears that line.',
}

export const logicControlsOwn = {
  ...logicControls.commands,
  backspace: command('08', 'Move cursor left and erase', 'rubOut'),
  marquee: command('05', 'Scroll upper line continuously', 'marquee', {
    fixed: { once: false },
    ...SCROLLING,
  }),
  defineGlyphs: command('03', 'Define user character', 'defineGlyphs', {
    parts: [range('first', 0x20, 0x7f), glyphs({ layout: 'packed' })],
    enablesGlyphs: true,
    assumed: 'The user character shows in all later text, until a reset.',
  }),
} satisfies CommandTable
