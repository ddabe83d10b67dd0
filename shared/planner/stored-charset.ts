import { characterAt, charsetName, type Charset } from '../display/text/charsets'
import { NATIONAL_CODES } from '../display/text/national-sets'
import { keysOf } from '../support/collections'
import { msg } from '../support/messages/message'
import type { PlanBuilder } from './builder'
import type { TextEncoder } from './text/encoder'
import { FIRST_PAGE_CODE, builtInCodes, commonFont, fontOfSet } from './text/fonts'
import type { StoredFont } from './text/stored-font'

/** The set that the profile asks for, if the display can be given it. It may always be asked for the one that it has. */
export function askedCharset(plan: PlanBuilder, asked: Charset | undefined): Charset | undefined {
  const { by, values } = plan.can.charset
  if (!asked || values.includes(asked) || asked === plan.sureCharset) return asked
  if (by === 'nothing') plan.lacks('charset')
  else {
    const params = { ...plan.target, setting: 'charset', value: asked, values: values.join(', ') }
    plan.refuse('setting', msg('settings.notOffered', params))
  }
  return undefined
}

/** The text's built-in characters that most sets do not have at those codes. */
function uncommonChars({ dialect }: PlanBuilder, { needed }: TextEncoder): [code: number, char: string][] {
  const common = commonFont(dialect.model)
  return [...needed].filter(([code, char]) => !builtInCodes(common, char).includes(code))
}

/** Whether stored text reads right only in the set that it was encoded for. */
export function restsOnSet(plan: PlanBuilder, { charset }: StoredFont, text: TextEncoder): boolean {
  if (!charset) return false
  return (
    charset !== plan.memory.before.charset ||
    uncommonChars(plan, text).length > 0 ||
    (charset === 'user' && text.usesGlyphs)
  )
}

/** Whether some sets have another character at this code. */
export function variesWithSet(code: number): boolean {
  return code >= FIRST_PAGE_CODE || NATIONAL_CODES.includes(code)
}

function noteSetsThatDiffer(plan: PlanBuilder, { needed }: TextEncoder): void {
  const { model } = plan.dialect
  const differsIn = (charset: Charset, [code, char]: [number, string]): boolean =>
    // The user set's drawn and carried letters lie in its page.
    charset === 'user' ? code >= FIRST_PAGE_CODE : characterAt(fontOfSet(model, charset), code) !== char
  const varying = [...needed].filter(([code]) => variesWithSet(code))
  const sets = keysOf(model.charsets).filter((charset) => varying.some((entry) => differsIn(charset, entry)))
  if (sets.length === 0) return
  const chars = varying.filter((entry) => sets.some((charset) => differsIn(charset, entry)))
  plan.warn(
    'unknown-set',
    msg('warn.setsDiffer', { chars: chars.map(([, char]) => char).join(' '), sets: sets.map(charsetName) }),
  )
}

function noteAssumedPage(plan: PlanBuilder, { font }: StoredFont, text: TextEncoder): void {
  const chars = uncommonChars(plan, text).flatMap(([code, char]) => (code >= FIRST_PAGE_CODE ? [char] : []))
  if (chars.length > 0 && font.page && plan.dialect.model.assumedPages?.includes(font.page))
    plan.warn('text', msg('warn.pageAssumed', { ...plan.target, chars: chars.join(' '), page: font.page }))
}

function noteChange(plan: PlanBuilder, charset: Charset, { former }: StoredFont, isAsked: boolean): void {
  if (charset === 'user' && plan.sureCharset !== 'user')
    plan.warn(
      'charset',
      former ? msg('warn.userSetKeeps', { charset: charsetName(former) }) : msg('warn.userSet'),
    )
  if (charset === 'user') return
  if (!isAsked) plan.warn('charset', msg('warn.charsetChosen', { charset: charsetName(charset) }))
  if (plan.memory.before.charset === 'user') plan.warn('charset', msg('warn.leavesUserSet'))
}

/** The set to store or switch to, if any: the one asked for, or the one that the stored text needs. */
export function charsetToStore(
  plan: PlanBuilder,
  choice: StoredFont,
  text: TextEncoder,
  isAsked: boolean,
): Charset | undefined {
  const { charset } = choice
  const { by } = plan.can.charset
  if (charset) noteAssumedPage(plan, choice, text)

  const isWanted = isAsked || restsOnSet(plan, choice, text)
  const isExcused = charset === plan.sureCharset && !(isAsked && by === 'command')
  if (charset && isWanted && !isExcused && by !== 'nothing') {
    noteChange(plan, charset, choice, isAsked)
    return charset
  }
  if (!plan.sureCharset) noteSetsThatDiffer(plan, text)
  return undefined
}
