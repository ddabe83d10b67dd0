import { MACRO_CAPACITY } from './macro'
import { BLINK_MS, LAYER_HOLD_MS, LAYER_MOVE_MS, SCROLL_STEP_MS } from './motion'

/** What the emulator does for every model where no manual settles it, by topic. The docs list these. */
export const EMULATOR_ASSUMPTIONS: Readonly<Record<string, string>> = {
  'Last cell':
    'In the scroll modes a character in the last cell does not scroll the screen; the next one does. This follows Firich’s English manual. The others can be read as scrolling at once, and the IBM SurePOS is known to.',
  'Written cells':
    'A cell keeps the look it was written with. Changing the set, the page, reverse or a user character affects only later text, except for the LCD’s user characters.',
  'Power-on':
    'The screen is blank unless a welcome message is stored, with no cursor, at full brightness, and in overwrite mode unless the set names another. Factory messages and the start-up self-check are not shown.',
  Initialising:
    'Returns to the power-on state without playing the welcome message. User characters that are only in RAM are lost.',
  'Welcome message':
    'The first byte that is obeyed clears it and finds the cursor at home. Other layers stay as that byte caught them.',
  Layers:
    'A layer holds character codes, and is shown in the set in force when it plays. An empty one is blank.',
  Clearing: 'Clearing the screen puts the cursor home, and clearing a line puts it at that line’s start.',
  'Scroll window':
    'A character written on the window’s line but outside it lands at the window’s nearer edge.',
  'Scrolling text': `It starts in place and moves one cell left every ${SCROLL_STEP_MS} ms, with a blank line between passes.`,
  Blinking: `Where a command gives no rate, a line or cursor is ${BLINK_MS} ms on and ${BLINK_MS} ms off.`,
  'Layer effects': `A layer rests for ${LAYER_HOLD_MS} ms and moves for ${LAYER_MOVE_MS} ms.`,
  'Long text':
    'Text beyond a command’s limit is dropped up to the terminator or the next control code, and the part that fits takes effect. Empty text is accepted.',
  'Long macros': `Whatever follows the first ${MACRO_CAPACITY} bytes is obeyed but not kept.`,
  'Broken frames':
    'A command is dropped at a byte that cannot belong to it, and that byte is read afresh. A command with an argument out of range is read to its usual length and ignored.',
  'Unknown commands':
    'Only the prefix is dropped, since the length is not known. Any arguments that are printable show as text.',
  'Undocumented values': 'Reserved sets, pages and parities are accepted and change nothing.',
  'Empty codes': 'A code with no character in the standard table, such as 7F on a VFD, shows blank.',
  'Device selection': 'A display that is not selected keeps its screen and obeys only the selection command.',
}
