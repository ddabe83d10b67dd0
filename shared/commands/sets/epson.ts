import { COLUMNS, ROWS } from '../../display/geometry'
import type { CodePage } from '../../display/text/code-pages'
import { NATIONAL_SETS } from '../../display/text/national-sets'
import { span } from '../../support/collections'
import type { Punctuation } from '../actions'
import { choice, listed, literal, onOff, range } from '../arguments'
import { command, type Command, type CommandSet } from '../command'
import * as common from './common'

const WINDOW_NUMBER = range('window', 1, 4)

export function epsonNational(sets: readonly string[]): Command {
  return command('1B 52', 'Select national set', 'national', { parts: [listed('set', 0, sets)] })
}

/** `pages` is a list from number 0, or has the numbers as its keys. */
export function epsonPage(pages: Readonly<Record<number, CodePage>>): Command {
  return command('1B 74', 'Select code page', 'page', { parts: [choice('page', pages)] })
}

export function epsonBlink(minTicks: number, maxTicks: number): Command {
  return command('1F 45', 'Blink display', 'blink', {
    parts: [range('intervalMs', minTicks, maxTicks, common.TICKS)],
  })
}

function punctuate(hex: string, mark: Punctuation): Command {
  return command(hex, `Write character with ${mark}`, 'punctuate', {
    fixed: { mark },
    parts: [range('code', 0x20, 0xff)],
  })
}

/** Segments beside the dots, which only some tubes have. */
export const epsonMarks = {
  period: punctuate('1F 2E', 'period'),
  comma: punctuate('1F 2C', 'comma'),
  semicolon: punctuate('1F 3B', 'semicolon'),
  annunciator: command('1F 23', 'Switch annunciator on or off', 'annunciator', {
    parts: [onOff(), range('column', 0, COLUMNS)],
  }),
}

/** Text, cursor and modes: what a maker promises by saying that a display emulates Epson. */
const textAndCursor = {
  ...common.screenControls,
  up: common.move('1F 0A', 'up'),
  lineEnd: common.move('1F 0D', 'line-end'),
  end: common.move('1F 42', 'end'),
  moveTo: common.moveTo('1F 24'),
  cursor: common.cursor('1F 43'),
  overwrite: common.mode('1F 01', 'overwrite'),
  verticalScroll: common.mode('1F 02', 'vertical-scroll'),
  horizontalScroll: common.mode('1F 03', 'horizontal-scroll'),
}

/** For a display whose own table was not to be had. Common commands beyond the core are read, but never sent. */
export const epsonCore = {
  ...textAndCursor,
  select: common.select,
  unlistedNational: common.unlisted('1B 52', 'Select national set'),
  unlistedBlink: common.unlisted('1F 45', 'Blink display'),
  brightness: { ...common.brightness('1F 58'), receiveOnly: true },
}

/** Makers agree on page 0 alone. */
export const epsonPageZero = {
  page: epsonPage(['437']),
  otherPages: common.undrawnPages('1B 74', span(0x01, 0xff)),
}

/** The rows that the manuals of Firich, POS90 and POSUA share. */
export const epsonBasics = {
  ...textAndCursor,
  national: epsonNational(NATIONAL_SETS),
  reservedNational: command('1B 52', 'Select reserved national set', 'undocumented', {
    parts: [range('value', 0x0d, 0x0f)],
    receiveOnly: true,
  }),
  page: epsonPage(common.NUMBERED_PAGES),
  blink: epsonBlink(1, 255),
  selfTest: common.selfTest('1F 40'),
  select: common.select,
  ...common.userCharacters,
}

/** As Firich's manual gives it. */
export const epson = {
  id: 'epson',
  name: 'Epson',
  commands: {
    ...epsonBasics,
    defineGlyphs: common.defineGlyphs(0xff, 1),
    ...common.userCharacterMemory,
    reverse: command('1F 72', 'Switch reverse characters on or off', 'reverse', { parts: [onOff()] }),
    brightness: common.brightness('1F 58'),
    cancelWindow: command('1B 57', 'Cancel window', 'cancelWindow', {
      parts: [WINDOW_NUMBER, literal(0x00)],
    }),
    setWindow: command('1B 57', 'Set window', 'setWindow', {
      parts: [
        WINDOW_NUMBER,
        literal(0x01),
        range('left', 1, COLUMNS),
        range('top', 1, ROWS),
        range('right', 1, COLUMNS),
        range('bottom', 1, ROWS),
      ],
      ordered: [
        ['left', 'right'],
        ['top', 'bottom'],
      ],
      assumed:
        'While the cursor is inside a window, text wraps or scrolls at that window’s edges. The clear and home commands still apply to the whole screen. Where windows overlap, the newest window counts.',
    }),
    toggleMacro: command('1F 3A', 'Start or end macro definition', 'toggleMacro', {
      assumed:
        'A macro holds 80 bytes, and the display obeys them while it records them. Device selection and EEPROM writes are not recorded. A reset erases the macro.',
    }),
    runMacro: command('1F 5E', 'Run macro', 'runMacro', {
      parts: [range('characterMs', 0, 255, common.TICKS), range('holdMs', 0, 255, common.TICKS)],
      assumed:
        'The macro starts on a clear screen and repeats until the next byte arrives. The screen then shows the macro’s whole result.',
    }),
    setClock: command('1F 54', 'Set and show clock', 'setClock', {
      parts: [range('hours', 0, 23), range('minutes', 0, 59)],
      assumed:
        'The clock covers the last eight cells of the lower line. A cursor on that line moves to the first cell of the screen.',
    }),
    showClock: command('1F 55', 'Show clock', 'showClock'),
  },
} satisfies CommandSet
