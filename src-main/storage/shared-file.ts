import { watch } from 'node:fs'
import { mkdir } from 'node:fs/promises'
import { basename, dirname } from 'node:path'
import { setImmediate as nextTurn } from 'node:timers/promises'
import pLimit from 'p-limit'
import { pollFor, now } from '../support/time'
import { JsonFile, type FileFormat, type Notify } from './json-file'
import { codeOf, mayBeHeld } from './retry'

/** A lock this old was left by a program that died. A living one renews its own. */
const STALE_LOCK_MS = 3000
const LOCK_WAIT_MS = 10_000
const LOCK_POLL_MS = 15

/** May be applied more than once, and to another program's newer content. */
export type Change<T> = (content: T) => T

/**
 * A file that several programs change at once. Each change is made under a lock, to what is on disk then.
 * Calls that come together share one read and one write, so fifty displays cost about as much as one.
 */
export class SharedFile<T> {
  private readonly file: JsonFile<T>
  /** Stands in while the file cannot be read, and is what a damaged one is made again from. */
  private known: T | undefined
  /** These stay, and count in this program, for as long as the file cannot be written. */
  private readonly unsaved: Change<T>[] = []
  private readonly inTurn = pLimit(1)
  private next: Promise<T> | undefined

  constructor(
    private readonly path: string,
    format: FileFormat<T>,
    /** Makes the content where there is no file yet, and may add to it where there is. */
    private readonly complete: (stored: T | undefined) => Promise<T>,
    notify: Notify,
  ) {
    this.file = new JsonFile(path, format, notify)
  }

  /** As it is on disk now, with every change asked for so far. */
  read(): Promise<T> {
    this.next ??= this.inTurn(async () => {
      await nextTurn()
      this.next = undefined
      return this.exchange()
    })
    return this.next
  }

  update(change: Change<T>): Promise<T> {
    this.unsaved.push(change)
    return this.read()
  }

  settled(): Promise<void> {
    return this.inTurn(() => undefined)
  }

  /** Tells of each change, whoever made it. Gives the function that stops this. */
  async watch(onChange: () => void): Promise<() => void> {
    try {
      await mkdir(dirname(this.path), { recursive: true })
      const watcher = watch(dirname(this.path), { persistent: false }, (_, name) => {
        if (name === basename(this.path)) onChange()
      }).on('error', () => watcher.close())
      return () => watcher.close()
    } catch {
      // Not every file system can be watched, and every write reads the file anyway.
      return () => undefined
    }
  }

  private async exchange(): Promise<T> {
    const release = this.unsaved.length > 0 ? await this.lock() : undefined
    try {
      const stored = await this.file.read()
      const content = (this.known = await this.complete(stored ?? this.known))
      const count = this.unsaved.length
      const changed = this.unsaved.reduce<T>((older, change) => change(older), content)
      if (release && !this.file.obstacle) {
        await this.file.write(changed)
        if (this.file.isFailing) return changed
        this.unsaved.splice(0, count)
        this.known = changed
      }
      return changed
    } finally {
      await release?.().catch(() => undefined)
    }
  }

  private async lock(): Promise<(() => Promise<void>) | undefined> {
    const { lock } = await import('proper-lockfile')
    const options = { realpath: false, stale: STALE_LOCK_MS, onCompromised: () => undefined }
    let obstacle: unknown
    const attempt = (): Promise<(() => Promise<void>) | undefined> =>
      lock(this.path, options).catch((error: unknown) => {
        if (codeOf(error) !== 'ELOCKED' && !mayBeHeld(error)) throw error
        obstacle = error
        return undefined
      })
    try {
      await mkdir(dirname(this.path), { recursive: true })
      const release = await pollFor(attempt, LOCK_POLL_MS, now() + (this.file.isFailing ? 0 : LOCK_WAIT_MS))
      if (release) return release
    } catch (error) {
      obstacle = error
    }
    this.file.reportFailure(obstacle)
    return undefined
  }
}
