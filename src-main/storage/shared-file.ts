import { watch } from 'node:fs'
import { mkdir } from 'node:fs/promises'
import { basename, dirname } from 'node:path'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { lock } from 'proper-lockfile'
import { pollFor, now } from '../support/time'
import { JsonFile, type FileFormat, type Notify } from './json-file'
import { codeOf, mayBeHeld } from './retry'

/** A lock this old was left by a program that died. A living one renews its own. */
const STALE_LOCK_MS = 3000
const LOCK_WAIT_MS = 10_000
const LOCK_POLL_MS = 15

/** May be applied more than once, and to another program's newer content. */
export type Change<T> = (content: T) => T

/** The content to start from where there is no file yet. */
export interface Beginning<T> {
  readonly content: T
  /** Some of it could not be read, so it serves for now and is not saved. */
  readonly isPartial?: boolean
}

/**
 * A file that several programs change at once. Each change is made under a lock, to what is on disk then.
 * Calls that come together share one read and one write, so fifty displays cost about as much as one.
 */
export class SharedFile<T> {
  private readonly file: JsonFile<T>
  private onDisk: T | undefined
  /** These stay, and count in this program, for as long as the file cannot be written. */
  private readonly unsaved: Change<T>[] = []
  private running: Promise<unknown> = Promise.resolve()
  private next: Promise<T> | undefined
  private beginning: Promise<Beginning<T>> | undefined

  constructor(
    private readonly path: string,
    format: FileFormat<T>,
    private readonly begin: () => Promise<Beginning<T>>,
    notify: Notify,
  ) {
    this.file = new JsonFile(path, format, notify)
  }

  /** As it is on disk now, with every change asked for so far. */
  read(): Promise<T> {
    if (!this.next) {
      this.next = this.running.then(async () => {
        await nextTurn()
        this.next = undefined
        return this.exchange()
      })
      this.running = this.next.catch(() => undefined)
    }
    return this.next
  }

  update(change: Change<T>): Promise<T> {
    this.unsaved.push(change)
    return this.read()
  }

  async settled(): Promise<void> {
    await this.running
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
      if (!this.file.isOffLimits) this.onDisk = stored
      const { content, isPartial } = this.onDisk ? { content: this.onDisk } : await this.beginOnce()
      const count = this.unsaved.length
      const changed = this.unsaved.reduce<T>((older, change) => change(older), content)
      if (release && !isPartial && !this.file.isOffLimits) {
        await this.file.write(changed)
        if (this.file.isFailing) return changed
        this.unsaved.splice(0, count)
        this.onDisk = changed
      }
      return changed
    } finally {
      await release?.().catch(() => undefined)
    }
  }

  private async beginOnce(): Promise<Beginning<T>> {
    const beginning = await (this.beginning ??= this.begin())
    if (beginning.isPartial) this.beginning = undefined
    return beginning
  }

  private async lock(): Promise<(() => Promise<void>) | undefined> {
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
