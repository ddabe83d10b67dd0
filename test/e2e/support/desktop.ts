/** What a user does around the page: the menu bar, the window's frame and native questions. */
export function desktop({ electron }) {
  const answerWith = (buttons) =>
    electron.evaluate(({ dialog }, answers) => {
      globalThis.questions = []
      dialog.showMessageBox = async (_, { message, buttons: offered }) => {
        globalThis.questions.push(message)
        return { response: offered.indexOf(answers.shift()) }
      }
    }, buttons)

  return {
    /** Clicks down a path of labels. */
    menu: (...labels) =>
      electron.evaluate(({ Menu }, path) => {
        const top = { submenu: Menu.getApplicationMenu() }
        path.reduce(({ submenu }, label) => submenu.items.find((item) => item.label === label), top).click()
      }, labels),

    recent: () =>
      electron.evaluate(({ Menu }) =>
        Menu.getApplicationMenu()
          .getMenuItemById('recent')
          .submenu.items.map(({ label }) => label),
      ),

    /** Unlike Playwright's keys, these go on to the menu's accelerators if the page leaves them alone. */
    press: (key, ...modifiers) =>
      electron.evaluate(
        ({ BrowserWindow }, event) => {
          for (const type of ['keyDown', 'keyUp'])
            BrowserWindow.getAllWindows()[0].webContents.sendInputEvent({ type, ...event })
        },
        { keyCode: key, modifiers: [process.platform === 'darwin' ? 'meta' : 'control', ...modifiers] },
      ),

    /** Closes the window, and answers the questions that follow with these buttons. */
    async close(...buttons) {
      await answerWith(buttons)
      await electron.evaluate(
        ({ BrowserWindow }) => void setImmediate(() => BrowserWindow.getAllWindows()[0].close()),
      )
    },

    /** Asks the window what Windows asks before it shuts down. */
    async holdsUpShutdown(...buttons) {
      await answerWith(buttons)
      return electron.evaluate(({ BrowserWindow }) => {
        const event = new Event('query-session-end', { cancelable: true })
        BrowserWindow.getAllWindows()[0].emit(event.type, event)
        return event.defaultPrevented
      })
    },

    questions: () => electron.evaluate(() => globalThis.questions),
  }
}
