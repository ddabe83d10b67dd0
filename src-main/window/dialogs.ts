import { extname } from 'node:path'
import { dialog, type BrowserWindow } from 'electron'
import { msg, type MessageKey } from '../../shared/support/messages/message'
import type { Translator } from '../../shared/support/messages/translator'
import { PROFILE_EXTENSION } from '../../shared/profile/profile'

export class Dialogs {
  constructor(
    private readonly window: BrowserWindow,
    private readonly translate: Translator,
  ) {}

  async chooseProfile(): Promise<string | undefined> {
    const filters = [{ name: this.text('dialog.profiles'), extensions: [PROFILE_EXTENSION, 'json'] }]
    return (await dialog.showOpenDialog(this.window, { filters, properties: ['openFile'] })).filePaths[0]
  }

  async chooseSavePath(defaultPath: string): Promise<string | undefined> {
    const extension = extname(defaultPath).slice(1)
    const filters = extension ? [{ name: extension.toUpperCase(), extensions: [extension] }] : []
    return (await dialog.showSaveDialog(this.window, { defaultPath, filters })).filePath || undefined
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
}
