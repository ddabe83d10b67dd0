import { onTestFinished } from 'vitest'
import { ptyDisplay } from './pty-display'

/** A display on a pseudo-terminal, for one test. A concurrent test passes its own `onTestFinished`. */
export function plugIn(target = undefined, whenFinished = onTestFinished) {
  const display = ptyDisplay(target)
  whenFinished(display.close)
  return display
}
