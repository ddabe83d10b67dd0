import { dialectOf, inOtherSet, type Target } from '../../shared/models/dialect'
import { pagesAddedTo, withFoundPages } from '../../shared/models/found-pages'
import { MODELS, findModel } from '../../shared/models/registry'
import { Refusal } from '../../shared/support/errors'
import { msg, type Message } from '../../shared/support/messages/message'
import type { Services } from '../services'
import { profileFiles } from '../storage/documents'
import { targetFrom, type TargetOptions } from './options'

// Which display some traffic is read as, where that is more than a model.

/** The display that the options name, by its model or by a profile. */
export async function askedTarget(
  options: Partial<TargetOptions> & { profile?: string },
): Promise<Target | undefined> {
  const { model, commandSet } = options
  if (options.profile === undefined)
    return model === undefined ? undefined : targetFrom({ model, commandSet })
  const profile = await profileFiles.read(options.profile)
  if (model !== undefined && model !== profile.model)
    throw new Refusal(
      msg('pages.otherModel', { profileModel: findModel(profile.model).name, model: findModel(model).name }),
    )
  const target = { model: profile.model, commandSet: dialectOf(profile).set.id, quirks: profile.quirks }
  return commandSet === undefined ? target : inOtherSet(target, commandSet)
}

/** Adds the code pages that were found on the display at `port`. Without a target, that display is the target. */
export async function withRecordedPages(
  { records }: Services,
  stated: Target | undefined,
  port: string | undefined,
): Promise<{ target: Target | undefined; notes: Message[] }> {
  if (port === undefined) return { target: stated, notes: [] }
  const { model, foundPages } = (await records.identify(port)).record ?? {}
  const isKnown = model !== undefined && foundPages && MODELS.some(({ id }) => id === model)
  const target = stated ?? (isKnown ? { model, commandSet: foundPages.commandSet } : undefined)
  const added = target && target.model === model ? pagesAddedTo(target, foundPages) : undefined
  return {
    target: target && withFoundPages(target, added),
    notes: [msg(added ? 'pages.fromRecord' : 'pages.noneInRecord', { port })],
  }
}
