import type { BrowserWindow, Event } from 'electron'
import { STOP_SIGNALS } from '../support/stop-signals'

/**
 * Keeps the window open while the services that would save its edits are loading.
 * Gives the function that ends the hold, and passes on any request that came meanwhile.
 */
export function holdClosing(window: BrowserWindow, onRequest: () => void): () => void {
  let repeat: (() => void) | undefined

  function onClose(event: Event): void {
    event.preventDefault()
    repeat = () => window.close()
    onRequest()
  }

  function onSignal(signal: NodeJS.Signals): void {
    repeat = () => process.emit(signal, signal)
    onRequest()
  }

  window.on('close', onClose)
  for (const signal of STOP_SIGNALS) process.on(signal, onSignal)
  return () => {
    window.off('close', onClose)
    for (const signal of STOP_SIGNALS) process.off(signal, onSignal)
    repeat?.()
  }
}
