import { setTimeout as sleep } from 'node:timers/promises'
import { Menu, app, nativeTheme, type BrowserWindow } from 'electron'
import { english } from '../../shared/support/messages/english'
import { pickLanguage } from '../../shared/support/messages/languages'
import { loadTranslator } from '../../shared/support/messages/load-translator'
import type { Translator } from '../../shared/support/messages/translator'
import { EVENT_CHANNEL } from '../../shared/ipc/channels'
import { createApi, type Api } from '../api/api'
import { writeUserFile } from '../storage/files'
import { placesIn } from '../storage/places'
import { boundsOf } from './bounds'
import { guardClosing } from './closing'
import { onDevicesChanged } from './device-changes'
import { Dialogs } from './dialogs'
import { buildMenu } from './menu'

/** A page that hangs must not keep the window open. */
const PAGE_ANSWER_MS = 3000

export interface DesktopApp {
  readonly api: Api
  /** Comes to the front, and hands the file, if any, to the page. That asks before replacing unsaved work. */
  offerFile(path: string | undefined): Promise<void>
}

/** Joins the window to the services, and adds the menu, the native dialogs and the questions before closing. */
export async function startDesktopApp(window: BrowserWindow, dataDirectory: string): Promise<DesktopApp> {
  const systemLanguage = pickLanguage([app.getLocale(), ...app.getPreferredSystemLanguages()])
  let translate: Translator = english
  const dialogs = new Dialogs(
    window,
    (message) => translate(message),
    () => api.context.settings.current.recent[0]?.path,
  )

  let onReady: () => void
  let onDraftSent: (() => void) | undefined
  const pageReady = new Promise<void>((resolve) => (onReady = resolve))
  const api: Api = await createApi({
    dataDirectory,
    desktop: {
      language: systemLanguage,
      chooseProfile: () => dialogs.chooseProfile(),
      chooseSavePath: (name) => dialogs.chooseSavePath(name),
      chooseFolder: () => dialogs.chooseFolder(),
      onReady: () => onReady(),
      onDraftSent: () => onDraftSent?.(),
    },
  })
  const { settings, emit } = api.context
  api.events.subscribe((event) => {
    if (!window.isDestroyed()) window.webContents.send(EVENT_CHANNEL, event)
  })

  async function followSettings(): Promise<void> {
    const { language = systemLanguage, theme = 'system' } = settings.current.preferences
    if (nativeTheme.themeSource !== theme) nativeTheme.themeSource = theme
    translate = await loadTranslator(language)
    Menu.setApplicationMenu(buildMenu(translate, api.recent.all, emit))
  }
  settings.changed.subscribe(() => void followSettings())
  await followSettings()

  guardClosing(window, {
    api,
    dialogs,
    async collectDraft() {
      const sent = new Promise<void>((resolve) => (onDraftSent = resolve))
      emit('draft.wanted', undefined)
      await Promise.race([sent, sleep(PAGE_ANSWER_MS)])
    },
    saveBounds: () => writeUserFile(placesIn(dataDirectory).bounds, JSON.stringify(boundsOf(window))),
  })
  onDevicesChanged(window, () => void api.call('ports.list', undefined))
  // The draft is on disk, so a page that died comes back as it was.
  window.webContents.on('render-process-gone', (_, { reason }) => {
    if (reason === 'crashed' || reason === 'oom') window.reload()
  })

  return {
    api,
    async offerFile(path) {
      if (window.isDestroyed()) return
      if (window.isMinimized()) window.restore()
      window.focus()
      await pageReady
      if (path) emit('profile.offered', await api.recent.add(path))
    },
  }
}
