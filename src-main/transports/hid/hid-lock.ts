import { spawn } from 'node:child_process'
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { open } from 'node:fs/promises'
import { createServer } from 'node:net'

// Neither lock is a file of its own: each holds between users, and the system frees it when a program dies.

type Release = () => unknown

const HELD_EXIT_CODE = 1
const NO_LOCK: Release = () => undefined

/** Node has no flock, but a lock that a child takes on our descriptor stays ours. */
async function lockDeviceFile(path: string): Promise<Release | undefined> {
  const file = await open(path)
  const child = spawn('flock', ['-n', '0'], { stdio: [file.fd, 'ignore', 'ignore'] })
  const [code] = await once(child, 'exit').catch(() => [])
  if (code !== HELD_EXIT_CODE) return () => file.close()
  await file.close()
  return undefined
}

/** Only one program can own a pipe's name. */
async function lockPipeName(path: string): Promise<Release | undefined> {
  const name = createHash('sha256').update(path.toLowerCase()).digest('hex')
  const server = createServer((caller) => caller.destroy()).unref()
  return once(server.listen(`\\\\.\\pipe\\pole-display-studio-${name}`), 'listening').then(
    () => () => server.close(),
    ({ code }: NodeJS.ErrnoException) => (code === 'EADDRINUSE' ? undefined : NO_LOCK),
  )
}

/**
 * Keeps other copies of this program off a HID device, which only macOS does by itself.
 * Gives nothing if the device is taken. Where no lock can be made, the display stays usable.
 */
export async function lockHid(path: string): Promise<Release | undefined> {
  if (process.platform === 'win32') return lockPipeName(path)
  return process.platform === 'linux' ? lockDeviceFile(path).catch(() => NO_LOCK) : NO_LOCK
}
