import { join } from 'node:path'
import { Menu, app, ipcMain } from 'electron'
import { CALL_CHANNEL } from '../../shared/ipc/channels'
import { dataDirectory } from '../storage/data-directory'
import { placesIn } from '../storage/places'
import { readBounds } from './bounds'
import { createWindow } from './create-window'
import type { DesktopApp } from './desktop-app'
import { profileAmong } from './launch-arguments'

const home = dataDirectory()

async function openWindow(): Promise<DesktopApp> {
  await app.whenReady()
  const window = createWindow(readBounds(placesIn(home).bounds))
  // The services load while Chromium starts the page's process.
  const started = import('./desktop-app').then(({ startDesktopApp }) => startDesktopApp(window, home))
  ipcMain.handle(CALL_CHANNEL, async (event, name: unknown, input: unknown) => {
    if (event.senderFrame !== window.webContents.mainFrame)
      throw new Error('Calls are taken from the main frame only')
    return (await started).api.call(name, input)
  })
  return started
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
