import { join } from 'node:path'
import { BrowserWindow, nativeTheme, type WebContents } from 'electron'
import { PRELOAD_PATH, RENDERER_DIRECTORY } from '../bundle-paths'
import type { SavedBounds } from './bounds'

/** The page stays where it is, opens nothing, is granted nothing, and reaches no network. */
function confine(contents: WebContents): void {
  contents.setWindowOpenHandler(() => ({ action: 'deny' }))
  contents.on('will-navigate', (event) => event.preventDefault())
  contents.on('will-attach-webview', (event) => event.preventDefault())
  const { session } = contents
  session.setPermissionRequestHandler((_contents, _permission, answer) => answer(false))
  session.setPermissionCheckHandler(() => false)
  session.webRequest.onBeforeRequest(
    { urls: ['http://*/*', 'https://*/*', 'ws://*/*', 'wss://*/*'] },
    (_, answer) => answer({ cancel: true }),
  )
  // The spell checker would download dictionaries.
  session.setSpellCheckerEnabled(false)
  if (process.platform !== 'darwin') session.setSpellCheckerLanguages([])
}

export function createWindow({ maximized, ...bounds }: SavedBounds): BrowserWindow {
  const window = new BrowserWindow({
    width: 1240,
    height: 820,
    ...bounds,
    minWidth: 900,
    minHeight: 620,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#12171a' : '#f3f5f4',
    webPreferences: {
      preload: PRELOAD_PATH,
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  })
  confine(window.webContents)
  if (maximized) window.maximize()
  void window.loadFile(join(RENDERER_DIRECTORY, 'index.html'))
  return window
}
