import { defineStore } from 'pinia'
import { computed } from 'vue'
import { msg } from '../../shared/support/messages/message'
import type { OpenedProfile } from '../../shared/ipc/calls/session'
import { PROFILE_EXTENSION, serialiseProfile } from '../../shared/profile/profile'
import { t } from '../i18n'
import { call, isDesktop } from '../ipc/client'
import { pickFile, readPicked, saveFile } from '../ipc/files'
import { useEvent } from '../ipc/task'
import { useNotices } from './notices'
import { useProfile } from './profile'
import { useUi } from './ui'

/** Opening and saving the profile, and asking before edits are lost. */
export const useProfileFiles = defineStore('profile-files', () => {
  const editor = useProfile()
  const name = computed(() => editor.file?.name ?? `${t('profile.untitled')}.${PROFILE_EXTENSION}`)

  async function mayReplace(): Promise<boolean> {
    return !editor.atRisk || new Promise((onAnswer) => useUi().open({ name: 'unsaved', onAnswer }))
  }

  async function take(opened: OpenedProfile | undefined): Promise<void> {
    if (opened && (await mayReplace())) editor.load(opened.profile, opened.file)
  }

  async function startNew(): Promise<void> {
    if (await mayReplace()) editor.startNew()
  }

  async function open(id?: string): Promise<void> {
    if (isDesktop) return take(await call('profile.open', { id }))
    const picked = await pickFile('profile', `.${PROFILE_EXTENSION},.json`)
    return take(picked && (await call('profile.parse', picked)))
  }

  async function openDropped(file: File): Promise<void> {
    return take(await call('profile.parse', await readPicked('profile', file)))
  }

  /** Says whether the profile was saved. */
  async function save(asNewFile = false): Promise<boolean> {
    const { profile } = editor
    const wanted = { name: name.value, id: asNewFile ? undefined : editor.file?.id }
    const file = isDesktop
      ? await call('profile.save', { profile, file: wanted })
      : (await saveFile(wanted.name, serialiseProfile(profile))) && wanted
    if (!file) return false
    editor.markSaved(profile, file)
    useNotices().show('success', msg('profile.saved', { name: file.name }))
    return true
  }

  useEvent('profile.offered', ({ id }) => void open(id))
  return { name, mayReplace, startNew, open, openDropped, save }
})
