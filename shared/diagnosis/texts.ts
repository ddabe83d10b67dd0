import type { Codes } from '../commands/actions'
import { characterAt, type Repertoire } from '../display/text/charsets'
import { literalCode } from '../emulator/cells'
import { codesOf } from '../traffic/entry'
import { writes, type Script, type Step } from './script'

/** How the page came to be the one in force. */
export interface PageChoice {
  readonly isSelected: boolean
  /** The till's attempt to select another, with a number that this display has no page for. */
  readonly failed?: Step
}

/** The steps that write the display's own characters. */
export function textSteps({ steps }: Script): Step[] {
  return steps.filter(
    (step) => writes(step) && !step.hasGlyphs && codesOf(step.action).every((code) => code <= 0xff),
  )
}

/** One character for each code. */
export function shownIn(repertoire: Repertoire, codes: Codes): string {
  return codes.map((code) => characterAt(repertoire, code) ?? (code < 0x80 ? '\n' : '\ufffd')).join('')
}

export function isFailedSelection({ dialect }: Script, { command, action, fault, ignored }: Step): boolean {
  if (!command || ignored) return false
  const isPageCommand = command.op === 'page' || dialect.row('page')?.prefix.join() === command.prefix.join()
  return isPageCommand && (fault === 'out-of-range' || action?.op === 'undocumented')
}

export function pageChoices(script: Script): Map<Step, PageChoice> {
  const choices = new Map<Step, PageChoice>()
  let choice: PageChoice = { isSelected: false }
  for (const step of script.steps) {
    const op = step.ignored ? undefined : step.action?.op
    if (op === 'page' || op === 'storeCharset') choice = { isSelected: true }
    else if (op === 'initialise') choice = { isSelected: false }
    else if (isFailedSelection(script, step)) choice = { ...choice, failed: step }
    choices.set(step, choice)
  }
  return choices
}

/** The script's steps, some with other text, which shows whatever the page. */
export function withText({ steps }: Script, texts: ReadonlyMap<Step, string>): Step[] {
  return steps.map((step) => {
    const text = texts.get(step)
    const { action } = step
    if (text === undefined || !action || !('codes' in action)) return step
    return { ...step, action: { ...action, codes: Array.from(text.replaceAll('\n', ' '), literalCode) } }
  })
}
