import { COLUMNS, ROWS } from '../../display/geometry'
import type { Direction, DisplayMode } from '../actions'
import { choice, glyphs, listed, onOff, range } from '../arguments'
import { command, type Command } from '../command'

// Rows that several command sets have, byte for byte or with another prefix.

const MOVE_NAMES: Record<Direction, string> = {
  up: 'Move cursor up',
  down: 'Move cursor down',
  left: 'Move cursor left',
  right: 'Move cursor right',
  home: 'Move cursor home',
  'line-start': 'Move cursor to start of line',
  'line-end': 'Move cursor to end of line',
  end: 'Move cursor to last cell',
}

const MODE_NAMES: Record<DisplayMode, string> = {
  overwrite: 'Overwrite mode',
  'vertical-scroll': 'Vertical scroll mode',
  'horizontal-scroll': 'Horizontal scroll mode',
}

export function move(hex: string, to: Direction): Command {
  return command(hex, MOVE_NAMES[to], 'move', { fixed: { to } })
}

export function mode(hex: string, displayMode: DisplayMode): Command {
  return command(hex, MODE_NAMES[displayMode], 'setMode', { fixed: { mode: displayMode, lines: 'both' } })
}

export function moveTo(hex: string): Command {
  return command(hex, 'Move cursor to position', 'moveTo', {
    parts: [range('column', 1, COLUMNS), range('row', 1, ROWS)],
  })
}

export function cursor(hex: string, shapes: readonly string[] = ['off', 'underline']): Command {
  return command(hex, 'Set cursor', 'cursor', { parts: [listed('shape', 0, shapes)] })
}

export function brightness(hex: string): Command {
  return command(hex, 'Set brightness', 'brightness', { parts: [range('level', 1, 4)] })
}

export function initialise(hex: string): Command {
  return command(hex, 'Initialise display', 'initialise', {
    pauseMs: 100,
    assumed: 'Some displays lose bytes that follow at once, so this program waits 100 ms.',
  })
}

export function selfTest(hex: string): Command {
  return command(hex, 'Self-test', 'selfTest', {
    assumed: 'The display lights every dot for two seconds, and then resets.',
  })
}

export function defineGlyphs(lastCode = 0xff, minWidth = 0): Command {
  return command('1B 26 01', 'Define user characters', 'defineGlyphs', {
    parts: [range('first', 0x20, lastCode), glyphs({ lastCodeByte: true, widthByte: true, minWidth })],
  })
}

export function deleteGlyph(lastCode = 0xff): Command {
  return command('1B 3F', 'Delete user character', 'deleteGlyph', { parts: [range('code', 0x20, lastCode)] })
}

/** Pages that the display has and this program cannot draw. */
export function undrawnPages(hex: string, numbers: readonly number[]): Command {
  const value = choice('value', Object.fromEntries(numbers.map((number) => [number, number])))
  const isRun = numbers.length > 1 && numbers.length === value.values.length - (numbers[0] ?? 0)
  return command(hex, 'Select a code page that is left out', 'page', {
    fixed: { page: 'unknown' },
    parts: [{ ...value, isRange: isRun }],
    receiveOnly: true,
  })
}

/** A command of one argument that POS programs send, and that no source gives for this display. */
export function unlisted(hex: string, name: string): Command {
  return command(hex, `${name}, if the display can`, 'undocumented', {
    parts: [range('value', 0, 0xff)],
    receiveOnly: true,
  })
}

export const controlMoves = {
  backspace: move('08', 'left'),
  tab: move('09', 'right'),
  lineFeed: move('0A', 'down'),
  carriageReturn: move('0D', 'line-start'),
}

export const clear = command('0C', 'Clear display', 'clear')

export const screenControls = {
  ...controlMoves,
  homeControl: move('0B', 'home'),
  clear,
  clearCursorLine: command('18', 'Clear cursor line', 'clearCursorLine'),
  initialise: initialise('1B 40'),
}

export const select = command('1B 3D', 'Select device', 'select', {
  parts: [listed('device', 1, ['printer', 'display', 'both'])],
})

export const userCharacters = {
  defineGlyphs: defineGlyphs(),
  deleteGlyph: deleteGlyph(),
  useGlyphs: command('1B 25', 'Switch user characters on or off', 'useGlyphs', { parts: [onOff()] }),
}

export const UNTIMED_STORE = {
  stored: true,
  pauseMs: 200,
  assumed: 'The manual gives no time for the EEPROM write, so this program waits 200 ms.',
} as const

export const userCharacterMemory = {
  storeGlyphs: command('1B 73 01', 'Store user characters in EEPROM', 'storeGlyphs', UNTIMED_STORE),
  restoreGlyphs: command('1B 64 01', 'Restore user characters from EEPROM', 'restoreGlyphs'),
}

/** The unit of every time argument. */
export const TICKS = { unit: 50 }
export const LAYER_NUMBER = range('layer', 1, 5, { firstByte: 0x31 })
export const LAYER_MASK = range('mask', 0x01, 0x1f)
export const LAYER_EFFECT = range('effect', 1, 3, { firstByte: 0x31 })

/** `1B 74 n` on Firich and POSUA, and POSUA's page numbers elsewhere. */
export const NUMBERED_PAGES = ['437', 'katakana', '858', '860', '863', '865', '866', '852'] as const
