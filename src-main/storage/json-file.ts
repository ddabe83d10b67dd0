import { mkdir, readFile, rename, rm } from 'node:fs/promises'
import { dirname } from 'node:path'
import writeFileAtomic from 'write-file-atomic'
import type * as z from 'zod'
import { msg, type Message } from '../../shared/support/messages/message'
import { errorText } from '../../shared/support/errors'

export type Notify = (notice: Message) => void

/** One of the product's own files. Trouble with it is reported, and never stops the product. */
export class JsonFile<T> {
  private writing: Promise<void> = Promise.resolve()
  private failing = false
  /** The write that waits for its turn. */
  private waiting: { value: T } | undefined

  constructor(
    private readonly path: string,
    private readonly schema: z.ZodType<T>,
    private readonly notify: Notify,
  ) {}

  /** A damaged file is set aside, so that the next write does not destroy what might be recovered. */
  async read(): Promise<T | undefined> {
    try {
      return this.schema.parse(JSON.parse(await readFile(this.path, 'utf8')))
    } catch (error) {
      if (!['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '')) await this.setAside()
      return undefined
    }
  }

  /** Writes reach the disk whole and in order. One that still waits for its turn gives way to a newer one. */
  write(value: T): Promise<void> {
    if (this.waiting) {
      this.waiting.value = value
      return this.writing
    }
    const next = (this.waiting = { value })
    return this.change(async () => {
      if (this.waiting === next) this.waiting = undefined
      const json = `${JSON.stringify(next.value, null, 2)}\n`
      await mkdir(dirname(this.path), { recursive: true })
      await writeFileAtomic(this.path, json)
    })
  }

  remove(): Promise<void> {
    this.waiting = undefined
    return this.change(() => rm(this.path, { force: true }))
  }

  /** Resolves when every write asked for so far is done. */
  settled(): Promise<void> {
    return this.writing
  }

  private change(operation: () => Promise<void>): Promise<void> {
    this.writing = this.writing.then(operation).then(
      () => void (this.failing = false),
      (error: unknown) => {
        if (!this.failing)
          this.notify(msg('storage.cannotWrite', { name: this.path, detail: errorText(error) }))
        this.failing = true
      },
    )
    return this.writing
  }

  private setAside(): Promise<void> {
    const aside = `${this.path}.damaged-${Date.now()}`
    return this.change(async () => {
      await rename(this.path, aside)
      this.notify(msg('storage.setAside', { name: this.path, aside }))
    })
  }
}
