import iconv from 'iconv-lite'
import type { LegacyEncoding } from '../../shared/rollout/encodings'
import { lowest, sum } from '../../shared/support/collections'

// Statistical detectors need paragraphs, and a sheet may have one accented word. So this asks instead
// which reading gives words that could be spelt in one language.

interface Candidate {
  readonly encoding: LegacyEncoding
  /** The languages whose Windows saves in it. */
  readonly languages: readonly string[]
  /** The letters beyond ASCII of each language that is written in it. */
  readonly alphabets: readonly string[]
}

const CANDIDATES: readonly Candidate[] = [
  {
    encoding: 'windows-1252',
    languages: [],
    alphabets: [
      'äöüßé',
      'àâæçéèêëîïôœùûü',
      'áéíóúüñ',
      'áâãàçéêíóôõú',
      'àèéìòù',
      'æøåé',
      'åäöé',
      'áðéíóúýþæö',
    ],
  },
  {
    encoding: 'windows-1250',
    languages: ['cs', 'sk', 'pl', 'hu', 'sl', 'hr', 'bs', 'ro', 'sq'],
    alphabets: ['áčďéěíňóřšťúůýž', 'áäčďéíĺľňóôŕšťúýž', 'ąćęłńóśźż', 'áéíóöőúüű', 'čćđšž', 'ăâîşţ'],
  },
  {
    encoding: 'windows-1251',
    languages: ['ru', 'uk', 'be', 'bg', 'sr', 'mk', 'kk'],
    alphabets: ['ёъыэ', 'ґєії', 'ёіўыэ', 'ђјљњћџ'].map((own) => `абвгдежзийклмнопрстуфхцчшщьюя${own}`),
  },
]

const VOWEL = '[aeiouyáàâãäåæăąéèêëěęíìîïóòôõöøőúùûüůűý]'
const ACCENTED_CONSONANT = '[čćďđĺľńňŕřśšşťţźżž]'
const CONSONANT = `(?!${VOWEL})\\p{L}`

/** What words seldom look like, and how much that counts against a reading. */
const ODDITIES: readonly (readonly [RegExp, number])[] = [
  [/[a-z]\p{sc=Cyrillic}|\p{sc=Cyrillic}[a-z]/iu, 6],
  [/[\ufffd\p{Cc}]/u, 6],
  [/^(?:(?![a-z])\p{sc=Latin}){3,}$|(?:(?![a-z])\p{sc=Latin}){5}/iu, 6],
  [/\p{L}[^\p{L}’–—…“”«»°®™]|[^\p{L}‘’„“«–—£€¿¡№]\p{L}/u, 3],
  [/\p{Ll}(?![A-Z])\p{Lu}/u, 2],
  [new RegExp(`(?!iè)${VOWEL}[èìòøæ]|[ìòøæùå]${VOWEL}|^è${VOWEL}|[ìòù].`, 'iu'), 1],
  [new RegExp(`${CONSONANT}${ACCENTED_CONSONANT}${CONSONANT}`, 'iu'), 1],
  [/^[ĺŕ]|[ĺŕ]$|ăo/iu, 1],
]
const FOREIGN_LETTER = 2
const MOST_WORDS = 500

/** The distinct words that have more than ASCII in them. */
export function tellingWords(text: string): string[] {
  const words = new Set<string>()
  for (const [word] of text.matchAll(/[A-Za-z\u0080-\u009f\u00a1-\uffff]{1,40}/g)) {
    if (/[^A-Za-z]/.test(word)) words.add(word)
    if (words.size >= MOST_WORDS) break
  }
  return [...words]
}

/** A list of shops may cross borders, so each word is judged by the language that suits it best. */
function oddness(word: string, alphabets: readonly string[]): number {
  const letters = word.toLowerCase().match(/(?![a-z])\p{L}/gu) ?? []
  const foreign = alphabets.map((alphabet) => letters.filter((letter) => !alphabet.includes(letter)).length)
  const shapes = ODDITIES.map(([pattern, weight]) => (pattern.test(word) ? weight : 0))
  return FOREIGN_LETTER * Math.min(...foreign) + sum(shapes)
}

/** The Windows code page that gives the likeliest words. The system's `locale` only breaks a tie. */
export function guessEncoding(bytes: Uint8Array, locale: string): LegacyEncoding {
  const language = locale.toLowerCase().split(/[-_.]/)[0] ?? ''
  const words = tellingWords(Buffer.from(bytes).toString('latin1')).map((word) => Buffer.from(word, 'latin1'))
  const best = lowest(CANDIDATES, ({ encoding, languages, alphabets }) => {
    const odd = sum(words.map((word) => oddness(iconv.decode(word, encoding), alphabets)))
    return odd + (languages.includes(language) ? 0 : 0.5)
  })
  return best?.encoding ?? 'windows-1252'
}
