import { dirname, extname, join } from 'node:path'
import { app, dialog, type BrowserWindow } from 'electron'
import { msg, type MessageKey } from '../../shared/support/messages/message'
import type { Translator } from '../../shared/support/messages/translator'
import { PROFILE_EXTENSION } from '../../shared/profile/profile'

/** Electron throws where Windows has moved the folder to a drive that is not there. */
function documentsFolder(): string {
  try {
    return app.getPath('documents')
  } catch {
    return app.getPath('home')
  }
}

export class Dialogs {
  private lastChosen: string | undefined

  constructor(
    private readonly window: BrowserWindow,
    private readonly translate: Translator,
    private readonly latestProfile: () => string | undefined,
  ) {}

  async chooseProfile(): Promise<string | undefined> {
    const filters = [{ name: this.text('dialog.profiles'), extensions: [PROFILE_EXTENSION, 'json'] }]
    const { filePaths } = await dialog.showOpenDialog(this.window, {
      defaultPath: this.folder,
      filters,
      properties: ['openFile'],
    })
    return this.noteChoice(filePaths[0])
  }

  async chooseSavePath(name: string): Promise<string | undefined> {
    const extension = extname(name).slice(1)
    const filters = extension ? [{ name: extension.toUpperCase(), extensions: [extension] }] : []
    const { filePath } = await dialog.showSaveDialog(this.window, {
      defaultPath: join(this.folder, name),
      filters,
    })
    return this.noteChoice(filePath || undefined)
  }

  async chooseFolder(): Promise<string | undefined> {
    const { filePaths } = await dialog.showOpenDialog(this.window, {
      title: this.text('startup.chooseFolder'),
      defaultPath: this.folder,
      properties: ['openDirectory', 'createDirectory'],
    })
    return filePaths[0]
  }

  /** The last answer is the safe one: Escape gives it. */
  async ask<Answer extends MessageKey>(
    question: MessageKey,
    answers: readonly Answer[],
  ): Promise<Answer | undefined> {
    const { response } = await dialog.showMessageBox(this.window, {
      type: 'warning',
      message: this.text(question),
      buttons: answers.map((answer) => this.text(answer)),
      cancelId: answers.length - 1,
      noLink: true,
    })
    return answers[response]
  }

  text(key: MessageKey): string {
    return this.translate(msg(key))
  }

  /** Left to itself, Electron opens every dialog in Downloads. */
  private get folder(): string {
    const file = this.lastChosen ?? this.latestProfile()
    return file ? dirname(file) : documentsFolder()
  }

  private noteChoice(path: string | undefined): string | undefined {
    this.lastChosen = path ?? this.lastChosen
    return path
  }
}
