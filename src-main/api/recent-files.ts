import { randomUUID } from 'node:crypto'
import { basename } from 'node:path'
import { msg } from '../../shared/support/messages/message'
import type { FileRef } from '../../shared/ipc/calls/session'
import { Refusal } from '../../shared/support/errors'
import type { Settings } from '../storage/settings'

const MOST_RECENT = 10

/** The profiles that the user chose, by id. The renderer can reach a file only through this list. */
export class RecentFiles {
  constructor(private readonly settings: Settings) {}

  get all(): FileRef[] {
    return this.settings.current.recent.map(({ id, path }) => ({ id, name: basename(path) }))
  }

  find(id: string | undefined): string | undefined {
    return this.settings.current.recent.find((file) => file.id === id)?.path
  }

  pathOf(id: string): string {
    const path = this.find(id)
    if (path === undefined) throw new Refusal(msg('file.forgotten'))
    return path
  }

  async add(path: string): Promise<FileRef> {
    const { recent } = this.settings.current
    const id = recent.find((file) => file.path === path)?.id ?? randomUUID()
    await this.settings.update({
      recent: [{ id, path }, ...recent.filter((file) => file.id !== id)].slice(0, MOST_RECENT),
    })
    return { id, name: basename(path) }
  }
}
