import type { MenuCommand } from './calls/session'

/** Each is pressed with Ctrl, or with Cmd on macOS. */
export const SHORTCUTS: Readonly<Partial<Record<MenuCommand, string>>> = {
  new: 'N',
  open: 'O',
  save: 'S',
  saveAs: 'Shift+S',
  undo: 'Z',
  redo: 'Shift+Z',
  write: 'Enter',
  show: 'Shift+Enter',
  chooseDevice: 'D',
}
