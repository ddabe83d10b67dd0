import { sum } from '../../support/collections'
import { replacementsFor } from './replacements'
import { transliterate } from './transliterate'

/** A character that cannot be shown, or a word that must be transliterated because of some. */
export interface Respelling {
  /** The cell at which it starts, from 0. */
  readonly start: number
  readonly original: readonly string[]
  /** The closest that can be shown and fits. If none fits, the shortest; absent if there is none at all. */
  readonly replacement?: string
  /** By how many cells the line is too short for the replacement. */
  readonly excess: number
}

interface Candidate extends Pick<Respelling, 'start' | 'original'> {
  /** Closest first. */
  readonly options: readonly string[]
}

type Shows = (char: string) => boolean

const IN_A_WORD = /[\p{L}\p{M}]/u

/** Splits cells into words, and whatever stands between them into single cells. */
function wordsIn(cells: readonly string[]): { start: number; word: string[] }[] {
  const words: { start: number; word: string[] }[] = []
  const isLetter = (index: number): boolean => IN_A_WORD.test(cells[index] ?? '')
  const inWord = (index: number): boolean =>
    isLetter(index) || (/['’]/.test(cells[index] ?? '') && isLetter(index - 1) && isLetter(index + 1))
  cells.forEach((cell, start) => {
    if (inWord(start) && inWord(start - 1)) words.at(-1)?.word.push(cell)
    else words.push({ start, word: [cell] })
  })
  return words
}

function candidatesIn(word: readonly string[], start: number, shows: Shows): Candidate[] {
  const isCapitals = word.length > 1 && word.every((char) => char === char.toUpperCase())
  const cased = (text: string): string => (isCapitals ? text.toUpperCase() : text)
  const showable = (texts: readonly string[]): string[] =>
    texts.map(cased).filter((text) => [...text].every(shows))
  const optionsFor = (char: string): string[] => (shows(char) ? [char] : showable(replacementsFor(char)))

  const latin = transliterate(word)
  const keepsItsScript = word.every((char, index) => latin[index] === char || optionsFor(char).length > 0)
  if (keepsItsScript)
    return word.flatMap((char, index) =>
      shows(char) ? [] : { start: start + index, original: [char], options: optionsFor(char) },
    )
  const letters = [...cased(latin.join(''))].map((char) => optionsFor(char)[0])
  return [{ start, original: word, options: letters.includes(undefined) ? [] : [letters.join('')] }]
}

/**
 * Finds stand-ins for whatever a line of `width` cells cannot show. A word stays in its own script, or is
 * transliterated whole. No stand-in pushes text off the line, or takes room that a later one cannot do without.
 */
export function respell(cells: readonly string[], width: number, shows: Shows): Respelling[] {
  if (cells.every(shows)) return []
  const candidates = wordsIn(cells).flatMap(({ word, start }) => candidatesIn(word, start, shows))
  const shortest = ({ original, options }: Candidate): number =>
    options.length > 0 ? Math.min(...options.map(({ length }) => length)) : original.length
  const leastGrowth = (candidate: Candidate): number => shortest(candidate) - candidate.original.length

  let spare = width - cells.length - sum(candidates.map(leastGrowth))
  return candidates.map((candidate) => {
    const { start, original, options } = candidate
    const replacement = options.find(({ length }) => length <= shortest(candidate) + Math.max(spare, 0))
    if (replacement !== undefined) spare -= replacement.length - shortest(candidate)
    return { start, original, replacement, excess: leastGrowth(candidate) > 0 ? Math.max(-spare, 0) : 0 }
  })
}
