import { basename } from 'node:path'
import { msg, type Message } from '../../../shared/support/messages/message'
import type { sessionCalls } from '../../../shared/ipc/calls/session'
import { Refusal } from '../../../shared/support/errors'
import { profileFiles, saveProfile } from '../../storage/documents'
import { writeUserFile } from '../../storage/files'
import { VERSION } from '../../version'
import type { ApiContext, Desktop, HandlersFor } from '../context'
import { diagnostics } from '../diagnostics'
import type { Drafts } from '../drafts'
import type { RecentFiles } from '../recent-files'

export interface SessionParts {
  readonly drafts: Drafts
  readonly recent: RecentFiles
  readonly takeNotices: () => readonly Message[]
}

export function sessionHandlers(
  context: ApiContext,
  { drafts, recent, takeNotices }: SessionParts,
): HandlersFor<typeof sessionCalls> {
  const { settings, services } = context

  function desktop(): Desktop {
    if (!context.desktop) throw new Refusal(msg('file.needsDesktop'))
    return context.desktop
  }

  return {
    'session.load': async () => ({
      version: VERSION,
      systemLanguage: context.desktop?.language,
      preferences: settings.current.preferences,
      devices: await services.records.byPort([], settings.current.preferences.lastPort),
      draft: drafts.current,
    }),
    'session.ready'() {
      context.desktop?.onReady()
      return takeNotices()
    },
    'session.setPreferences': (preferences) => settings.update({ preferences }),
    'session.saveDraft': (draft) => drafts.save(draft),
    'session.draftSent': () => context.desktop?.onDraftSent(),
    'session.diagnostics': () => diagnostics(context),
    'profile.parse': ({ name, bytes }) => ({ profile: profileFiles.parse(name, bytes), file: { name } }),
    async 'profile.open'({ id }) {
      const dialogs = desktop()
      const path = id === undefined ? await dialogs.chooseProfile() : recent.pathOf(id)
      return path === undefined
        ? undefined
        : { profile: await profileFiles.read(path), file: await recent.add(path) }
    },
    async 'profile.save'({ profile, file }) {
      const dialogs = desktop()
      const path = recent.find(file.id) ?? (await dialogs.chooseSavePath(basename(file.name)))
      if (path === undefined) return undefined
      await saveProfile(path, profile)
      return recent.add(path)
    },
    async 'file.save'({ name, bytes }) {
      const path = await desktop().chooseSavePath(basename(name))
      if (path !== undefined) await writeUserFile(path, bytes)
      return path !== undefined
    },
  }
}
