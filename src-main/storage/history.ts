import { createHash, randomUUID } from 'node:crypto'
import { readdir } from 'node:fs/promises'
import { join } from 'node:path'
import { historyEntrySchema, type HistoryEntry } from '../../shared/devices/schemas'
import { windowsPortName } from '../support/port-name'
import { JsonFile, type Notify } from './json-file'

export type EntryUpdate = Partial<Pick<HistoryEntry, 'status' | 'stepsDone' | 'done' | 'possibleLines'>>
export type Urgency = 'now' | 'whenIdle'
/** Resolves once an update for `now` is on disk. */
export type RecordUpdate = (update: EntryUpdate, when?: Urgency) => Promise<void>
type EntryStart = Pick<HistoryEntry, 'port' | 'kind' | 'model' | 'profile' | 'values' | 'steps' | 'line'>

/** What was written to each display. A file for each write, so that two programs never overwrite each other's. */
export class History {
  private background: Promise<void> = Promise.resolve()

  constructor(
    private readonly directory: string,
    private readonly notify: Notify,
  ) {}

  /** Newest first. */
  async of(port: string, most = Infinity): Promise<HistoryEntry[]> {
    const folder = this.folderOf(port)
    const names = (await readdir(folder).catch(() => [])).filter((name) => name.endsWith('.json'))
    const entries: HistoryEntry[] = []
    for (const name of names.sort().reverse()) {
      const entry = await this.fileAt(join(folder, name)).read()
      if (entry) entries.push(entry)
      if (entries.length >= most) break
    }
    return entries
  }

  /** Gives the function that records the write's progress. */
  begin(start: EntryStart): RecordUpdate {
    const at = new Date().toISOString()
    const id = `${at.replace(/\D/g, '')}-${randomUUID().slice(0, 8)}`
    const file = this.fileAt(join(this.folderOf(start.port), `${id}.json`))
    let entry: HistoryEntry = {
      version: 1,
      id,
      at,
      ...start,
      status: 'interrupted',
      stepsDone: 0,
      done: [],
      possibleLines: [start.line],
    }
    let saved: HistoryEntry | undefined
    const save = (): Promise<void> => (saved === entry ? file.settled() : file.write((saved = entry)))
    return async (update, when = 'now') => {
      entry = { ...entry, ...update }
      // These take turns across all displays, so that they never hold up one that a display waits for.
      if (when === 'whenIdle') this.background = this.background.then(save)
      else await save()
    }
  }

  private fileAt(path: string): JsonFile<HistoryEntry> {
    return new JsonFile(path, historyEntrySchema, this.notify)
  }

  /** Links are not followed: one under /dev/serial/by-id outlasts the name that it points to. */
  private folderOf(spelt: string): string {
    const port = windowsPortName(spelt) ?? spelt
    const digest = createHash('sha256').update(port).digest('hex').slice(0, 8)
    return join(this.directory, `${port.replace(/\W+/g, '_').slice(-40)}-${digest}`)
  }
}
