import { beforeAll, vi } from 'vitest'
import * as time from '../../src-main/support/time'

/**
 * For the rest of this file, a pause or a wire time passes at once: the clock jumps to its end. The virtual display
 * reads the same clock, so it still loses bytes that come too early.
 */
export function useFakeClock() {
  beforeAll(() => {
    const realNow = performance.now.bind(performance)
    let skipped = 0
    // Not a spy, which would keep every call.
    performance.now = () => realNow() + skipped
    const sleeping = vi.spyOn(time, 'sleepUntil').mockImplementation(async (until, signal) => {
      await new Promise(setImmediate)
      if (!signal?.aborted) skipped += Math.max(until - time.now(), 0)
    })
    return () => {
      sleeping.mockRestore()
      performance.now = realNow
    }
  })
}
