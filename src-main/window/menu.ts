import { Menu, type MenuItemConstructorOptions } from 'electron'
import { msg, type MessageKey } from '../../shared/support/messages/message'
import type { Translator } from '../../shared/support/messages/translator'
import type { FileRef, MenuCommand } from '../../shared/ipc/calls/session'
import { SHORTCUTS } from '../../shared/ipc/shortcuts'
import type { Emit } from '../api/context'

type Item = MenuItemConstructorOptions
type Role =
  'cut' | 'copy' | 'paste' | 'selectAll' | 'quit' | 'zoomIn' | 'zoomOut' | 'resetZoom' | 'togglefullscreen'

export function buildMenu(translate: Translator, recent: readonly FileRef[], emit: Emit): Menu {
  const label = (key: MessageKey): string => translate(msg(key))
  const separator: Item = { type: 'separator' }
  const role = (name: Role): Item => ({
    role: name,
    label: label(`menu.${name}`),
  })
  // The page handles the keys, so that they work in the browser host too. The menu only shows them.
  // macOS registers them regardless, but gives the menu only the keys that the page left alone.
  const command = (name: MenuCommand): Item => ({
    id: name,
    label: label(`command.${name}`),
    accelerator: SHORTCUTS[name] && `CmdOrCtrl+${SHORTCUTS[name]}`,
    registerAccelerator: false,
    click: () => emit('menu', name),
  })
  const recentItems = recent.map((file): Item => ({
    label: file.name.replaceAll('&', '&&'),
    click: () => emit('profile.offered', file),
  }))
  const isMac = process.platform === 'darwin'

  return Menu.buildFromTemplate([
    ...(isMac ? [{ role: 'appMenu' } as const] : []),
    {
      label: label('menu.file'),
      submenu: [
        command('new'),
        command('open'),
        { id: 'recent', label: label('menu.recent'), enabled: recent.length > 0, submenu: recentItems },
        separator,
        command('save'),
        command('saveAs'),
        ...(isMac ? [] : [separator, role('quit')]),
      ],
    },
    {
      label: label('menu.edit'),
      submenu: [
        command('undo'),
        command('redo'),
        separator,
        role('cut'),
        role('copy'),
        role('paste'),
        role('selectAll'),
      ],
    },
    {
      label: label('menu.display'),
      submenu: [command('chooseDevice'), separator, command('show'), command('write')],
    },
    {
      label: label('menu.view'),
      submenu: [
        role('zoomIn'),
        // On most keyboards the plus needs Shift, which nobody presses to zoom.
        { ...role('zoomIn'), accelerator: 'CmdOrCtrl+=', visible: false },
        role('zoomOut'),
        role('resetZoom'),
        separator,
        role('togglefullscreen'),
      ],
    },
    ...(isMac ? [{ role: 'windowMenu' } as const] : []),
    { label: label('menu.help'), role: 'help', submenu: [command('diagnostics'), command('about')] },
  ])
}
