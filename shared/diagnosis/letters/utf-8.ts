import type { Codes } from '../../commands/actions'
import { oddnessOf } from '../../display/text/oddness'
import { cached } from '../../support/collections'
import { msg, phrase } from '../../support/messages/message'
import { codesOf } from '../../traffic/entry'
import type { Cause, Stage } from '../explain'
import { asLatin1, type Script, type Step } from '../script'
import { adviceFor } from './page-advice'
import { foreignText, foreignWord, isBeyondAscii, pageChoices, shownText, textSteps, withText } from './texts'

/** A POS program that cuts a line at 20 bytes may cut its last letter in half. */
const CUT_LETTER = /(?:%[c-f].|%[ef].%[89ab].)$/
/** Three Cyrillic letters in 866, or two kana, can pass for UTF-8 too. These cannot. */
const BEYOND_DOUBT = /^[\p{ASCII}\u00a0-\u017f\u0370-\u045f€\ufeff]*$/u
const BYTE_ORDER_MARK = '\ufeff'

export function fromUtf8(codes: Codes): string | undefined {
  const escaped = codes.map((code) => `%${code.toString(16).padStart(2, '0')}`).join('')
  try {
    return decodeURIComponent(escaped.replace(CUT_LETTER, ''))
  } catch {
    return undefined
  }
}

/** What each text that can be UTF-8 says. None, if most of the texts cannot be. */
function readAsUtf8(script: Script): Map<Step, string> {
  const foreign = textSteps(script).filter(({ action }) => codesOf(action).some(isBeyondAscii))
  const seen = new Map<string, string>()
  const texts = new Map<Step, string>()
  for (const step of foreign) {
    const codes = codesOf(step.action)
    const text = cached(seen, asLatin1(codes), () => fromUtf8(codes) ?? '')
    if (/\P{ASCII}/u.test(text)) texts.set(step, text)
  }
  return texts.size * 2 >= foreign.length ? texts : new Map<Step, string>()
}

function isSure([step, meant]: readonly [Step, string]): boolean {
  const shown = shownText(step)
  if (BEYOND_DOUBT.test(meant) && !/[\uff61-\uff9f]/.test(shown)) return true
  return oddnessOf(shown).faults > oddnessOf(meant).faults
}

const utf8: Cause = (script) => {
  const texts = readAsUtf8(script)
  const meantBy = (step: Step): string => texts.get(step)?.replaceAll(BYTE_ORDER_MARK, '') ?? ''
  const corrected = {
    ...script,
    steps: script.steps.map((step) => (texts.has(step) ? withText(step, meantBy(step)) : step)),
  }
  const [example] = [...texts].find((text) => /\P{ASCII}/u.test(meantBy(text[0])) && isSure(text)) ?? []
  if (!example) return { hints: [{ id: 'utf-8', message: msg('hint.utf8.mark') }], corrected }
  const wrong = {
    dialect: script.dialect,
    repertoire: example.repertoire,
    isSelected: pageChoices(script).get(example)?.isSelected ?? false,
    meant: foreignText([...texts.keys()], meantBy),
  }
  const { sentences, ...remedies } = script.isOtherModel
    ? { sentences: [msg('hint.page.displaysOwn')] }
    : adviceFor(wrong)
  const cause = msg('hint.utf8', {
    meant: foreignWord(meantBy(example)),
    shown: foreignWord(shownText(example)),
  })
  return { hints: [{ id: 'utf-8', message: phrase([cause, ...sentences]), ...remedies }], corrected }
}

export const utf8Stage: Stage = {
  damageIn: (script) => Number([...readAsUtf8(script)].some(isSure)),
  causes: [utf8],
}
