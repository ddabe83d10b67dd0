import { DeviceFault, errorText } from '../../shared/support/errors'
import { msg } from '../../shared/support/messages/message'

export const STALL_MS = 3000

/**
 * A driver's call can wait for ever, so each has a deadline, and fails in the user's words.
 * Not p-timeout: it builds an error for every call, and a rollout makes thousands of calls.
 */
export async function callDriver<T>(port: string, call: () => Promise<T>, stallMs = STALL_MS): Promise<T> {
  let timer: NodeJS.Timeout | undefined
  const stalled = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new DeviceFault(msg('port.stalled', { port }))), stallMs)
  })
  try {
    return await Promise.race([call(), stalled])
  } catch (error) {
    throw error instanceof DeviceFault
      ? error
      : new DeviceFault(msg('port.lost', { port, detail: errorText(error) }))
  } finally {
    clearTimeout(timer)
  }
}

/** Longer than other calls, since a Bluetooth port connects while it opens. */
export const OPEN_MS = 5000

/** Gives up at the deadline, or when the user stops. A port that still opens after that is closed at once. */
export function openInTime<Port extends { close(): Promise<void> }>(
  port: string,
  opening: Promise<Port>,
  signal?: AbortSignal,
): Promise<Port> {
  return new Promise((resolve, reject) => {
    function giveUp(): void {
      stopWaiting()
      reject(new DeviceFault(msg('port.didNotOpen', { port })))
      opening.then((late) => late.close()).catch(() => undefined)
    }
    function stopWaiting(): void {
      clearTimeout(timer)
      signal?.removeEventListener('abort', giveUp)
    }
    const timer = setTimeout(giveUp, OPEN_MS)
    signal?.addEventListener('abort', giveUp)
    opening.finally(stopWaiting).then(resolve, reject)
    if (signal?.aborted) giveUp()
  })
}
