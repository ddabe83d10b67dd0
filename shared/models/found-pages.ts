import { dialectOf, inOtherSet, type Target } from './dialect'
import { commandSetIds, findModel } from './registry'
import type { UnitPages } from './unit-pages'

/** What "Find my letters" found on a display, and in which command set. */
export interface FoundPages {
  readonly commandSet: string
  readonly pages: UnitPages
}

/** The found code pages that hold in the target's command set, without the numbers that the target gives itself. */
export function pagesAddedTo(target: Target, found: FoundPages | undefined): FoundPages | undefined {
  const { model, quirks } = target
  if (!found || !commandSetIds(findModel(model)).includes(found.commandSet)) return undefined
  const commandSet = dialectOf(target).set.id
  const there = inOtherSet(
    { model, commandSet: found.commandSet, quirks: { pages: found.pages } },
    commandSet,
  )
  const given = Object.values(quirks?.pages ?? {})
  const added = Object.entries(there.quirks.pages ?? {}).filter(
    ([number, page]) => quirks?.pages?.[number] === undefined && !given.includes(page),
  )
  return added.length > 0 ? { commandSet, pages: Object.fromEntries(added) } : undefined
}

/** The target's own `quirks.pages` go first, because the user stated them. */
export function withFoundPages<T extends Target>(target: T, found: FoundPages | undefined): T {
  const added = pagesAddedTo(target, found)
  if (!added) return target
  return { ...target, quirks: { ...target.quirks, pages: { ...added.pages, ...target.quirks?.pages } } }
}
