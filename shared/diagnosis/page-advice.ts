import type { Codes } from '../commands/actions'
import { characterAt, codesByCharacter, type Charset, type Repertoire } from '../display/text/charsets'
import { pageName } from '../display/text/code-pages'
import { capabilitiesOf } from '../models/capabilities'
import type { Dialect } from '../models/dialect'
import { lowest, span } from '../support/collections'

import { msg, type Message } from '../support/messages/message'
import type { Mend } from './hint'
import { hexOf } from './script'

/** Text that came out wrong. */
export interface WrongText {
  readonly dialect: Dialect
  readonly repertoire: Repertoire
  /** The till itself selected the page, so the stored one does not matter. */
  readonly isSelected: boolean
  /** The codes sent, unless no page could show them. */
  readonly codes?: Codes
  readonly meant: string
}

export interface Advice {
  readonly sentences: Message[]
  readonly mend?: Mend
}

function signsChanged(repertoire: Repertoire): number {
  return span(0x20, 0x7e).filter((code) => characterAt(repertoire, code) !== String.fromCharCode(code)).length
}

/** The stored set that suits, and changes the fewest of ASCII's signs. */
function storedSet(
  { dialect, isSelected }: WrongText,
  suits: (repertoire: Repertoire) => boolean,
): [Charset, Repertoire] | undefined {
  const storable = (isSelected ? [] : capabilitiesOf(dialect).charset.values).flatMap(
    (charset): [Charset, Repertoire][] => {
      const repertoire = dialect.model.charsets[charset]
      return charset !== 'user' && repertoire && suits(repertoire) ? [[charset, repertoire]] : []
    },
  )
  return lowest(storable, ([, repertoire]) => signsChanged(repertoire))
}

function onTheDisplay(
  wrong: WrongText,
  suits: (repertoire: Repertoire) => boolean,
): (Advice & Repertoire) | undefined {
  const { dialect, repertoire } = wrong
  const [charset, stored] = storedSet(wrong, suits) ?? []
  const page = stored && capabilitiesOf(dialect).pages.includes(stored.page) ? stored.page : undefined
  const selectable =
    page ?? capabilitiesOf(dialect).pages.find((each) => suits({ ...repertoire, page: each }))
  const hex = selectable && hexOf(dialect, { op: 'page', page: selectable })
  if (!charset || !stored)
    return selectable && hex
      ? { ...repertoire, page: selectable, sentences: [msg('hint.page.select', { hex })] }
      : undefined
  const store = msg('hint.page.store', {
    charset: msg(`charset.${charset}`),
    by: capabilitiesOf(dialect).charset.by,
  })
  return {
    ...stored,
    sentences: page && hex ? [store, msg('hint.page.orSelect', { hex })] : [store],
    mend: { charset },
  }
}

/** The smallest change that shows the text: on the display alone, on the till alone, or on both. */
export function adviceFor(wrong: WrongText): Advice {
  const { codes, meant, repertoire } = wrong
  const hasAll = ({ national, page }: Repertoire): boolean =>
    [...meant].every((char) => char < ' ' || codesByCharacter(national, page).has(char))
  const showsAsSent = (other: Repertoire): boolean =>
    codes?.every((code, index) => code < 0x20 || characterAt(other, code) === meant[index]) ?? false
  const alone = onTheDisplay(wrong, showsAsSent)
  if (alone) return alone
  const onTheTill = ({ page }: Repertoire): Message => msg('hint.page.onTheTill', { page: pageName(page) })
  if (hasAll(repertoire)) return { sentences: [onTheTill(repertoire)] }
  const both = onTheDisplay(wrong, hasAll)
  return both
    ? { sentences: [onTheTill(both), ...both.sentences], mend: both.mend }
    : { sentences: [msg('hint.page.lacking')] }
}
