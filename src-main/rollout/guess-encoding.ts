import { likeliestEncoding } from '../../shared/display/text/guess-encoding'
import { foreignWords } from '../../shared/display/text/oddness'
import type { LegacyEncoding } from '../../shared/rollout/encodings'
import { keysOf } from '../../shared/support/collections'

/** The languages whose Windows saves in each code page. All others use 1252. */
const LANGUAGES = {
  '1252': [] as string[],
  '1250': ['cs', 'sk', 'pl', 'hu', 'sl', 'hr', 'bs', 'ro', 'sq'],
  '1251': ['ru', 'uk', 'be', 'bg', 'sr', 'mk', 'kk'],
}
const OTHER_LANGUAGE = 0.5

/** The Windows code page that gives the likeliest words. The system's `locale` only decides a close case. */
export function guessEncoding(bytes: Uint8Array, locale: string): LegacyEncoding {
  const language = locale.toLowerCase().split(/[-_.]/)[0] ?? ''
  const pages = keysOf(LANGUAGES)
  const usual = pages.find((page) => LANGUAGES[page].includes(language)) ?? '1252'
  const words = foreignWords(Buffer.from(bytes).toString('latin1')).join(' ')
  const best = likeliestEncoding([...Buffer.from(words, 'latin1')], pages, (page) =>
    page === usual ? 0 : OTHER_LANGUAGE,
  )
  return `windows-${best?.encoding ?? usual}`
}
