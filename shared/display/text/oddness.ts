import { sum, unique } from '../../support/collections'

// How unlike real words some text is. Read in the wrong encoding, words get symbols, mixed alphabets and stray capitals.
// Statistical detectors need paragraphs, and a screen or a sheet may have one accented word.

export interface Oddness {
  /** Things that real words do not have, or seldom. */
  readonly faults: number
  /** Below 1 for each word, and below 0 for one that is known. It decides between encodings that both give letters. */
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
  'áðíóúéþæöý', // Icelandic
].map((letters, index) => ({ letters, rarity: index / 100 }))
const NOT_LATIN: readonly Alphabet[] = [
  { letters: 'оаеинтсрвлкмдпуяыьгзбчйхжшюцщэфёъ', rarity: 0 }, // Russian and Bulgarian
  { letters: 'оаніивтерскдлумпязбьгчхцїжйюєшщфґ', rarity: 0.02 }, // Ukrainian
  { letters: 'анірыскелтоўвдумяпзцбчгьйхшэжюёф', rarity: 0.1 }, // Belarusian
  { letters: 'аиоенрстјувдкмлпзгбчшцћхњжљфђџ', rarity: 0.1 }, // Serbian
  { letters: 'αοιετνσρπκμυληςάίόέωδγήχύθφώβξζψϊϋΐΰ', rarity: 0.15 }, // Greek
]
/** Scripts without capitals, in which any run of letters may be a word. */
const CASELESS = /^(?:[\uff65-\uff9f\p{sc=Han}]+|(?:(?![ךםןףץ].)\p{sc=Hebrew})+)$/u
/** No code page has these, so a wrong one cannot have made them: Vietnamese, Arabic, Asian scripts, ₽ and emoji. */
const ONLY_IN_UNICODE =
  /[\u01a0-\u021b\u0600-\u1eff\u20ad-\u20bf\u2600-\u27bf\u3000-\ud7ff\u{10000}-\u{1ffff}]/u

const WORD = /(?:[a-z]|[^\p{ASCII}\s]){1,40}/giu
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
const REPEATED_LETTER = /(\P{ASCII})\1\1/u
const UNSPEAKABLE =
  /(?:^|[аеиоуыэюяйьъ])[ьъы]|^[бвгджзйклмнпрстфхцчшщ]{4,}$|(?:^|[b-df-hj-np-tv-xz])ß|[aeiouy][ĺŕ]|[ĺŕ][aeiouy]|^[ϊϋΐΰ]|ς.|.σ$/

const VOWEL = '[aeiouyáàâãäåæăąéèêëěęíìîïóòôõöøőúùûüůűý]'
const CONSONANT = `(?!${VOWEL})\\p{L}`
/** Where a letter of one European code page stands in the place of another's. */
const UNUSUAL_SPELLINGS = [
  `(?!iè)${VOWEL}[èìòøæ]|[ìòøæùå]${VOWEL}|^è${VOWEL}|[ìòù].`,
  `${CONSONANT}[čćďđĺľńňŕřśšşťţźżž]${CONSONANT}`,
  '^[ĺŕ]|[ĺŕ]$|ăo|ľ[ei]|iê[^n]',
].map((pattern) => new RegExp(pattern, 'iu'))

const MICRO_UNIT = /^µ[a-z]?$/i
/** Too short to judge by their letters, and often a screen's only accent. */
const CURRENCY = /^(?:Kč|KČ|zł|ZŁ)$/
const UNUSUAL = 1
const ODD = 2
const IMPOSSIBLE = 3
const SIGN_RARITY = 0.3
const CURRENCY_RARITY = -2
const MOST_WORDS = 500

function rarityIn({ letters, rarity }: Alphabet, used: readonly string[]): number {
  const ranks = used.map((letter) => letters.indexOf(letter))
  return ranks.includes(-1)
    ? Infinity
    : rarity + sum(ranks) / ranks.length / (2 * Math.max(letters.length, 20))
}

/** A list of shops or goods may cross borders, so each word is judged by the language that suits it best. */
function wordOddness(whole: string): Oddness {
  const word = whole.replace(PUNCTUATION, '')
  const foreign = (word.match(/\P{ASCII}/gu) ?? []).map((letter) =>
    letter === 'İ' ? letter : letter.toLowerCase(),
  )
  if (foreign.length === 0) return { faults: 0, rarity: /^[a-z]*[€£][a-z]*$/i.test(whole) ? 0 : SIGN_RARITY }
  if (CURRENCY.test(word)) return { faults: 0, rarity: CURRENCY_RARITY }
  if (REPEATED_LETTER.test(word)) return { faults: IMPOSSIBLE, rarity: 0 }
  if (CASELESS.test(word) || ONLY_IN_UNICODE.test(word) || MICRO_UNIT.test(word))
    return { faults: 0, rarity: 0.5 }
  if (/\P{L}/u.test(word)) return { faults: IMPOSSIBLE, rarity: 0 }
  const hasAscii = foreign.length < word.length
  const latin = Math.min(...LATIN.map((alphabet) => rarityIn(alphabet, foreign)))
  const rarity = hasAscii
    ? latin
    : Math.min(latin, ...NOT_LATIN.map((alphabet) => rarityIn(alphabet, foreign)))
  if (rarity === Infinity) return { faults: IMPOSSIBLE, rarity: 0 }
  if (word.length === 1)
    return LONE_LETTERS.test(word) ? { faults: 0, rarity: 0.6 } : { faults: ODD, rarity: 0 }
  const isAllAccents = latin < Infinity && foreign.length > word.length * 0.75
  if (isAllAccents || MISPLACED_CAPITAL.test(word) || UNSPEAKABLE.test(word.toLowerCase()))
    return { faults: ODD, rarity }
  return { faults: UNUSUAL_SPELLINGS.some((pattern) => pattern.test(word)) ? UNUSUAL : 0, rarity }
}

/** The different words that have more than ASCII in them. Only these depend on the encoding. */
export function foreignWords(text: string): string[] {
  return unique(text.match(WORD) ?? [])
    .filter((word) => /\P{ASCII}/u.test(word))
    .slice(0, MOST_WORDS)
}

export function oddnessOf(text: string): Oddness {
  const words = foreignWords(text).map(wordOddness)
  return { faults: sum(words.map(({ faults }) => faults)), rarity: sum(words.map(({ rarity }) => rarity)) }
}

/** Half of its words beyond ASCII are odd. A long list of goods has a few such words by right. */
export function isRubbish(text: string): boolean {
  const words = foreignWords(text)
  const odd = words.filter((word) => wordOddness(word).faults >= ODD)
  return odd.length > 0 && odd.length * 2 >= words.length
}
