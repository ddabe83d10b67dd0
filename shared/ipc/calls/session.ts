import * as z from 'zod'
import type { DisplayRecord } from '../../devices/facts'
import { portSchema } from '../../devices/schemas'
import { LANGUAGES, type Language } from '../../support/messages/languages'
import type { Message } from '../../support/messages/message'
import { valuesSchema } from '../../planner/job-schema'
import type { Profile } from '../../profile/profile'
import { profileSchema } from '../../profile/schema'
import { nothing, pickedFileSchema, takes } from '../call'

export const preferencesSchema = z.object({
  language: z.enum(LANGUAGES).optional(),
  theme: z.enum(['light', 'dark']).optional(),
  lastPort: portSchema.optional(),
})
export type Preferences = z.infer<typeof preferencesSchema>

/** A profile file. Only the main process can turn the id into a path, and a dropped or uploaded file has none. */
const fileRefSchema = z.strictObject({ name: z.string(), id: z.string().optional() })
export type FileRef = z.infer<typeof fileRefSchema>

/** The open profile, kept on disk as it is edited so that a crash loses nothing. */
export const draftSchema = z.object({
  profile: profileSchema,
  values: valuesSchema,
  file: fileRefSchema.optional(),
  unsaved: z.boolean(),
  /** Neither saved nor written to a display. */
  atRisk: z.boolean(),
})
export type Draft = z.infer<typeof draftSchema>

export interface OpenedProfile {
  readonly profile: Profile
  readonly file: FileRef
}

export interface Session {
  readonly version: string
  readonly systemLanguage?: Language
  readonly preferences: Preferences
  readonly devices: Readonly<Record<string, DisplayRecord>>
  readonly draft?: Draft
}

export const sessionCalls = {
  'session.load': takes(nothing).returns<Session>(),
  /** The window is up: whatever waited for it can happen. Gives the notices gathered so far. */
  'session.ready': takes(nothing).returns<readonly Message[]>(),
  'session.setPreferences': takes(preferencesSchema).returns(),
  'session.saveDraft': takes(draftSchema).returns(),
  /** Answers `draft.wanted`. */
  'session.draftSent': takes(nothing).returns(),
  'session.diagnostics': takes(nothing).returns<string>(),
  'profile.parse': takes(pickedFileSchema).returns<OpenedProfile>(),
  /** Without an id it asks which file. Gives nothing if the user cancels. */
  'profile.open': takes(z.strictObject({ id: z.string().optional() })).returns<OpenedProfile | undefined>(),
  'profile.save': takes(z.strictObject({ profile: profileSchema, file: fileRefSchema })).returns<
    FileRef | undefined
  >(),
  'file.save': takes(pickedFileSchema).returns<boolean>(),
}

export type MenuCommand =
  | 'new'
  | 'open'
  | 'save'
  | 'saveAs'
  | 'undo'
  | 'redo'
  | 'write'
  | 'show'
  | 'chooseDevice'
  | 'diagnostics'
  | 'about'

export interface SessionEvents {
  menu: MenuCommand
  notice: Message
  /** The window is about to close, and must know of edits that the page has not yet sent. */
  'draft.wanted': undefined
  /** A file came from the system: a double click, or the list of recent ones. */
  'profile.offered': FileRef
}
