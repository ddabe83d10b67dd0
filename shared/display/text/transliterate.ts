import { inCaseOf, tableOf, withoutMarks } from './replacements'

const CYRILLIC = `а>a б>b в>v гґғ>g д>d еёэє>e ж>zh з>z иії>i йј>j кқ>k л>l м>m нң>n оө>o п>p р>r с>s т>t уўұү>u ф>f хһ>h цћ>c ч>ch ш>sh щ>shch ъь>' ы>y ю>yu я>ya ә>a ђ>dj љ>lj њ>nj џѕ>dz ѓ>gj ќ>kj`
const GREEK = 'α>a β>v γ>g δ>d ε>e ζ>z ηι>i θ>th κ>k λ>l μ>m ν>n ξ>x οω>o π>p ρ>r σς>s τ>t υ>y φ>f χ>ch ψ>ps'

/** Greek υ after a vowel: `ου` is ou, and `ευ` is ev or, before a voiceless letter or at the end, ef. */
const GREEK_PAIRS: readonly (readonly [RegExp, string])[] = [
  [/^ο[υύ]/, 'u'],
  [/^[αεη][υύ]([θκξπσςτφχψ]|$)/, 'f'],
  [/^[αεη][υύ]/, 'v'],
]

const latinFor = tableOf(CYRILLIC, GREEK)

/** Each Cyrillic or Greek letter of a word in Latin letters, and anything else as it is. */
export function transliterate(word: readonly string[]): string[] {
  return word.map((char, index) => {
    const lower = char.toLowerCase()
    const around =
      index > 0
        ? word
            .slice(index - 1, index + 2)
            .join('')
            .toLowerCase()
        : ''
    const latin =
      GREEK_PAIRS.find(([pair]) => pair.test(around))?.[1] ??
      latinFor(lower)[0] ??
      latinFor(withoutMarks(lower) || lower)[0]
    return latin === undefined ? char : inCaseOf(char, latin)
  })
}
