import type { Codes } from '../commands/actions'
import { msg, phrase } from '../support/messages/message'
import { codesOf } from '../traffic/entry'
import type { Check } from './hint'
import { foreignWord, oddnessOf } from './oddness'
import { adviceFor } from './page-advice'
import { pageChoices, shownIn, textSteps, withText } from './texts'

/** A till that cuts a line at 20 bytes may cut its last letter in half. */
const CUT_LETTER = /(?:%[c-f].|%[ef].%[89ab].)$/
/** Three Cyrillic letters in 866, or two kana, can pass for UTF-8 too. These cannot. */
const BEYOND_DOUBT = /^[\p{ASCII}\u00a0-\u017f\u0370-\u045f€]*$/u

const BYTE_ORDER_MARK = [0xef, 0xbb, 0xbf]

function decoded(codes: Codes): string | undefined {
  const escaped = codes.map((code) => `%${code.toString(16).padStart(2, '0')}`).join('')
  try {
    return decodeURIComponent(escaped.replace(CUT_LETTER, '')).replace('\ufeff', '')
  } catch {
    return undefined
  }
}

export const checkUtf8: Check = (script) => {
  const texts = textSteps(script).flatMap((step) => {
    const codes = codesOf(step.action)
    const meant = codes.some((code) => code >= 0x80) ? decoded(codes) : undefined
    return meant !== undefined &&
      (/\P{ASCII}/u.test(meant) || BYTE_ORDER_MARK.every((byte, index) => codes[index] === byte))
      ? [{ step, meant }]
      : []
  })
  const sure = texts.find(({ step, meant }) => {
    const shown = shownIn(step.repertoire, codesOf(step.action))
    return (
      oddnessOf(shown).faults > oddnessOf(meant).faults ||
      (BEYOND_DOUBT.test(meant) && !/[\uff61-\uff9f]/.test(shown)) ||
      /\p{So}/u.test(shown)
    )
  })
  if (!sure) return undefined

  const { repertoire, action } = sure.step
  const { sentences, mend } = adviceFor({
    dialect: script.dialect,
    repertoire,
    isSelected: pageChoices(script).get(sure.step)?.isSelected ?? false,
    meant: texts.map(({ meant }) => meant).join(''),
  })
  const cause = msg('hint.utf8', {
    meant: foreignWord(sure.meant),
    shown: foreignWord(shownIn(repertoire, codesOf(action))),
  })
  return {
    hints: [{ id: 'utf-8', message: phrase([cause, ...sentences]), mend }],
    steps: withText(script, new Map(texts.map(({ step, meant }) => [step, meant]))),
  }
}
