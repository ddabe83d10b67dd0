import type { Codes } from '../../commands/actions'
import { codesByCharacter, type Repertoire } from '../../display/text/charsets'
import { pageName, type CodePage } from '../../display/text/code-pages'
import { likeliestEncoding, scoreIn, type Encoding } from '../../display/text/guess-encoding'
import { foreignWords, isRubbish, oddnessOf } from '../../display/text/oddness'
import { decode } from '../../emulator/decode'
import { dialectOf, type Dialect } from '../../models/dialect'
import { MODELS } from '../../models/registry'
import { cached, unique } from '../../support/collections'
import { hexByte, spacedHex } from '../../support/hex'
import { msg, phrase, type Message } from '../../support/messages/message'
import { codesOf } from '../../traffic/entry'
import type { Cause, Stage } from '../explain'
import type { Hint } from '../hint'
import { asLatin1, writes, type Script, type Step } from '../script'
import { adviceFor, offerToFind, type Advice } from './page-advice'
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

const HANDICAP_BY_RANK = 0.003
const OTHER_LANGUAGE = 0.2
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

/** The displays on which these bytes select a code page. */
function selectedElsewhere(bytes: Uint8Array): { page: CodePage; dialect: Dialect }[] {
  return MODELS.flatMap(({ id: model, commandSets }) =>
    commandSets.flatMap(({ id: commandSet }) => {
      const dialect = dialectOf({ model, commandSet })
      const action = decode(dialect, bytes)[0]?.action
      return action?.op === 'page' && action.page !== 'unknown' ? [{ page: action.page, dialect }] : []
    }),
  )
}

/** The encoding that makes clearly better words than the display's code page, or that the program has asked for. */
function meantEncoding(page: CodePage, codes: Codes, asked: readonly CodePage[]): Encoding | undefined {
  // Somebody chose the display's code page, if it is not the usual one, for the letters of this text.
  const isOnDisplay = (char: string): boolean => codesByCharacter('usa', page).has(char)
  const suitsDisplay = (encoding: Encoding): boolean =>
    page !== '437' && [...textIn(encoding, codes)].every(isOnDisplay)
  const handicapOf = (encoding: Encoding): number =>
    asked.some((each) => each === encoding)
      ? -LEAST_GAIN / 2
      : USUAL_ENCODINGS.indexOf(encoding) * HANDICAP_BY_RANK + (suitsDisplay(encoding) ? 0 : OTHER_LANGUAGE)
  const best = likeliestEncoding(codes, unique([...asked, ...USUAL_ENCODINGS]), handicapOf)
  if (!best || isRubbish(textIn(best.encoding, codes))) return undefined
  return best.score < 0 || scoreIn(page, codes) - best.score >= LEAST_GAIN ? best.encoding : undefined
}

function encodingName(encoding: Encoding): string {
  return /^[A-Z]/.test(encoding) ? encoding : pageName(encoding)
}

function hintOf(causes: readonly Message[], { sentences, ...remedies }: Advice): Hint {
  return { id: 'code-page', message: phrase([...causes, ...sentences]), ...remedies }
}

/** Only a number that the model's sources rule out is a mistake in itself. */
function isRuledOut(script: Script, step: Step): boolean {
  return step.fault === 'out-of-range' && !!script.dialect.model.make && isFailedSelection(script, step)
}

function failureOf(script: Script, failed: Step, other?: { page: CodePage; dialect: Dialect }): Message[] {
  const bytes = failed.bytes ?? new Uint8Array()
  const about = {
    hex: spacedHex(bytes),
    number: hexByte(bytes.at(-1) ?? 0),
    model: script.dialect.model.name,
  }
  const elsewhere = other && { page: pageName(other.page), otherModel: other.dialect.model.name }
  return [
    msg(isRuledOut(script, failed) ? 'hint.page.noSuchNumber' : 'hint.page.numberNotKnown', about),
    ...(elsewhere ? [msg('hint.page.elsewhere', elsewhere)] : []),
  ]
}

/** The number selects nothing here, but the text so far looks the same without it. */
function harmlessFailure(script: Script, causes: Message[], asked: CodePage | undefined): Hint {
  const { dialect } = script
  const same = dialect
    .choices<CodePage>('page', 'page')
    .find((page) => asked && pageName(page) === pageName(asked))
  const remedy = same
    ? msg('hint.page.select', { hex: spacedHex(dialect.encode({ op: 'page', page: same }).bytes) })
    : msg('hint.page.leaveOut')
  return hintOf([...causes, msg('hint.page.harmlessSoFar')], { sentences: [remedy] })
}

function judgePassage(script: Script, passage: Passage): { hint: Hint; encoding?: Encoding } | undefined {
  const { dialect } = script
  const { repertoire, failed, isSelected } = passage
  const { page } = repertoire
  const codes = wordsOf(passage)
  const others = failed?.bytes ? selectedElsewhere(failed.bytes) : []
  const encoding = meantEncoding(
    page,
    codes,
    others.map((other) => other.page),
  )
  const causes = failed
    ? failureOf(
        script,
        failed,
        others.find((other) => other.page === encoding),
      )
    : []
  const words = (each: Encoding): string[] => textIn(each, codes).split(' ')
  const differsAt = encoding ? words(encoding).findIndex((word, at) => word !== words(page)[at]) : -1
  if (!encoding || differsAt < 0)
    return failed && isRuledOut(script, failed)
      ? { hint: harmlessFailure(script, causes, others[0]?.page) }
      : undefined

  const meant = textIn(encoding, codes)
  const example = {
    meant: foreignWord(words(encoding)[differsAt] ?? ''),
    shown: foreignWord(words(page)[differsAt] ?? ''),
  }
  const advice = adviceFor({ dialect, repertoire, isSelected: isSelected || !!failed, codes, meant })
  const sent = msg('hint.page.sent', { page: encodingName(encoding), meant: example.meant })
  if (page === 'unknown' || (failed && !isRuledOut(script, failed))) {
    const offer = offerToFind(dialect, meant)
    const remedy =
      advice.wordToFind || !offer
        ? (offer ?? advice)
        : { ...offer, sentences: [...advice.sentences, ...offer.sentences] }
    const unknown = failed ? causes : [msg('hint.page.startNotKnown', { model: dialect.model.name })]
    return { hint: hintOf([...unknown, sent, msg('hint.page.mayBeRight')], remedy), encoding }
  }
  const shown = msg('hint.page.shown', {
    ...example,
    page: pageName(page),
    source: isSelected ? 'selected' : 'assumed',
  })
  return { hint: hintOf([...causes, sent, shown], advice), encoding }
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
      const [encoding, codes] = [encodings.get(step), codesOf(step.action)]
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
