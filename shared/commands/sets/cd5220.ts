import { COLUMNS, ROWS } from '../../display/geometry'
import type { CodePage } from '../../display/text/code-pages'
import { lettered, range, text } from '../arguments'
import { command, type Command, type CommandSet } from '../command'
import * as common from './common'

export function cd5220Marquee(maxLength: number): Command {
  return command('1B 51 44', 'Scroll upper line continuously', 'marquee', {
    fixed: { once: false },
    parts: [text(maxLength)],
    endsOnInput: true,
  })
}

export function cd5220Page(differences: Record<string, CodePage> = {}): Command {
  return command('1B 63', 'Select code page', 'page', {
    parts: [lettered('page', { A: '437', J: 'katakana', L: '852', R: '866', ...differences })],
  })
}

/** Modes and cursor movement: the part of CD5220 that EMAX and the LCD have too. */
export const cd5220Cursor = {
  ...common.screenControls,
  overwrite: common.mode('1B 11', 'overwrite'),
  verticalScroll: common.mode('1B 12', 'vertical-scroll'),
  horizontalScroll: common.mode('1B 13', 'horizontal-scroll'),
  up: common.move('1B 5B 41', 'up'),
  down: common.move('1B 5B 42', 'down'),
  right: common.move('1B 5B 43', 'right'),
  left: common.move('1B 5B 44', 'left'),
  home: common.move('1B 5B 48', 'home'),
  lineStart: common.move('1B 5B 4C', 'line-start'),
  lineEnd: common.move('1B 5B 52', 'line-end'),
  end: common.move('1B 5B 4B', 'end'),
  moveTo: common.moveTo('1B 6C'),
  cursor: common.cursor('1B 5F'),
}

export const cd5220Strings = {
  upperString: command('1B 51 41', 'Write upper line in string mode', 'writeString', {
    fixed: { row: 1 },
    parts: [text(COLUMNS)],
  }),
  lowerString: command('1B 51 42', 'Write lower line in string mode', 'writeString', {
    fixed: { row: 2 },
    parts: [text(COLUMNS)],
  }),
}

/** What every maker's CD5220 set has. Common commands beyond that are read, but never sent. */
export const cd5220Core = {
  ...cd5220Cursor,
  ...cd5220Strings,
  initialise: { ...cd5220Cursor.initialise, receiveOnly: true },
  moveTo: { ...cd5220Cursor.moveTo, receiveOnly: true },
  brightness: { ...common.brightness('1B 2A'), receiveOnly: true },
  cursor: common.unlisted('1B 5F', 'Set cursor'),
  select: common.unlisted('1B 3D', 'Select device'),
  national: common.unlisted('1B 66', 'Select national set'),
  page: common.unlisted('1B 63', 'Select code page'),
}

export const cd5220Window = {
  cancelWindow: command('1B 57 00', 'Cancel scroll window', 'cancelScrollWindow'),
  setWindow: command('1B 57 01', 'Set scroll window', 'setScrollWindow', {
    parts: [range('left', 1, COLUMNS), range('right', 1, COLUMNS), range('row', 1, ROWS)],
    ordered: [['left', 'right']],
  }),
}

export const cd5220Settings = {
  national: command('1B 66', 'Select national set', 'national', {
    parts: [
      lettered('set', {
        A: 'usa',
        D: 'denmark-1',
        E: 'denmark-2',
        F: 'france',
        G: 'germany',
        I: 'italy',
        J: 'japan',
        L: 'slavonic',
        N: 'norway',
        R: 'russia',
        S: 'spain',
        U: 'uk',
        W: 'sweden',
      }),
    ],
  }),
  page: cd5220Page(),
  brightness: common.brightness('1B 2A'),
  select: common.select,
}

/** As Firich's manual gives it. */
export const cd5220 = {
  id: 'cd5220',
  name: 'CD5220 / Firich',
  wrapIsDocumented: true,
  commands: {
    ...cd5220Cursor,
    ...cd5220Strings,
    marquee: cd5220Marquee(COLUMNS),
    ...cd5220Window,
    ...cd5220Settings,
    ...common.userCharacters,
    ...common.userCharacterMemory,
    storeLayer: command('1B 53', 'Store screen as layer', 'storeLayer', {
      parts: [common.LAYER_NUMBER],
      ...common.UNTIMED_STORE,
    }),
    playLayers: command('1B 44', 'Play layers', 'playWithEffect', {
      parts: [common.LAYER_MASK, common.LAYER_EFFECT],
      assumed:
        'The manual does not describe the two effects. We assume a horizontal and a vertical movement.',
    }),
  },
} satisfies CommandSet
