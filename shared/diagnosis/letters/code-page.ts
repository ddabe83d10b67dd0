import type { Codes } from '../../commands/actions'
import { codesByCharacter, type Repertoire } from '../../display/text/charsets'
import { pageName, type CodePage } from '../../display/text/code-pages'
import { likeliestEncoding, scoreIn, type Encoding } from '../../display/text/guess-encoding'
import { foreignWords, isRubbish, oddnessOf } from '../../display/text/oddness'
import { cached, unique } from '../../support/collections'
import { msg, phrase, type Message } from '../../support/messages/message'
import { codesOf } from '../../traffic/entry'
import type { Cause, Stage } from '../explain'
import type { Hint } from '../hint'
import { asLatin1, writes, type Script, type Step } from '../script'
import { adviceFor, adviceForUnknownPage, type Advice } from './page-advice'
import { adviseOwnNumber, describeFailure, failedSelection, isRuledOut } from './page-number'
import {
  USUAL_ENCODINGS,
  foreignText,
  foreignWord,
  isBeyondAscii,
  isFailedSelection,
  pageChoices,
  textIn,
  textSteps,
  withText,
  type PageChoice,
} from './texts'

/** Both are far less than an odd word costs, so they only decide between encodings that give likely words. */
const HANDICAP_BY_RANK = 0.003
const HANDICAP_IF_NOT_ON_DISPLAY = 0.2
/** A lone letter of doubtful worth is not enough to go on. */
const LEAST_GAIN = 1.5
/** A program that tries every code page is a test program, and a few of them say enough. */
const MOST_PASSAGES = 8

/** The text that was sent under one code page. */
interface Passage extends PageChoice {
  readonly repertoire: Repertoire
  readonly steps: Step[]
}

function passagesOf(script: Script): Passage[] {
  const choices = pageChoices(script)
  const passages = new Map<string, Passage>()
  const failures = script.steps.filter((step) => isFailedSelection(script, step))
  for (const step of [...textSteps(script), ...failures]) {
    const { repertoire } = step
    const choice = choices.get(step) ?? { isSelected: false }
    const key = `${repertoire.page} ${choice.failed?.bytes?.join()}`
    cached(passages, key, () => ({ ...choice, repertoire, steps: [] })).steps.push(step)
  }
  return [...passages.values()].slice(0, MOST_PASSAGES)
}

/** The codes of its different words beyond ASCII, with a space between them. */
function wordsOf({ steps }: Passage): Codes {
  const text = foreignText(steps, ({ action }) => asLatin1(codesOf(action)))
  return Array.from(foreignWords(text).join(' '), (char) => char.charCodeAt(0))
}

/** The encoding that makes clearly better words than the display's code page, or that the program has asked for. */
function meantEncoding(page: CodePage, codes: Codes, asked: readonly CodePage[]): Encoding | undefined {
  // A display that is not in 437 was probably set up for the language of this text.
  const isOnDisplay = (char: string): boolean => codesByCharacter('usa', page).has(char)
  const suitsDisplay = (encoding: Encoding): boolean =>
    page !== '437' && [...textIn(encoding, codes)].every(isOnDisplay)
  const handicapOf = (encoding: Encoding): number =>
    asked.some((each) => each === encoding)
      ? -LEAST_GAIN / 2
      : USUAL_ENCODINGS.indexOf(encoding) * HANDICAP_BY_RANK +
        (suitsDisplay(encoding) ? 0 : HANDICAP_IF_NOT_ON_DISPLAY)
  const best = likeliestEncoding(codes, unique([...asked, ...USUAL_ENCODINGS]), handicapOf)
  if (!best || isRubbish(textIn(best.encoding, codes))) return undefined
  // Below 0 are only the encodings that were asked for, or that give a known word.
  return best.score < 0 || scoreIn(page, codes) - best.score >= LEAST_GAIN ? best.encoding : undefined
}

function encodingName(encoding: Encoding): string {
  return /^[A-Z]/.test(encoding) ? encoding : pageName(encoding)
}

function hintOf(causes: readonly Message[], { sentences, ...remedies }: Advice): Hint {
  return { id: 'code-page', message: phrase([...causes, ...sentences]), ...remedies }
}

/** A word that the two read differently. */
function exampleOf(
  codes: Codes,
  meant: Encoding,
  shown: CodePage,
): { meant: string; shown: string } | undefined {
  const shownWords = textIn(shown, codes).split(' ')
  const meantWords = textIn(meant, codes).split(' ')
  const at = meantWords.findIndex((word, index) => word !== shownWords[index])
  return at < 0
    ? undefined
    : { meant: foreignWord(meantWords[at] ?? ''), shown: foreignWord(shownWords[at] ?? '') }
}

function judgePassage(script: Script, passage: Passage): { hint: Hint; encoding?: Encoding } | undefined {
  const { dialect } = script
  const { repertoire, failed, isSelected } = passage
  const { page } = repertoire
  const codes = wordsOf(passage)
  const failure = failed && failedSelection(script, failed)
  const encoding = meantEncoding(page, codes, failure?.elsewhere.map((other) => other.page) ?? [])
  const causes = failure ? describeFailure(dialect, failure, encoding) : []
  const example = encoding && exampleOf(codes, encoding, page)
  if (!example) {
    if (!failure?.isRuledOut) return undefined
    const sentences = [msg('hint.page.harmlessSoFar'), adviseOwnNumber(dialect, failure)]
    return { hint: hintOf(causes, { sentences }) }
  }

  const wrong = {
    dialect,
    repertoire,
    isSelected: isSelected || !!failed,
    codes,
    meant: textIn(encoding, codes),
  }
  const sent = msg('hint.page.sent', { page: encodingName(encoding), meant: example.meant })
  const isPageKnown = failure ? failure.isRuledOut : page !== 'unknown'
  if (isPageKnown) {
    const source = isSelected ? 'selected' : 'assumed'
    const shown = msg('hint.page.shown', { shown: example.shown, page: pageName(page), source })
    return { hint: hintOf([...causes, sent, shown], adviceFor(wrong)), encoding }
  }
  const unknown = failure ? causes : [msg('hint.page.startNotKnown', { model: dialect.model.name })]
  return {
    hint: hintOf([...unknown, sent, msg('hint.page.mayBeRight')], adviceForUnknownPage(wrong)),
    encoding,
  }
}

const otherEncoding: Cause = (script) => {
  const hints: Hint[] = []
  const encodings = new Map<Step, Encoding>()
  for (const passage of passagesOf(script)) {
    const { hint, encoding } = judgePassage(script, passage) ?? {}
    if (hint) hints.push(hint)
    if (encoding) for (const step of passage.steps) encodings.set(step, encoding)
  }
  if (hints.length === 0) return undefined
  const steps = script.steps
    .filter((step) => !isRuledOut(script, step))
    .map((step) => {
      const encoding = encodings.get(step)
      const codes = codesOf(step.action)
      return encoding && codes.some(isBeyondAscii) ? withText(step, textIn(encoding, codes)) : step
    })
  return { hints, corrected: { ...script, steps } }
}

export const codePageStage: Stage = {
  damageIn(script) {
    const texts = script.steps.filter((step) => writes(step) && !step.hasGlyphs)
    return (
      oddnessOf(foreignText(texts)).faults + Number(script.steps.some((step) => isRuledOut(script, step)))
    )
  },
  causes: [otherEncoding],
  isEvident: (script) => isRubbish(foreignText(textSteps(script))),
}
