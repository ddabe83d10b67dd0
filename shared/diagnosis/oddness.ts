import { sum, unique } from '../support/collections'

// How unlike a till's text some text is. Read in the wrong page, words get symbols, mixed alphabets and stray capitals.

export interface Oddness {
  /** Things that real text does not have. */
  readonly faults: number
  /** Below 1 for each word, and below 0 for one that is known. It decides between pages that both give letters. */
  readonly rarity: number
}

interface Alphabet {
  /** Beyond ASCII, the commonest first. */
  readonly letters: string
  readonly rarity: number
}

const LATIN: readonly Alphabet[] = [
  'äüößé', // German
  'éèàêçôîâûùëïœü', // French
  'óíáéñúüºª', // Spanish
  'ãçáéíóêõúâàôºª', // Portuguese
  'àèùòìé', // Italian
  'åäöøæé', // Nordic
  'íáěýžčřéšůúňťďó', // Czech
  'áíýčžšúéľôťňäďóĺŕ', // Slovak
  'łężąóśćńź', // Polish
  'éáöőóüíúű', // Hungarian
  'čšžćđ', // Croatian and Slovene
  'ăîşţâșț', // Romanian
  'ıüşçğöİâ', // Turkish
  'āēīšūņļžķģč', // Latvian
  'ėšųįžąūčę', // Lithuanian
  'äõüöšž', // Estonian
].map((letters, index) => ({ letters, rarity: index / 100 }))
const CYRILLIC: Alphabet = { letters: 'оаеинтсрвлкмдпуяыьгзбчйхжшюцщіэфёъїєўґјљњћџђ', rarity: 0 }
const GREEK: Alphabet = { letters: 'αοιετνσρπκμυληςάίόέωδγήχύθφώβξζψϊϋΐΰ', rarity: 0.15 }
/** Scripts without capitals, in which any run of letters may be a word. */
const CASELESS = /^(?:[\uff61-\uff9f\p{sc=Han}]+|\p{sc=Hebrew}+)$/u

const WORD = /(?:[a-z]|[^\p{ASCII}\s])+/giu
const FRAME = '█▓▒░▄▀▌▐■─═│║┌┐└┘├┤╔╗╚╝'
const SIGNS = '€£¥¢№§±×÷–—•·°½¼¾√≥≤≈'
const PUNCTUATION = new RegExp(
  `^[«»„“‘¿¡${SIGNS}]|[«»”“’²³…™®©${SIGNS}]$|(?<=\\p{L})’|^[${FRAME}]+$|([${FRAME}])\\1+`,
  'gu',
)
/** Letters that are words, or the short forms of units and currencies. */
const LONE_LETTERS = /[àèéôåöøвикосуяаргшмлтхжбніοηωπ]/iu
const MISPLACED_CAPITAL =
  /(?!ß)\p{Ll}(?![A-Z])\p{Lu}|(?![a-zß])\p{Ll}\p{Lu}|(?![A-Z]{2})\p{Lu}{2}(?!ß)\p{Ll}/u
const UNSPEAKABLE = /(?:^|[аеиоуыэюяйьъ])[ьъы]|^[бвгджзйклмнпрстфхцчшщ]{4,}$|(?:^|[b-df-hj-np-tv-xz])ß/
const MICRO_UNIT = /^µ[a-z]?$/i
/** Too short to judge by their letters, and often a screen's only accent. */
const CURRENCY = /^(?:Kč|KČ|zł|ZŁ)$/
const FAULT = 2
const FEWEST_ODD_WORDS = 3
const ODD_SHARE = 2 / 3
const SIGN_RARITY = 0.3
const CURRENCY_RARITY = -2

function rarityIn({ letters, rarity }: Alphabet, used: readonly string[]): number {
  const ranks = used.map((letter) => letters.indexOf(letter))
  return ranks.includes(-1)
    ? Infinity
    : rarity + sum(ranks) / ranks.length / (2 * Math.max(letters.length, 20))
}

function wordOddness(whole: string): Oddness {
  const word = whole.replace(PUNCTUATION, '')
  const foreign = (word.match(/\P{ASCII}/gu) ?? []).map((letter) =>
    letter === 'İ' ? letter : letter.toLowerCase(),
  )
  if (foreign.length === 0) return { faults: 0, rarity: /^[a-z]*[€£][a-z]*$/i.test(whole) ? 0 : SIGN_RARITY }
  if (CURRENCY.test(word)) return { faults: 0, rarity: CURRENCY_RARITY }
  if (CASELESS.test(word) || MICRO_UNIT.test(word)) return { faults: 0, rarity: 0.5 }
  if (/\P{L}/u.test(word)) return { faults: FAULT + 1, rarity: 0 }
  const hasAscii = foreign.length < word.length
  const latin = Math.min(...LATIN.map((alphabet) => rarityIn(alphabet, foreign)))
  const rarity = hasAscii ? latin : Math.min(latin, rarityIn(CYRILLIC, foreign), rarityIn(GREEK, foreign))
  if (rarity === Infinity) return { faults: FAULT + 1, rarity: 0 }
  if (word.length === 1)
    return LONE_LETTERS.test(word) ? { faults: 0, rarity: 0.6 } : { faults: FAULT, rarity: 0 }
  const isAllAccents = latin < Infinity && foreign.length > word.length * 0.75
  const isOdd = isAllAccents || MISPLACED_CAPITAL.test(word) || UNSPEAKABLE.test(word.toLowerCase())
  return { faults: isOdd ? FAULT : 0, rarity }
}

export function oddnessOf(text: string): Oddness {
  const words = unique(text.match(WORD) ?? []).map(wordOddness)
  return { faults: sum(words.map(({ faults }) => faults)), rarity: sum(words.map(({ rarity }) => rarity)) }
}

/** Most of its words beyond ASCII are odd. A long list of goods has a few such words by right. */
export function isRubbish(text: string): boolean {
  const words = unique(text.match(WORD) ?? []).filter((word) => /\P{ASCII}/u.test(word))
  const odd = words.filter((word) => wordOddness(word).faults > 0)
  return odd.length >= Math.max(FEWEST_ODD_WORDS, words.length * ODD_SHARE)
}

/** The first word with a character beyond ASCII, to quote. */
export function foreignWord(text: string): string {
  return /[^ \n]{0,19}?\P{ASCII}[^ \n]{0,19}/u.exec(text)?.[0] ?? text.trim().slice(0, 20)
}
