import type { Codes } from '../../commands/actions'
import { upperCharacter, type Encoding } from '../../display/text/guess-encoding'
import { literalCell, literalCode } from '../../emulator/cells'
import { unique } from '../../support/collections'
import { codesOf } from '../../traffic/entry'
import { writes, type Script, type Step } from '../script'

/** What POS programs send, the likeliest first. */
// prettier-ignore
export const USUAL_ENCODINGS: readonly Encoding[] = [
  '437', '850', '858', '866', '852', '1252', '1251', '1250', '865', '860', '863', '857', '1254', '775', '1257',
  '737', '1253', 'ISO-8859-2', 'ISO-8859-15', 'KOI8-R', 'ISO-8859-5', '855', 'katakana', '862', '1255',
]

/** How the code page came to be the one in force. */
export interface PageChoice {
  readonly isSelected: boolean
  /** The POS program's attempt to select another, with a number that has no known code page on this display. */
  readonly failed?: Step
}

export const isBeyondAscii = (code: number): boolean => code >= 0x80
const isCorrected = (code: number): boolean => code > 0xff

/** The steps that write the display's own characters, with text that no remedy has corrected. */
export function textSteps({ steps }: Script): Step[] {
  return steps.filter((step) => writes(step) && !step.hasGlyphs && !codesOf(step.action).some(isCorrected))
}

/** One character for each code. The national set is left out, since it changes only a few signs. */
export function textIn(encoding: Encoding, codes: Codes): string {
  const charOf = (code: number): string => {
    if (isCorrected(code)) return literalCell(code).char
    return isBeyondAscii(code) ? upperCharacter(encoding, code) : String.fromCharCode(code)
  }
  return codes.map(charOf).join('')
}

export function shownText({ repertoire, action }: Step): string {
  return textIn(repertoire.page, codesOf(action))
}

/** The different texts of these steps that have more than ASCII in them, a line for each. */
export function foreignText(steps: readonly Step[], textOf = shownText): string {
  const foreign = steps.filter(({ action }) => codesOf(action).some(isBeyondAscii))
  return unique(foreign.map(textOf)).join('\n')
}

export function isFailedSelection({ dialect }: Script, { command, action, fault, ignored }: Step): boolean {
  if (!command || ignored) return false
  if (action?.op === 'page') return action.page === 'unknown'
  if (fault !== 'out-of-range' && action?.op !== 'undocumented') return false
  return command.op === 'page' || dialect.row('page')?.prefix.join() === command.prefix.join()
}

export function pageChoices(script: Script): Map<Step, PageChoice> {
  const choices = new Map<Step, PageChoice>()
  let choice: PageChoice = { isSelected: false }
  for (const step of script.steps) {
    const op = step.ignored ? undefined : step.action?.op
    if (isFailedSelection(script, step)) choice = { ...choice, failed: step }
    else if (op === 'page' || op === 'storeCharset') choice = { isSelected: true }
    else if (op === 'initialise') choice = { isSelected: false }
    choices.set(step, choice)
  }
  return choices
}

/** The step with other text, which shows whatever the code page is. */
export function withText(step: Step, text: string): Step {
  const { action } = step
  if (!action || !('codes' in action)) return step
  const codeOf = (char: string): number => (char <= '\x7f' ? char.charCodeAt(0) : literalCode(char))
  const codes = Array.from(text, codeOf)
  const fault = codes.length > (step.room ?? 0) ? step.fault : undefined
  return { ...step, fault, action: { ...action, codes } }
}

/** The word around the first character beyond ASCII, to quote in a hint. */
export function foreignWord(text: string): string {
  const word = /[^ \n]{0,19}?\P{ASCII}[^ \n]{0,19}/u.exec(text)?.[0] ?? text.trim().slice(0, 20)
  return word.replaceAll('\ufffd', ' ')
}
