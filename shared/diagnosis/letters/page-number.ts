import { pageName, type CodePage } from '../../display/text/code-pages'
import type { Encoding } from '../../display/text/guess-encoding'
import { decode } from '../../emulator/decode'
import { candidatesFor } from '../../find/candidates'
import type { Dialect } from '../../models/dialect'
import { hexByte, spacedHex } from '../../support/hex'
import { msg, type Message } from '../../support/messages/message'
import { hexOf, type Script, type Step } from '../script'
import { isFailedSelection } from './texts'

// The POS program selects a code page by a number that has no known code page on this display.

export interface FailedSelection {
  readonly bytes: Uint8Array
  readonly isRuledOut: boolean
  /** What the same bytes select on other displays. */
  readonly elsewhere: readonly { readonly page: CodePage; readonly modelName: string }[]
}

/** Only a number that the model's sources rule out is a mistake in itself. A generic model has no such source. */
export function isRuledOut(script: Script, step: Step): boolean {
  return step.fault === 'out-of-range' && !!script.dialect.model.make && isFailedSelection(script, step)
}

export function failedSelection(script: Script, step: Step): FailedSelection {
  const { bytes = new Uint8Array() } = step
  const elsewhere = candidatesFor().flatMap((dialect) => {
    const action = decode(dialect, bytes)[0]?.action
    const isKnown = action?.op === 'page' && action.page !== 'unknown'
    return isKnown ? { page: action.page, modelName: dialect.model.name } : []
  })
  return { bytes, isRuledOut: isRuledOut(script, step), elsewhere }
}

/** Names a display on which the number selects `meant`, if there is one. */
export function describeFailure({ model }: Dialect, failure: FailedSelection, meant?: Encoding): Message[] {
  const { bytes, isRuledOut, elsewhere } = failure
  const about = { hex: spacedHex(bytes), number: hexByte(bytes.at(-1) ?? 0), model: model.name }
  const other = elsewhere.find(({ page }) => page === meant)
  return [
    msg(isRuledOut ? 'hint.page.noSuchNumber' : 'hint.page.numberNotKnown', about),
    ...(other
      ? [msg('hint.page.elsewhere', { page: pageName(other.page), otherModel: other.modelName })]
      : []),
  ]
}

/** This display's own way to select the code page that the number usually stands for. */
export function adviseOwnNumber(dialect: Dialect, { elsewhere: [usual] }: FailedSelection): Message {
  const pages = dialect.choices<CodePage>('page', 'page')
  const page = usual && pages.find((each) => pageName(each) === pageName(usual.page))
  const hex = page && hexOf(dialect, { op: 'page', page })
  return hex ? msg('hint.page.select', { hex }) : msg('hint.page.leaveOut')
}
