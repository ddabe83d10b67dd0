import {
  isStandardPage,
  isNamedPage,
  pageCharacter,
  pageName,
  trustedCodes,
  type CodePage,
} from '../../display/text/code-pages'
import { toCells } from '../../display/text/normalise'
import type { Dialect } from '../../models/dialect'
import { numberedPages } from '../../models/page-command'
import { readUnitPages, type UnitPages } from '../../models/unit-pages'
import { span, unique } from '../../support/collections'
import { msg, type Message } from '../../support/messages/message'
import { neededPageCommand } from './round'
import type { Sample } from './samples'
import { spell } from './spellings'

const MOST_SUGGESTED = 8

export interface FoundLetters {
  /** The number to send with the code page command. */
  readonly page: number
  /** The likeliest name. */
  readonly encoding: string
  /**
   * For `quirks.pages`: the name if the word settled it, or else a table of only those characters that are sure.
   * Nothing if the word showed only what was sure before.
   */
  readonly entry?: string
  /** It ends with what to set in the POS program. */
  readonly advice: readonly Message[]
}

export interface LettersFinding extends FoundLetters {
  /** In the display's record. */
  readonly isSaved: boolean
}

/** Codes 80–FF, with a space for each that text may not use. */
export function tableOf(page: CodePage): string[] {
  const trusted = trustedCodes(page)
  return span(0x80, 0xff).map((code) => (trusted.includes(code) && pageCharacter(page, code)) || ' ')
}

/** Other encodings write the word with the same bytes. Letters that they write differently would tell them apart. */
function noteRivals({ likeliest, spelling }: Sample, shared: readonly string[], word: string): Message[] {
  const open = tableOf(likeliest).filter((char, index) => char !== shared[index])
  const names = unique(spelling.pages.filter(isStandardPage).map(pageName))
  if (open.length === 0 || names.every((name) => name === pageName(likeliest))) return []
  const letters = open.filter((char) => /\p{Ll}|\p{Sc}/u.test(char))
  const chars = (letters.length > 0 ? letters : open).slice(0, MOST_SUGGESTED).join(' ')
  return [msg('letters.rivals', { word, encodings: names.join(', '), chars })]
}

/** The encoding that a POS program may offer for the likeliest code page, which can be a variant or a part of one. */
function standardFor({ likeliest, spelling }: Sample): CodePage | undefined {
  const standard = spelling.pages.filter(isStandardPage)
  const hasItAll = (page: CodePage): boolean =>
    trustedCodes(likeliest).every((code) => pageCharacter(page, code) === pageCharacter(likeliest, code))
  return standard.find((page) => pageName(page) === pageName(likeliest)) ?? standard.find(hasItAll)
}

/** What one readable sample proves. */
export function foundFrom(dialect: Dialect, sample: Sample, word: string): FoundLetters {
  const { number, spelling, likeliest } = sample
  const tables = spelling.pages.map(tableOf)
  const whole = tableOf(likeliest)
  const shared = whole.map((char, index) => (tables.every((table) => table[index] === char) ? char : ' '))
  // A word that agrees with the model takes nothing away from what the model's sources say.
  const isExpected = numberedPages(neededPageCommand(dialect), dialect.commands).get(number) === likeliest
  const disputed = dialect.disputedCodes(likeliest)
  const sure = whole
    .map((char, index) => (isExpected && !disputed.includes(0x80 + index) ? char : shared[index]))
    .join('')
  const name = [likeliest, ...spelling.pages].find(
    (page) => isNamedPage(page) && tableOf(page).join('') === sure,
  )
  const isNews = !isExpected || spelling.codes.some((code) => disputed.includes(code))

  const standard = standardFor(sample)
  const encoding = pageName(standard ?? likeliest)
  return {
    page: number,
    encoding,
    entry: name ?? (isNews ? sure : undefined),
    advice: [
      ...noteRivals(sample, shared, word),
      msg(standard ? 'letters.setInProgram' : 'letters.noEncoding', { number, encoding }),
    ],
  }
}

/** An earlier code page that has the word gives way, since it may have been found on another display. */
export function pagesWith(earlier: UnitPages = {}, { page, entry }: FoundLetters, word: string): UnitPages {
  const chars = toCells(word.trim())
  const outdated = readUnitPages(earlier).flatMap(([number, each]) => (spell(chars, each) ? [number] : []))
  const kept = Object.entries(earlier).filter(([number]) => !outdated.includes(Number(number)))
  return { ...Object.fromEntries(kept), ...(entry && { [page]: entry }) }
}

/** What has become of the answer, and of the display. */
export function afterAnswer({ isSaved }: LettersFinding): Message[] {
  return [...(isSaved ? [msg('letters.remembered')] : []), msg('letters.restart')]
}
