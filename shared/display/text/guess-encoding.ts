import { pageCharacter, type CodePage } from './code-pages'
import { oddnessOf } from './oddness'
import { UNIX_HALVES } from './upper-halves.generated'

/** An encoding with one byte to a character. */
export type Encoding = CodePage | keyof typeof UNIX_HALVES

export interface Guess<E extends Encoding> {
  readonly encoding: E
  /** How odd the words are in it, with its handicap. Lower is likelier. */
  readonly score: number
}

function isUnix(encoding: Encoding): encoding is keyof typeof UNIX_HALVES {
  return encoding in UNIX_HALVES
}

/** What a code from 80 to FF means, or U+FFFD if nothing. */
export function upperCharacter(encoding: Encoding, code: number): string {
  const char = isUnix(encoding) ? UNIX_HALVES[encoding][code - 0x80] : pageCharacter(encoding, code)
  return char === undefined || char === ' ' ? '\ufffd' : char
}

function decode(encoding: Encoding, codes: readonly number[]): string {
  return codes
    .map((code) => (code < 0x80 ? String.fromCharCode(code) : upperCharacter(encoding, code)))
    .join('')
}

export function scoreIn(encoding: Encoding, codes: readonly number[]): number {
  const { faults, rarity } = oddnessOf(decode(encoding, codes))
  return faults + rarity
}

/** The encoding that gives the likeliest words. `handicapOf` is below 1, and says what is expected beforehand. */
export function likeliestEncoding<E extends Encoding>(
  codes: readonly number[],
  encodings: readonly E[],
  handicapOf: (encoding: E) => number,
): Guess<E> | undefined {
  const guesses = encodings.map((encoding) => ({
    encoding,
    score: scoreIn(encoding, codes) + handicapOf(encoding),
  }))
  return guesses.sort((a, b) => a.score - b.score)[0]
}
