import type { VirtualState } from '../../shared/devices/virtual'
import type { VirtualDisplay } from '../transports/virtual/virtual-display'

const FRAME_MS = 50

/** Sends the virtual display's state whenever it differs. A still display costs no timer. Gives the function that stops it. */
export function streamVirtualDisplay(
  display: VirtualDisplay,
  send: (state: VirtualState) => void,
): () => void {
  let last = ''
  let timer: NodeJS.Timeout | undefined

  function tick(): void {
    const { state } = display
    const snapshot = JSON.stringify(state)
    if (snapshot !== last) send(state)
    last = snapshot
    timer = display.isMoving ? setTimeout(tick, FRAME_MS).unref() : undefined
  }

  const unsubscribe = display.changed.subscribe(() => {
    timer ??= setTimeout(tick).unref()
  })
  return () => {
    unsubscribe()
    clearTimeout(timer)
  }
}
