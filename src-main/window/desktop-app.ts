import { Menu, app, nativeTheme, type BrowserWindow } from 'electron'
import { english } from '../../shared/i18n/english'
import { loadTranslator, pickLanguage } from '../../shared/i18n/languages'
import { msg } from '../../shared/i18n/message'
import type { Translator } from '../../shared/i18n/translator'
import { EVENT_CHANNEL } from '../../shared/ipc/channels'
import { PROFILE_EXTENSION } from '../../shared/profile/profile'
import { createApi, type Api } from '../api/api'
import { writeUserFile } from '../storage/files'
import { boundsOf } from './bounds'
import { Dialogs } from './dialogs'
import { buildMenu } from './menu'

/** The desktop's habits around the window: menus, files from the system, and what to ask before closing. */
export class DesktopApp {
  private translate: Translator = english
  private readonly dialogs: Dialogs
  private readonly language = pickLanguage([app.getLocale(), ...app.getPreferredSystemLanguages()])
  private onPageReady = (): void => undefined
  private readonly pageReady = new Promise<void>((resolve) => (this.onPageReady = resolve))
  private closing = false
  api!: Api

  private constructor(
    private readonly window: BrowserWindow,
    private readonly boundsPath: string,
  ) {
    this.dialogs = new Dialogs(window, (message) => this.translate(message))
  }

  static async start(window: BrowserWindow, dataDirectory: string, boundsPath: string): Promise<DesktopApp> {
    const desktop = new DesktopApp(window, boundsPath)
    await desktop.connect(dataDirectory)
    return desktop
  }

  /** Comes to the front, and hands the file, if any, to the page. That asks before replacing unsaved work. */
  async offerFile(path: string | undefined): Promise<void> {
    if (this.window.isMinimized()) this.window.restore()
    this.window.focus()
    await this.pageReady
    if (path) this.api.context.emit('profile.offered', await this.api.recent.add(path))
  }

  private async connect(dataDirectory: string): Promise<void> {
    const { window, dialogs, language } = this
    this.api = await createApi({
      dataDirectory,
      desktop: {
        language,
        chooseProfile: () => dialogs.chooseProfile(),
        chooseSavePath: (name) => dialogs.chooseSavePath(name),
        onReady: () => this.onPageReady(),
      },
    })
    this.api.events.subscribe(
      (event) => void (window.isDestroyed() || window.webContents.send(EVENT_CHANNEL, event)),
    )
    this.api.context.settings.changed.subscribe(() => void this.followSettings())
    await this.followSettings()
    window.on('close', (event) => {
      event.preventDefault()
      if (!this.closing) void this.closeIfAgreed()
    })
    // The draft is on disk, so a page that died comes back as it was.
    window.webContents.on(
      'render-process-gone',
      (_, { reason }) => void (reason === 'crashed' && window.reload()),
    )
  }

  private async followSettings(): Promise<void> {
    const { settings, emit } = this.api.context
    const { language = this.language, theme = 'system' } = settings.current.preferences
    if (nativeTheme.themeSource !== theme) nativeTheme.themeSource = theme
    this.translate = await loadTranslator(language)
    Menu.setApplicationMenu(buildMenu(this.translate, this.api.recent.all, emit))
  }

  private async closeIfAgreed(): Promise<void> {
    this.closing = true
    try {
      if (!(await this.mayStopWriting()) || !(await this.mayLeaveEdits())) return
      await writeUserFile(this.boundsPath, JSON.stringify(boundsOf(this.window))).catch(() => undefined)
      await this.api.close()
      this.window.destroy()
    } finally {
      this.closing = false
    }
  }

  private async mayStopWriting(): Promise<boolean> {
    if (!this.api.context.services.devices.isBusy) return true
    return (await this.dialogs.ask('quit.writing', ['quit.stop', 'quit.keepWriting'])) === 'quit.stop'
  }

  private async mayLeaveEdits(): Promise<boolean> {
    const { drafts } = this.api
    const draft = drafts.current
    if (!draft?.atRisk) return true
    const answer = await this.dialogs.ask('unsaved.question', [
      'command.save',
      'unsaved.discard',
      'common.cancel',
    ])
    if (answer === 'unsaved.discard') await drafts.discard()
    if (answer !== 'command.save') return answer === 'unsaved.discard'

    const file = draft.file ?? { name: `${this.translate(msg('profile.untitled'))}.${PROFILE_EXTENSION}` }
    const reply = await this.api.call('profile.save', { profile: draft.profile, file })
    if (!reply.ok) for (const reason of reply.reasons) this.api.context.emit('notice', reason)
    if (!reply.ok || !reply.value) return false
    await drafts.save({ ...draft, file: this.api.recent.all[0], unsaved: false, atRisk: false })
    return true
  }
}
