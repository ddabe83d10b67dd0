import { COLUMNS } from '../../display/geometry'
import { codesByCharacter } from '../../display/text/charsets'
import { NAMED_PAGES, type CodePage } from '../../display/text/code-pages'
import { codePointLabel, isControl, toCells } from '../../display/text/normalise'
import { groupsOf, unique } from '../../support/collections'
import { Refusal } from '../../support/errors'
import { msg } from '../../support/messages/message'
import { clipped } from '../../support/validate'

/** A line must also hold a code of up to four digits, and a space. */
export const LONGEST_WORD = COLUMNS - 5

/** One way to write the word. The display cannot tell apart the code pages that share it. */
export interface Spelling {
  readonly codes: readonly number[]
  readonly pages: readonly [CodePage, ...CodePage[]]
}

function isPlain(char: string): boolean {
  return char <= '~'
}

/** The word's codes, if the code page has all of it. */
export function spell(chars: readonly string[], page: CodePage): number[] | undefined {
  const table = codesByCharacter('usa', page)
  const codes = chars.flatMap((char) => table.get(char)?.slice(0, 1) ?? [])
  return codes.length === chars.length ? codes : undefined
}

function whyUnspelt(word: string, chars: readonly string[]): Refusal {
  const nowhere = unique(chars).filter((char) => !NAMED_PAGES.some((page) => spell([char], page)))
  const names = nowhere.map((char) => (isControl(char) ? codePointLabel(char) : char))
  return new Refusal(
    nowhere.length > 0 ? msg('letters.inNoPage', { chars: names.join(' ') }) : msg('letters.mixed', { word }),
  )
}

/** Every way in which a known code page, or one of `ownPages`, writes the word. Refuses a word that cannot be tried. */
export function spellingsOf(word: string, ownPages: Iterable<CodePage> = []): Spelling[] {
  const chars = toCells(word.trim())
  if (chars.length > LONGEST_WORD)
    throw new Refusal(msg('letters.tooLong', { word: clipped(word), limit: LONGEST_WORD }))
  if (chars.every(isPlain)) throw new Refusal(msg('letters.onlyPlain'))
  const spelt = unique([...NAMED_PAGES, ...ownPages]).flatMap((page) => {
    const codes = spell(chars, page)
    return codes ? [{ page, codes }] : []
  })
  if (spelt.length === 0) throw whyUnspelt(word, chars)
  return groupsOf(spelt, ({ codes }) => String(codes)).map(([first, ...others]) => ({
    codes: first.codes,
    pages: [first.page, ...others.map(({ page }) => page)],
  }))
}

/** Short enough for two samples on a line, which gives the reader most time. */
export const HANDY_LENGTH = 6

/** A piece of the texts to try: the one that has most of `wanted`, and then most other letters beyond ASCII. */
export function wordToTry(texts: readonly string[], wanted: readonly string[] = []): string {
  const pieces = texts
    .flatMap((text) => text.split(/[\s\p{P}]+/u))
    .map(toCells)
    .flatMap((chars) =>
      chars.length <= COLUMNS / 2
        ? [chars]
        : chars.map((_, start) => chars.slice(start, start + HANDY_LENGTH)),
    )
    .filter((chars) => NAMED_PAGES.some((page) => spell(chars, page)))
  const score = (chars: readonly string[]): number => {
    const special = unique(chars).filter((char) => !isPlain(char))
    return special.length + COLUMNS * special.filter((char) => wanted.includes(char)).length
  }
  const [best = []] = pieces.filter((chars) => score(chars) > 0).sort((a, b) => score(b) - score(a))
  return best.join('')
}
