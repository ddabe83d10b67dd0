import type { BrowserWindow } from 'electron'

const WM_DEVICECHANGE = 0x0219
/** One plug sends a burst of messages, and its device is ready only after the last. */
const SETTLE_MS = 300

/** Windows tells every window when a device comes or goes. */
export function onDevicesChanged(window: BrowserWindow, listener: () => void): void {
  if (process.platform !== 'win32') return
  let timer: NodeJS.Timeout | undefined
  window.hookWindowMessage(WM_DEVICECHANGE, () => {
    clearTimeout(timer)
    timer = setTimeout(listener, SETTLE_MS)
  })
}
