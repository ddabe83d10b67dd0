import type { ActionFields } from '../../commands/actions'
import { choice, literal, text, twoDigits } from '../../commands/arguments'
import { command, type Command } from '../../commands/command'
import { logicControls } from '../../commands/sets/logic-controls'
import { SCROLLING, logicControlsOwn } from '../../commands/sets/logic-controls-own'
import { BAUD_RATES, DEFAULT_LINE } from '../../display/line-settings'
import { keysOf } from '../../support/collections'
import type { Model } from '../model'

/** By themselves, these numbers define a user character, set the brightness and start scrolling. */
const WITHHELD_PAGES = { '3': '858', '4': '863', '5': '865' }

type Scroll = Omit<ActionFields['scrollLine'], 'codes'>

function scroll(hex: string, fixed: Scroll): Command {
  const name = `Scroll ${fixed.row === 1 ? 'upper' : 'lower'} line ${fixed.direction}wards`
  return command(hex, name, 'scrollLine', { fixed, ...SCROLLING })
}

function scrollInParts(hex: string, fixed: Scroll): Command {
  const row = scroll(hex, fixed)
  return {
    ...row,
    name: `${row.name} in parts`,
    parts: [{ ...text(45), separator: 0x1c }],
    receiveOnly: true,
    assumed:
      'This program never sends this, because one manual swaps the directions. The emulator scrolls the parts as one text.',
  }
}

function selectSide(hex: string, name: string, side: ActionFields['selectSide']['side']): Command {
  return command(hex, name, 'selectSide', {
    fixed: { side },
    assumed: 'The emulator has one side, which shows everything.',
  })
}

export const model: Model = {
  id: 'logic-controls-ld9000',
  name: 'Logic Controls LD9000',
  make: 'Logic Controls',
  otherNames: ['Bematech LD9000', 'LDX1000', 'LDX9'],
  source: 'manual',
  look: 'vfd',
  commandSets: [
    {
      ...logicControls,
      // Nothing else removes a user character.
      initialiseBeforeText: true,
      defaultsUnpublished: true,
      commands: {
        ...logicControlsOwn,
        lowerLeftwards: scroll('1B 06', { row: 2, direction: 'left' }),
        upperRightwards: scroll('1B 07', { row: 1, direction: 'right' }),
        lowerRightwards: scroll('1B 0B', { row: 2, direction: 'right' }),
        upperPartsLeftwards: scrollInParts('1B 15', { row: 1, direction: 'left' }),
        lowerPartsLeftwards: scrollInParts('1B 16', { row: 2, direction: 'left' }),
        upperPartsRightwards: scrollInParts('1B 13', { row: 1, direction: 'right' }),
        lowerPartsRightwards: scrollInParts('1B 14', { row: 2, direction: 'right' }),
        setClock: command('1B 1A', 'Set and show clock', 'setClock', {
          parts: [twoDigits('hours', 1, 12), literal(0x3a), twoDigits('minutes', 0, 59)],
          twelveHours: true,
          assumed: 'The clock shows as hh:mm:ss at the lower right, as in the Epson command set.',
        }),
        bothSides: selectSide('1B 0C', 'Select both sides', 'both'),
        front: selectSide('1B 0E', 'Select front side', 'front'),
        back: selectSide('1B 0F', 'Select back side', 'back'),
        page: command('1B 25', 'Select code page', 'page', {
          parts: [choice('page', { 0: 'unknown', 1: '437', 2: '850', 6: '852-whole' })],
          withheld: keysOf(WITHHELD_PAGES).map(Number),
          assumed: 'Only the LDX1000’s manual has this command. We assume that the LD9000 has it too.',
        }),
        withheldPages: command('1B 25', 'Select code page', 'page', {
          parts: [choice('page', WITHHELD_PAGES)],
          receiveOnly: true,
          assumed:
            'This program never sends this. A display without this command would read the number as another command, and lose the next bytes. A character from these code pages, such as €, is drawn as a user character.',
        }),
      },
    },
  ],
  factoryLine: DEFAULT_LINE,
  bauds: BAUD_RATES,
  parities: ['none', 'even', 'odd'],
  charsets: {},
  factoryRepertoire: { national: 'usa', page: 'unknown' },
  glyphHeight: 7,
  leftOut: 'The stored welcome message and connection settings, because their commands are not known.',
  assumptions: {
    commandSets:
      'The display can hold a user character at every code. The emulator starts in overwrite mode with no cursor, but plans do not rely on that.',
    factoryLine:
      'No source gives the factory’s connection settings, or says which others are possible. We assume 9600 baud, no parity.',
    factoryRepertoire:
      'The display starts on its own code page, whose characters are not known. This program never uses that code page.',
  },
}
