import { msg } from '../../support/messages/message'
import type { Cause, Stage } from '../explain'
import { writes, type Script, type Step } from '../script'
import { shownText } from './texts'

/** A question mark where no question has one: before a letter, after a lone letter, for a whole word, or as a price's currency. */
const IN_PLACE_OF_LETTER =
  /\S*\?+\p{L}\S*|(?<!\S)(?:\p{L}\?|\?{2,})\S*|\d+[.,]\d\d \p{L}?\?|(?<!\S)\? ?\d+[.,]\d\d/u
const WEB_ADDRESS = /\?\w+=/

function spoiltWord(step: Step): string | undefined {
  if (!writes(step)) return undefined
  const text = shownText(step)
  return text.includes('?') && !WEB_ADDRESS.test(text)
    ? IN_PLACE_OF_LETTER.exec(text)?.[0].slice(0, 20)
    : undefined
}

function spoiltSteps({ steps }: Script): Step[] {
  return steps.filter(spoiltWord)
}

const lackingLetters: Cause = (script) => {
  const spoilt = new Set(spoiltSteps(script))
  const [first] = spoilt
  const shown = (first && spoiltWord(first)) ?? ''
  return {
    hints: [{ id: 'question-marks', message: msg('hint.questionMarks', { shown }) }],
    corrected: { ...script, steps: script.steps.filter((step) => !spoilt.has(step)) },
    losesMeaning: true,
  }
}

export const questionMarkStage: Stage = {
  damageIn: (script) => spoiltSteps(script).length,
  causes: [lackingLetters],
}
