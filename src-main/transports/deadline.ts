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
