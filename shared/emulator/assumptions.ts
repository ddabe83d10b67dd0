import { MACRO_CAPACITY } from './macro'
import { BLINK_MS, LAYER_HOLD_MS, LAYER_MOVE_MS, SCROLL_STEP_MS } from './motion'

/** What the emulator does for every model where no manual says, by topic. The docs list these. */
export const EMULATOR_ASSUMPTIONS: Readonly<Record<string, string>> = {
  'Last cell':
    'In the scroll modes, a character in the last cell does not scroll the screen. The next character does. This follows Firich’s English manual. The other manuals may mean that the screen scrolls at once, as it does on the IBM SurePOS.',
  'Written cells':
    'A cell keeps the dots that it was written with. A change of character set, code page, reverse mode or user character affects only later text. The LCD’s user characters are the exception.',
  'Power-on':
    'The screen is blank unless a welcome message is stored. There is no cursor, and the brightness is full. The mode is overwrite, unless the command set has another default. Factory messages and the self-test are not shown.',
  Initialising:
    'The display returns to its power-on state, but does not show the welcome message. User characters that are only in RAM are lost.',
  'Welcome message':
    'The first byte that the display obeys clears the welcome message. The cursor is then in the first cell. Other layers stop where they were when that byte arrived.',
  Layers:
    'A layer holds character codes, and is shown in the character set that is selected when it plays. An empty layer is blank.',
  Clearing:
    'Clearing the screen puts the cursor in the first cell. Clearing a line puts the cursor at the start of that line.',
  'Scroll window':
    'A character that is written outside the window, but on its line, goes to the window’s nearer edge.',
  'Scrolling text': `The text starts in place, and moves one cell left every ${SCROLL_STEP_MS} ms. There is a blank line between passes.`,
  Blinking: `Where a command gives no rate, a line or cursor is ${BLINK_MS} ms on and ${BLINK_MS} ms off.`,
  'Layer effects': `A layer rests for ${LAYER_HOLD_MS} ms and moves for ${LAYER_MOVE_MS} ms.`,
  'Long text':
    'Text beyond a command’s limit is dropped, up to the terminator or the next control code. The part that fits is used. Empty text is accepted.',
  'Long macros': `Bytes after the first ${MACRO_CAPACITY} are obeyed, but not recorded.`,
  'Broken frames':
    'A command is dropped at a byte that cannot belong to it, and that byte is read as new input. A command with an argument out of range is read to its usual length and ignored.',
  'Unknown commands':
    'Only the prefix is dropped, since the length is not known. Any arguments that are printable show as text.',
  'Undocumented values': 'Reserved character sets, code pages and parities are accepted and change nothing.',
  'Empty codes': 'A code with no character in the standard table, such as 7F on a VFD, shows blank.',
  'Device selection': 'A display that is not selected keeps its screen and obeys only the selection command.',
}
