import { readFileSync } from 'node:fs'
import { screen, type BrowserWindow, type Rectangle } from 'electron'

export interface SavedBounds extends Partial<Rectangle> {
  readonly maximized?: boolean
}

function isRectangle(bounds: SavedBounds): bounds is Rectangle & SavedBounds {
  return [bounds.x, bounds.y, bounds.width, bounds.height].every(Number.isInteger)
}

/** If the screen that the window was on is gone, only the size is kept. */
export function readBounds(path: string): SavedBounds {
  try {
    const saved = JSON.parse(readFileSync(path, 'utf8')) as SavedBounds
    if (!isRectangle(saved)) return {}
    const { x, y, width, height, maximized } = saved
    const area = screen.getDisplayMatching(saved).workArea
    const isVisible = x < area.x + area.width && x + width > area.x && y >= area.y && y < area.y + area.height
    return isVisible ? { x, y, width, height, maximized } : { width, height, maximized }
  } catch {
    return {}
  }
}

export function boundsOf(window: BrowserWindow): SavedBounds {
  return { ...window.getNormalBounds(), maximized: window.isMaximized() }
}
