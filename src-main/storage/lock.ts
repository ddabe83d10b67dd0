import { mkdir, rmdir, stat } from 'node:fs/promises'
import { dirname } from 'node:path'
import { now, pollFor } from '../support/time'
import { codeOf, mayBeHeld } from './retry'

/** A running program keeps its lock's date current, so a lock this far from now was left by one that died. */
const STALE_MS = 3000
const POLL_MS = 15

// Under a limit on file size, the libraries' exit hook would end the program in the middle of a write.
process.on('SIGXFSZ', () => undefined)

type Release = () => Promise<void>

/** The library removes only old locks. One dated in the future is from before the clock was set back. */
async function removeIfInFuture(lock: string): Promise<void> {
  if ((await stat(lock)).mtimeMs > Date.now() + STALE_MS) await rmdir(lock)
}

/** Keeps other copies of this program from changing a file. Throws the obstacle if the wait runs out. */
export async function lockFile(path: string, waitMs: number): Promise<Release> {
  const { lock } = await import('proper-lockfile')
  let obstacle: unknown
  async function attempt(): Promise<Release | undefined> {
    await removeIfInFuture(`${path}.lock`).catch(() => undefined)
    return lock(path, { realpath: false, stale: STALE_MS, onCompromised: () => undefined }).catch((error) => {
      if (codeOf(error) !== 'ELOCKED' && !mayBeHeld(error)) throw error
      obstacle = error
      return undefined
    })
  }
  await mkdir(dirname(path), { recursive: true })
  const release = await pollFor(attempt, POLL_MS, now() + waitMs)
  if (!release) throw obstacle
  return () => release().catch(() => undefined)
}
