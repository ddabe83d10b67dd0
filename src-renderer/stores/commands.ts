import { onScopeDispose } from 'vue'
import type { MenuCommand } from '../../shared/ipc/calls/session'
import { SHORTCUTS } from '../../shared/ipc/shortcuts'
import { keysOf } from '../../shared/support/collections'
import { call } from '../ipc/client'
import { saveFile } from '../ipc/files'
import { useEvent } from '../ipc/task'
import { usePlan } from './plan'
import { useProfile } from './profile'
import { useProfileFiles } from './profile-files'
import { SCREEN_IDS, useUi } from './ui'
import { useWriter } from './writer'

const COMMANDS: Record<MenuCommand, () => unknown> = {
  new: () => useProfileFiles().startNew(),
  open: () => useProfileFiles().open(),
  save: () => useProfileFiles().save(),
  saveAs: () => useProfileFiles().save(true),
  undo: () => useProfile().undo(),
  redo: () => useProfile().redo(),
  write: () => useWriter().request(usePlan().jobFor('store')),
  show: () => useWriter().request(usePlan().jobFor('show')),
  chooseDevice: () => useUi().open({ name: 'device' }),
  diagnostics: async () => saveFile('pole-display-diagnostics.json', await call('session.diagnostics')),
  about: () => useUi().open({ name: 'about' }),
}

/** What the menus, the shortcuts and the toolbar all do. */
export function runCommand(command: MenuCommand): void {
  void COMMANDS[command]()
}

function isDialogOpen(): boolean {
  return document.querySelector('dialog[open]') !== null
}

/** A text box keeps its own undo, unless it edits the profile. */
function hasOwnUndo(target: EventTarget | null): boolean {
  return (
    target instanceof Element &&
    target.matches(
      ':is(textarea, input:not([type]), input[type=text], input[type=search]):not([data-undo=profile])',
    )
  )
}

function keyName({ key, code, shiftKey }: KeyboardEvent): string {
  // On a Cyrillic layout a letter's key is known only by its place.
  const name = /^[\x20-\x7e]+$/.test(key) ? key : code.replace('Key', '')
  return `${shiftKey ? 'Shift+' : ''}${name}`.toLowerCase()
}

function onKey(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.defaultPrevented || isDialogOpen()) return
  const pressed = keyName(event)
  const screen = SCREEN_IDS[Number(event.code.replace('Digit', '')) - 1]
  const command =
    pressed === 'y' ? 'redo' : keysOf(SHORTCUTS).find((name) => SHORTCUTS[name]?.toLowerCase() === pressed)
  if ((command === 'undo' || command === 'redo') && hasOwnUndo(event.target)) return
  if (command ?? screen) event.preventDefault()
  if (command) runCommand(command)
  else if (screen) useUi().screen = screen
}

/** On macOS a shortcut that `onKey` leaves alone comes back as its menu item, and a text box has no other undo. */
function onMenu(command: MenuCommand): void {
  if ((command === 'undo' || command === 'redo') && hasOwnUndo(document.activeElement))
    document.execCommand(command)
  else if (!isDialogOpen()) runCommand(command)
}

export function useCommands(): void {
  window.addEventListener('keydown', onKey)
  onScopeDispose(() => window.removeEventListener('keydown', onKey))
  useEvent('menu', onMenu)
}
