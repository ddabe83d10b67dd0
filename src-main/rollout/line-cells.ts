import { BAUD_RATES, PARITIES, type LineSettings, type Parity } from '../../shared/display/line-settings'
import { plainWord } from '../../shared/rollout/columns'

// What people type in a cell for a baud rate or a parity. Each reader gives nothing for what it cannot be sure of.

const PARITY_WORDS: Readonly<Record<Parity, readonly string[]>> = {
  none: ['no', 'no parity', 'žádná', 'ne', 'bez parity', 'нет', 'без чётности', 'без контроля'],
  even: ['sudá', 'чёт', 'чётная', 'чётный'],
  odd: ['lichá', 'нечёт', 'нечётная', 'нечётный'],
  mark: ['маркер'],
  space: ['пробел'],
}
const BAUD_UNIT = /\s*(bps|bd|bauds?|baudů|b(its?)?\/s|бод|бит\/с)$/i
/** `9600 8N1`, `9600-8-N-1`, `9600,n,8,1` and `9600 none`. */
const WHOLE_LINE = /^(\d{3,6})[\s,;/:-]+(?:8[\s,;/-]*)?(\p{L}+)(?:[\s,;/-]*8)?(?:[\s,;/-]*1)?$/u

/** A spreadsheet may have made it 9,600, 9600.00 or 9.6E+03. No two rates are a thousandfold apart, so that is safe. */
function baudOf(text: string): number | undefined {
  const number = text.replace(BAUD_UNIT, '')
  const digits = number.replace(/[.,]00?$/, '').replace(/[\s.,'’]/g, '')
  return BAUD_RATES.find((baud) => baud === Number(number) || String(baud) === digits)
}

/** By its name, its letter, or as in 8N1. */
function parityOf(text: string): Parity | undefined {
  const word = plainWord(text)
  return PARITIES.find((parity) =>
    [parity, parity.charAt(0), `8${parity.charAt(0)}1`, ...PARITY_WORDS[parity].map(plainWord)].includes(
      word,
    ),
  )
}

function wholeLineOf(text: string): LineSettings | undefined {
  const [, rate = '', letters = ''] = WHOLE_LINE.exec(text) ?? []
  const baud = baudOf(rate)
  const parity = parityOf(letters)
  return baud && parity ? { baud, parity } : undefined
}

/** For a baud rate, with or without its parity. */
export function lineInCell(text: string): Partial<LineSettings> | undefined {
  const baud = baudOf(text)
  return baud ? { baud } : wholeLineOf(text)
}

export function parityInCell(text: string): Partial<LineSettings> | undefined {
  const parity = parityOf(text)
  return parity && { parity }
}
