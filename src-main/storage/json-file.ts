import { mkdir, readFile, readdir, rename, rm, writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import pLimit from 'p-limit'
import writeFileAtomic from 'write-file-atomic'
import type * as z from 'zod'
import { msg, type Message } from '../../shared/support/messages/message'
import { errorText } from '../../shared/support/errors'
import { codeOf, isMissing, patiently } from './retry'

export type Notify = (notice: Message) => void

/** Turns a file's content into that of the next version. */
export type Migration = (content: unknown) => unknown

export interface FileFormat<T> {
  /** Of the present version. */
  readonly schema: z.ZodType<T>
  /** In order, from version 1. */
  readonly migrations?: readonly Migration[]
  /** For a file that is written often, and whose loss is survived: saving does not wait for the disk, so a power cut may lose the file. */
  readonly isExpendable?: boolean
  /** Without indentation, which would take most of the room. */
  readonly isCompact?: boolean
}

type Obstacle = 'unreadable' | 'newer'

/** By path: a file that is read again and again, or by several owners, is complained of once. */
const lastReported = new Map<string, Obstacle>()

/** The paths whose last change failed. That is said once, until a change succeeds. */
const failing = new Set<string>()

export async function namesIn(folder: string): Promise<string[]> {
  return readdir(folder).catch(() => [])
}

function versionOf(content: unknown): number {
  return Number((content as { version?: unknown } | null | undefined)?.version)
}

/** A draft and a history entry hold a profile, which has a version of its own. */
function isNewer(content: unknown, version: number): boolean {
  return versionOf(content) > version || versionOf((content as { profile?: unknown } | null)?.profile) > 1
}

/** A third of the system calls of `writeFileAtomic`, which also follows links and keeps permissions. */
async function replaceQuickly(path: string, content: string): Promise<void> {
  await writeFile(`${path}.new`, content)
  await rename(`${path}.new`, path)
}

/** One of the product's own files. Trouble with it is reported, and never stops the product. */
export class JsonFile<T> {
  private readonly inTurn = pLimit(1)
  /** The write that waits for its turn. */
  private waiting: { value: T } | undefined
  /** What the file last held, which need not be checked again. */
  private last: { readonly text: string; readonly value: T } | undefined
  private lastObstacle: Obstacle | undefined

  constructor(
    readonly path: string,
    private readonly format: FileFormat<T>,
    private readonly notify: Notify,
  ) {}

  /** Why the last read could not take the file in. It is then left as it is. */
  get obstacle(): Obstacle | undefined {
    return this.lastObstacle
  }

  /** Only a file that was read and makes no sense is damaged. It is set aside, since it might be recovered. */
  async read(): Promise<T | undefined> {
    const load = (): Promise<string> => readFile(this.path, 'utf8')
    let text: string
    try {
      // One that stayed locked is not waited for a second time.
      text = await (this.obstacle ? load() : patiently(load))
    } catch (error) {
      if (isMissing(error)) this.lastObstacle = undefined
      else this.leaveAlone('unreadable', error)
      return undefined
    }
    try {
      const value = text === this.last?.text ? this.last.value : this.parse(text)
      if (value === undefined) return undefined
      this.last = { text, value }
      this.lastObstacle = undefined
      lastReported.delete(this.path)
      return value
    } catch {
      await this.setAside()
      return undefined
    }
  }

  /** Writes reach the disk whole and in order. One that still waits for its turn gives way to a newer one. */
  write(value: T): Promise<void> {
    if (this.waiting) {
      this.waiting.value = value
      return this.settled()
    }
    const next = (this.waiting = { value })
    return this.change(async () => {
      if (this.waiting === next) this.waiting = undefined
      if (this.obstacle) return
      const json = `${JSON.stringify(next.value, null, this.format.isCompact ? 0 : 2)}\n`
      const save = (): Promise<void> => this.replaceWith(json)
      await (failing.has(this.path) ? save() : patiently(save))
      this.last = { text: json, value: next.value }
    })
  }

  /** Writes, and says whether the value reached the disk. */
  async save(value: T): Promise<boolean> {
    await this.write(value)
    return !this.obstacle && !failing.has(this.path)
  }

  remove(): Promise<void> {
    this.waiting = undefined
    return this.change(async () => {
      if (!this.obstacle) await patiently(() => rm(this.path, { force: true }))
    })
  }

  /** Resolves when every write asked for so far is done. */
  settled(): Promise<void> {
    return this.inTurn(() => undefined)
  }

  reportFailure(error: unknown): void {
    if (!failing.has(this.path))
      this.notify(msg('storage.cannotWrite', { name: this.path, detail: errorText(error) }))
    failing.add(this.path)
  }

  private async replaceWith(json: string): Promise<void> {
    const replace = this.format.isExpendable ? replaceQuickly : writeFileAtomic
    try {
      await replace(this.path, json)
    } catch (error) {
      if (!isMissing(error)) throw error
      await mkdir(dirname(this.path), { recursive: true })
      await replace(this.path, json)
    }
  }

  private parse(text: string): T | undefined {
    const { schema, migrations = [] } = this.format
    // Notepad adds a byte-order mark.
    const content: unknown = JSON.parse(text.replace(/^\ufeff/, ''))
    if (isNewer(content, migrations.length + 1)) return void this.leaveAlone('newer')
    const due = migrations.slice(versionOf(content) - 1)
    return schema.parse(due.reduce((older, migrate) => migrate(older), content))
  }

  private leaveAlone(obstacle: Obstacle, error?: unknown): void {
    const detail = codeOf(error) ?? errorText(error)
    const isNews = lastReported.get(this.path) !== obstacle
    if (isNews) this.notify(msg(`storage.${obstacle}`, { name: this.path, detail }))
    lastReported.set(this.path, obstacle)
    this.lastObstacle = obstacle
  }

  private change(operation: () => Promise<void>): Promise<void> {
    return this.inTurn(async () => {
      try {
        await operation()
        failing.delete(this.path)
      } catch (error) {
        this.reportFailure(error)
      }
    })
  }

  private async setAside(): Promise<void> {
    const aside = `${this.path}.damaged-${Date.now()}`
    try {
      await patiently(() => rename(this.path, aside))
      this.notify(msg('storage.setAside', { name: this.path, aside }))
    } catch (error) {
      // Another program may have set it aside first.
      if (!isMissing(error)) return this.leaveAlone('unreadable', error)
    }
    this.lastObstacle = undefined
  }
}
