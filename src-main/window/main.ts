import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { Menu, app, ipcMain } from 'electron'
import { CALL_CHANNEL } from '../../shared/ipc/channels'
import type { CallName, Reply } from '../../shared/ipc/contract'
import { dataDirectory } from '../storage/data-directory'
import { placesIn } from '../storage/places'
import { readBounds } from './bounds'
import { createWindow } from './create-window'
import type { DesktopApp } from './desktop-app'
import { readEarlySession } from './early-session'
import { holdClosing } from './hold-closing'
import { profileAmong } from './launch-arguments'

// Kept small: the editor is on the screen before the services are loaded.

const FIRST_CALL: CallName = 'session.load'
/** A page that failed to start asks for nothing, and still needs the services to mend it. */
const LATEST_START_MS = 1500

const home = dataDirectory()

async function openWindow(): Promise<DesktopApp> {
  await app.whenReady()
  // An empty bar keeps the menu's place, so that the page does not jump when the real one comes.
  Menu.setApplicationMenu(Menu.buildFromTemplate([{ label: ' ', submenu: [] }]))
  const window = createWindow(readBounds(placesIn(home).bounds))
  const early = readEarlySession(home)
  const needed = new AbortController()
  const starting = sleep(LATEST_START_MS, undefined, needed)
    .catch(() => undefined)
    .then(async () => (await import('./desktop-app')).startDesktopApp(window, home, early))

  let running: DesktopApp | undefined
  ipcMain.handle(CALL_CHANNEL, async (event, name: unknown, input: unknown): Promise<Reply> => {
    if (event.senderFrame !== window.webContents.mainFrame)
      throw new Error('Calls are taken from the main frame only')
    if (running) return running.api.call(name, input)
    if (name === FIRST_CALL) return { ok: true, value: early }
    needed.abort()
    const { api, isPageSound } = await starting
    // What a page that was started again had asked for no longer counts.
    return isPageSound ? api.call(name, input) : { ok: false, refused: true, reasons: [] }
  })
  const release = holdClosing(window, () => needed.abort())
  return (running = await starting.finally(release))
}

app.setPath('userData', join(home, 'chromium'))
if (app.requestSingleInstanceLock()) {
  Menu.setApplicationMenu(null)
  const started = openWindow()
  const offer = (path: string | undefined): void => void started.then((desktop) => desktop.offerFile(path))
  app.on('second-instance', (_, argv, directory) => offer(profileAmong(argv, directory)))
  app.on('open-file', (event, path) => {
    event.preventDefault()
    offer(path)
  })
  app.on('window-all-closed', () => app.quit())
  const given = profileAmong(process.argv, process.cwd())
  if (given) offer(given)
} else {
  app.quit()
}
