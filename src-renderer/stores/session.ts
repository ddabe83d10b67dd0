import { defineStore } from 'pinia'
import { ref, shallowRef } from 'vue'
import { pickLanguage, type Language } from '../../shared/support/messages/languages'
import type { Preferences, Session } from '../../shared/ipc/calls/session'
import { useLanguage } from '../i18n'
import { call } from '../ipc/client'

/** The user's preferences, and what the main process knows of this installation. */
export const useSession = defineStore('session', () => {
  const version = ref('')
  const preferences = shallowRef<Preferences>({})
  const systemIsDark = matchMedia('(prefers-color-scheme: dark)')
  let systemLanguage: Language = 'en'

  function applyTheme(): void {
    document.documentElement.dataset.theme =
      preferences.value.theme ?? (systemIsDark.matches ? 'dark' : 'light')
  }

  function apply(): Promise<void> {
    applyTheme()
    return useLanguage(preferences.value.language ?? systemLanguage)
  }

  function restore(session: Session): Promise<void> {
    version.value = session.version
    preferences.value = session.preferences
    systemLanguage = session.systemLanguage ?? pickLanguage(navigator.languages)
    return apply()
  }

  async function prefer(change: Preferences): Promise<void> {
    preferences.value = { ...preferences.value, ...change }
    await Promise.all([apply(), call('session.setPreferences', preferences.value)])
  }

  systemIsDark.addEventListener('change', applyTheme)
  return { version, preferences, restore, prefer }
})
