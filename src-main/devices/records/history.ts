import { randomUUID } from 'node:crypto'
import { readdir } from 'node:fs/promises'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { historyEntrySchema, type HistoryEntry } from '../../../shared/devices/schemas'
import { JsonFile, type Notify } from '../../storage/json-file'

/** One display's progress is saved step by step, and that of fifty costs little more. */
const BETWEEN_IDLE_SAVES_MS = 40

type EntryStart = Pick<HistoryEntry, 'port' | 'kind' | 'model' | 'profile' | 'values' | 'steps' | 'line'>
export type EntryUpdate = Partial<Pick<HistoryEntry, 'status' | 'stepsDone' | 'done' | 'possibleLines'>>

/** A write's entry while the write goes on. */
export interface OpenEntry {
  /** Resolves once the update is in the file. */
  save(update: EntryUpdate): Promise<void>
  /** These take turns across all displays, so that they never hold up one that a display waits for. */
  saveWhenIdle(update: EntryUpdate): void
}

/** Whose entries to list. */
export interface Shelf {
  readonly displayId: string
  readonly accepts?: (entry: HistoryEntry) => boolean
}

async function namesIn(folder: string): Promise<string[]> {
  return readdir(folder).catch(() => [])
}

/** A folder for each display and a file for each write, so that two programs never overwrite each other's. */
export class History {
  private background: Promise<void> = Promise.resolve()

  constructor(
    private readonly directory: string,
    private readonly notify: Notify,
  ) {}

  displayIds(): Promise<string[]> {
    return namesIn(this.directory)
  }

  /** Newest first. */
  async entries(shelves: readonly Shelf[], most = Infinity): Promise<HistoryEntry[]> {
    const listings = shelves.map(async (shelf) => {
      const names = await namesIn(join(this.directory, shelf.displayId))
      return names.filter((name) => name.endsWith('.json')).map((name) => ({ ...shelf, name }))
    })
    const files = (await Promise.all(listings)).flat().sort((a, b) => (a.name < b.name ? 1 : -1))
    const entries: HistoryEntry[] = []
    for (const { displayId, name, accepts = () => true } of files) {
      const entry = await this.fileOf(displayId, name).read()
      if (entry && accepts(entry)) entries.push(entry)
      if (entries.length >= most) break
    }
    return entries
  }

  begin(displayId: string, start: EntryStart): OpenEntry {
    const at = new Date().toISOString()
    const id = `${at.replace(/\D/g, '')}-${randomUUID().slice(0, 8)}`
    const file = this.fileOf(displayId, `${id}.json`)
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
    const write = (): Promise<void> => (saved === entry ? file.settled() : file.write((saved = entry)))
    return {
      save(update) {
        entry = { ...entry, ...update }
        return write()
      },
      saveWhenIdle: (update) => {
        entry = { ...entry, ...update }
        this.background = this.background.then(async () => {
          if (saved === entry) return
          await write()
          await sleep(BETWEEN_IDLE_SAVES_MS, undefined, { ref: false })
        })
      },
    }
  }

  private fileOf(displayId: string, name: string): JsonFile<HistoryEntry> {
    return new JsonFile(
      join(this.directory, displayId, name),
      { schema: historyEntrySchema, isExpendable: true },
      this.notify,
    )
  }
}
