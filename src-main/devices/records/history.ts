import { randomUUID } from 'node:crypto'
import { join } from 'node:path'
import { historyEntrySchema, type HistoryEntry, type Place } from '../../../shared/devices/schemas'
import { JsonFile, namesIn, type Notify } from '../../storage/json-file'

type EntryStart = Place & Pick<HistoryEntry, 'kind' | 'model' | 'profile' | 'values' | 'steps' | 'line'>
export type EntryUpdate = Partial<Pick<HistoryEntry, 'status' | 'stepsDone' | 'done' | 'possibleLines'>>
/** Saves a write's entry as it stands now, and says whether it reached the disk. */
export type SaveEntry = (update: EntryUpdate) => Promise<boolean>

/** A folder for each display and a file for each write, so that two programs never overwrite each other's. */
export class History {
  constructor(
    private readonly directory: string,
    private readonly notify: Notify,
  ) {}

  displayIds(): Promise<string[]> {
    return namesIn(this.directory)
  }

  /** Newest first. */
  async entries(
    displayIds: readonly string[],
    most = Infinity,
    accepts: (entry: HistoryEntry, displayId: string) => boolean = () => true,
  ): Promise<HistoryEntry[]> {
    const listings = displayIds.map(async (displayId) => {
      const names = await namesIn(join(this.directory, displayId))
      return names.filter((name) => name.endsWith('.json')).map((name) => ({ displayId, name }))
    })
    const files = (await Promise.all(listings)).flat().sort((a, b) => (a.name < b.name ? 1 : -1))
    const entries: HistoryEntry[] = []
    for (const { displayId, name } of files) {
      const entry = await this.fileOf(displayId, name).read()
      if (entry && accepts(entry, displayId)) entries.push(entry)
      if (entries.length >= most) break
    }
    return entries
  }

  begin(displayId: string, start: EntryStart): SaveEntry {
    const at = new Date().toISOString()
    const id = `${at.replace(/\D/g, '')}-${randomUUID().slice(0, 8)}`
    const file = this.fileOf(displayId, `${id}.json`)
    const progress = { stepsDone: 0, done: [], possibleLines: [start.line] }
    return (update) =>
      file.save({ version: 1, id, at, ...start, status: 'interrupted', ...progress, ...update })
  }

  private fileOf(displayId: string, name: string): JsonFile<HistoryEntry> {
    return new JsonFile(
      join(this.directory, displayId, name),
      { schema: historyEntrySchema, isExpendable: true },
      this.notify,
    )
  }
}
