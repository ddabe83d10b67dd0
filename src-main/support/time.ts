import { setTimeout as sleep } from 'node:timers/promises'

/** Milliseconds since 1970, on a clock that never jumps. */
export function now(): number {
  return performance.timeOrigin + performance.now()
}

/** Never returns early unless aborted. Node's timers can, by a millisecond or so, and an EEPROM pause may not be cut short. */
export async function sleepUntil(time: number, signal?: AbortSignal): Promise<void> {
  while (now() < time && !signal?.aborted) {
    await sleep(Math.max(Math.ceil(time - now()), 0), undefined, { signal }).catch(() => undefined)
  }
}

/** Asks until there is an answer. Gives nothing when the time runs out or the signal aborts. */
export async function pollFor<T>(
  ask: () => Promise<T | undefined>,
  everyMs: number,
  until: number,
  signal?: AbortSignal,
): Promise<T | undefined> {
  while (!signal?.aborted) {
    const answer = await ask()
    if (answer !== undefined || now() >= until) return answer
    await sleep(everyMs)
  }
  return undefined
}
