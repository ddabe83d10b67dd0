import { characterAt, type Charset } from '../display/text/charsets'
import { NATIONAL_CODES } from '../display/text/national-sets'
import { keysOf } from '../support/collections'
import { msg, type Message } from '../support/messages/message'
import type { PlanBuilder } from './builder'
import type { TextEncoder } from './text/encoder'
import { FIRST_PAGE_CODE, builtInCodes, commonFont, fontOfSet } from './text/fonts'
import type { StoredFont } from './text/stored-font'

export function charsetName(charset: Charset): Message {
  return msg(`charset.${charset}`)
}

/** A set that is only remembered never excuses a step. */
export function isSureOf({ context }: PlanBuilder, charset: Charset): boolean {
  return context.charset === charset && (context.charsetSource ?? 'remembered') !== 'remembered'
}

/** The set that the profile asks for, if the display can be given it. It may always be asked for the one that it has. */
export function askedCharset(plan: PlanBuilder, asked: Charset | undefined): Charset | undefined {
  const { by, values } = plan.can.charset
  if (!asked || values.includes(asked) || isSureOf(plan, asked)) return asked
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
    charset !== plan.context.charset ||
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
    plan.warn('till', msg('warn.pageAssumed', { ...plan.target, chars: chars.join(' '), page: font.page }))
}

function noteChange(plan: PlanBuilder, charset: Charset, { former }: StoredFont, isAsked: boolean): void {
  const present = plan.context.charset
  if (charset === present) {
    if (!isAsked) plan.warn('unknown-set', msg('warn.setAgain', { charset: charsetName(charset) }))
  } else if (charset === 'user') {
    plan.warn(
      'charset',
      former ? msg('warn.userSetKeeps', { charset: charsetName(former) }) : msg('warn.userSet'),
    )
  } else {
    if (!isAsked) plan.warn('charset', msg('warn.charsetChosen', { charset: charsetName(charset) }))
    if (present === 'user') plan.warn('charset', msg('warn.leavesUserSet'))
  }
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
  if (!charset) return void noteSetsThatDiffer(plan, text)
  noteAssumedPage(plan, choice, text)

  const isWanted = isAsked || restsOnSet(plan, choice, text)
  const isExcused = isSureOf(plan, charset) && !(isAsked && by === 'command')
  if (!isWanted || isExcused || by === 'nothing') return undefined
  noteChange(plan, charset, choice, isAsked)
  return charset
}
