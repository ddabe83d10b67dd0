import type { Charset } from '../../display/text/charsets'
import { cached } from '../../support/collections'
import { hexByte } from '../../support/hex'
import { msg, type Message } from '../../support/messages/message'
import { FIRST_PAGE_CODE, type WholeFont } from '../text/fonts'
import { changesBetween, isLineDrawing, type CodeChange, type Shown } from './changes'

const MOST_PAIRS = 12
const NAMELESS = '▯'
const LETTER_OR_CURRENCY = /[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Katakana}\p{Sc}]/u

interface Difference {
  readonly before: WholeFont
  readonly after: WholeFont
  /** Those that a POS program is likeliest to send come first. */
  readonly changes: readonly CodeChange[]
  /** The changes in words. */
  readonly list: Message
}

/** How a plan changes the look of the text that the POS program sends. */
export interface PosTextEffect extends Difference {
  readonly lasts: 'for-good' | 'until-power-off'
  /** The character set that `before` supposes, where the display's own is not known for sure. */
  readonly supposed?: Charset
}

/** ASCII first, as every POS program sends it; line drawing last. */
function rarity({ code, before }: CodeChange): number {
  if (code < FIRST_PAGE_CODE) return 0
  if (isLineDrawing(before)) return 3
  return LETTER_OR_CURRENCY.test(before.char ?? '') ? 1 : 2
}

function nameOf({ char }: Shown, code: number): string {
  return char === undefined ? NAMELESS : char.replace(/[\s\p{C}]/u, `${hexByte(code)}h`)
}

function listOf(changes: readonly CodeChange[]): Message {
  const pairs = changes
    .slice(0, MOST_PAIRS)
    .map(
      ({ code, before, after }) =>
        `${nameOf(before, code)} → ${after.char === before.char ? NAMELESS : nameOf(after, code)}`,
    )
  const others = changes.slice(MOST_PAIRS).map(({ code, before }) => nameOf(before, code))
  return msg('posText.list', { pairs: pairs.join(', '), count: others.length, others: others.join(' ') })
}

/** A rollout asks about the same two sets for every row. */
const differences = new WeakMap<WholeFont, WeakMap<WholeFont, Difference>>()

export function differenceBetween(before: WholeFont, after: WholeFont): Difference {
  const fromBefore = cached(differences, before, () => new WeakMap<WholeFont, Difference>())
  return cached(fromBefore, after, () => {
    const changes = changesBetween(before, after).sort((a, b) => rarity(a) - rarity(b))
    return { before, after, changes, list: listOf(changes) }
  })
}
