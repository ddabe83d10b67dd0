import { codesByCharacter } from '../../display/text/charsets'
import { NAMED_PAGES, pageName, type CodePage } from '../../display/text/code-pages'
import { dialectOf, type Dialect } from '../../models/dialect'
import { pageCommandIn, pagesOf } from '../../models/page-command'
import { ownNumbers } from '../../models/unit-pages'
import { msg, optionHint } from '../../support/messages/message'
import type { PlanBuilder } from '../builder'
import { warningsAbout, type Plan } from '../plan'
import { FIRST_PAGE_CODE, visibleCodes, type Font } from './fonts'

// Characters that are sent although it is not sure that the display has them there.

/** The page's number comes from one owner's display of this model. */
function isReported({ dialect: { model, ownPages } }: PlanBuilder, page: CodePage): boolean {
  return model.reportedPages?.includes(page) === true && !ownPages.includes(page)
}

/** Only the display's record says where the page is, or that its disputed characters are right. */
function isRemembered({ dialect, context: { foundPages } }: PlanBuilder, page: CodePage): boolean {
  if (!foundPages) return false
  const { model, set } = dialect
  const usual = dialectOf({ model: model.id, commandSet: set.id })
  const row = pageCommandIn(usual.commands)
  const isSure = (number: number): boolean =>
    row !== undefined &&
    pagesOf(row).get(number) === page &&
    usual.disputedCodes(page).length === 0 &&
    !model.reportedPages?.includes(page)
  return [...ownNumbers(usual.commands, foundPages.pages)].some(
    ([number, found]) => found === page && !isSure(number),
  )
}

/** The codes that show a character, best first: a disputed one comes last. */
export function surestCodes({ dialect }: PlanBuilder, font: Font, char: string): readonly number[] {
  const codes = visibleCodes(font, char)
  if (!font.page || codes.length < 2) return codes
  const disputed = dialect.disputedCodes(font.page)
  return [...codes].sort((a, b) => Number(disputed.includes(a)) - Number(disputed.includes(b)))
}

/** Whether writing these characters in this font would rest on an assumption. */
export function isInDoubt(plan: PlanBuilder, font: Font, chars: readonly string[]): boolean {
  const { page } = font
  if (!page) return false
  const disputed = plan.dialect.disputedCodes(page)
  const isUnsure = (code: number): boolean =>
    disputed.includes(code) || (code >= FIRST_PAGE_CODE && isReported(plan, page))
  return chars.some((char) => isUnsure(surestCodes(plan, font, char)[0] ?? 0))
}

/** `needed` has the built-in characters that a text uses, by code. */
export function noteDoubts(plan: PlanBuilder, { page }: Font, needed: ReadonlyMap<number, string>): void {
  if (!page) return
  const { dialect } = plan
  const inPage = [...needed].filter(([code]) => code >= FIRST_PAGE_CODE)
  const disputed = inPage.filter(([code]) => dialect.disputedCodes(page).includes(code))
  const note = (key: `pages.${'disputed' | 'reported' | 'remembered'}`, entries: typeof inPage): void => {
    if (entries.length === 0) return
    const chars = entries.map(([, char]) => char).join(' ')
    const remedy = pageCommandIn(dialect.commands)
      ? msg('pages.checkLetters', { option: optionHint('poledisplay letters') })
      : msg('pages.look')
    plan.warn('letters', msg(key, { ...plan.target, chars, page: pageName(page), remedy }))
  }
  note('pages.disputed', disputed)
  if (isReported(plan, page)) note('pages.reported', inPage)
  if (isRemembered(plan, page)) note('pages.remembered', inPage)
}

/** The characters that a plan refuses or only assumes, which “Find my letters” should try. */
export function charactersInDoubt(plan: Plan): string[] {
  const assumed = warningsAbout(plan, 'letters').map(({ params }) => params?.chars)
  return [
    ...plan.problems.flatMap(({ unshown }) => unshown?.chars ?? []),
    ...assumed.flatMap((chars) => (typeof chars === 'string' ? chars.split(' ') : [])),
  ]
}

/** Whether the display may have a refused character after all, under a code page number that its model lacks. */
export function mayFindLetters({ commands }: Dialect, chars: readonly string[]): boolean {
  const isInPage = (char: string): boolean =>
    char > '~' && NAMED_PAGES.some((page) => codesByCharacter('usa', page).has(char))
  return pageCommandIn(commands) !== undefined && chars.some(isInPage)
}
