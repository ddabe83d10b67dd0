import { PAGE_LENGTH } from '../../display/text/code-pages'
import { toCells } from '../../display/text/normalise'
import { capabilitiesOf } from '../../models/capabilities'
import type { Dialect } from '../../models/dialect'
import { numberedPages } from '../../models/page-command'
import type { UnitPages } from '../../models/unit-pages'
import { msg, optionHint, type Message } from '../../support/messages/message'
import { tableOf } from './answer'
import { neededPageCommand } from './round'
import { startNumber } from './samples'
import { spell } from './spellings'

// What is left to do when the word was never right.

export function canDraw(dialect: Dialect): boolean {
  return capabilitiesOf(dialect).glyphCodes.length > 0
}

export function adviseWithoutLetters(dialect: Dialect): Message[] {
  return [
    msg('letters.checkConnection', { option: optionHint('poledisplay find') }),
    msg('letters.mayReplace', { option: optionHint('--missing replace') }),
    canDraw(dialect)
      ? msg('letters.mayDraw', { option: optionHint('--missing draw') })
      : msg('letters.cannotDraw'),
  ]
}

/**
 * The `quirks.pages` of a display that lacks the word where its model has it. Without them, the planner would go on
 * sending these letters, and never replace or draw them. The code page at power-on keeps its other sure characters.
 */
export function pagesWithout(dialect: Dialect, word: string): UnitPages {
  const row = neededPageCommand(dialect)
  const chars = toCells(word.trim())
  const wrong = [...numberedPages(row, dialect.commands)].filter(([, page]) => spell(chars, page))
  const tables = wrong.map(([number, page]): [number, string] => {
    if (number !== startNumber(dialect, row)) return [number, ' '.repeat(PAGE_LENGTH)]
    const disputed = dialect.disputedCodes(page)
    const isKept = (char: string, index: number): boolean =>
      !chars.includes(char) && !disputed.includes(0x80 + index)
    return [
      number,
      tableOf(page)
        .map((char, index) => (isKept(char, index) ? char : ' '))
        .join(''),
    ]
  })
  return { ...dialect.quirks.pages, ...Object.fromEntries(tables) }
}
