import { watch } from 'node:fs'
import { mkdir, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { isDeepStrictEqual } from 'node:util'
import pLimit from 'p-limit'
import { linesOf } from '../../../shared/devices/facts'
import type { DisplayFacts, RecordedDisplay } from '../../../shared/devices/schemas'
import { groupsOf, omit } from '../../../shared/support/collections'
import { namesIn } from '../../storage/json-file'
import { lockFile } from '../../storage/lock'
import { withDisplay, type Identity } from './identity'
import type { DisplayList, RecordFiles } from './record-files'

const LOCK_WAIT_MS = 10_000
const FILES_AT_ONCE = 16
/** Starts the name of an empty file that marks a record as out of date. A full disk still has room for that. */
const UNSAVED = 'unsaved-'

/** May be applied more than once, and to another program's newer facts. */
export type FactsChange = (facts: DisplayFacts) => DisplayFacts

interface Change {
  readonly identity: Identity
  readonly apply: FactsChange
}

/** The records as of one moment. Facts are read only for the displays that are asked about. */
export interface Snapshot {
  readonly displays: readonly RecordedDisplay[]
  factsOf(id: string): Promise<DisplayFacts | undefined>
}

/** Leaves out what is unknown, as the file does. */
function applied(changes: readonly Change[], facts: DisplayFacts = {}): DisplayFacts {
  return JSON.parse(JSON.stringify(changes.reduce((older, { apply }) => apply(older), facts))) as DisplayFacts
}

/** Several programs share the records, so each change is made under a lock, to what is on disk then. */
export class RecordStore {
  /** These count in this program for as long as they cannot be saved. */
  private unsaved: readonly Change[] = []
  /** The ids that this program has marked as out of date. It still has their changes. */
  private readonly marked = new Set<string>()
  private readonly inTurn = pLimit(1)
  private nextSave: Promise<void> | undefined
  private isLockedOut = false

  constructor(private readonly files: RecordFiles) {}

  async read(): Promise<Snapshot> {
    const { unsaved } = this
    const stored = await this.readStored()
    return {
      displays: unsaved.reduce((list, { identity }) => withDisplay(list, identity), stored.displays),
      async factsOf(id) {
        const changes = unsaved.filter(({ identity }) => identity.id === id)
        return changes.length > 0 ? applied(changes, await stored.factsOf(id)) : stored.factsOf(id)
      },
    }
  }

  /** Says whether the change reached the disk. Changes that come together share one lock. */
  async change(identity: Identity, apply: FactsChange): Promise<boolean> {
    const change = { identity, apply }
    this.unsaved = [...this.unsaved, change]
    await (this.nextSave ??= this.inTurn(async () => {
      await nextTurn()
      this.nextSave = undefined
      const release = await this.lock()
      await this.save(release !== undefined).finally(release)
    }))
    return !this.unsaved.includes(change)
  }

  settled(): Promise<void> {
    return this.inTurn(() => undefined)
  }

  /** Tells of each change, whoever made it. Gives the function that stops this. */
  async watch(onChange: () => void): Promise<() => void> {
    try {
      await mkdir(this.files.folder, { recursive: true })
      const watcher = watch(this.files.folder, { persistent: false }, (_, name) => {
        if (name?.endsWith('.json')) onChange()
      }).on('error', () => watcher.close())
      return () => watcher.close()
    } catch {
      // Not every file system can be watched, and every write reads the record anyway.
      return () => undefined
    }
  }

  private async readStored(): Promise<Snapshot & DisplayList & { isMarked(id: string): boolean }> {
    const [list, names] = await Promise.all([this.files.readList(), namesIn(this.files.dataDirectory)])
    const byId = new Map(list.displays.map((display) => [display.id, display]))
    const isMarked = (id: string): boolean => names.includes(UNSAVED + id)
    return {
      ...list,
      isMarked,
      factsOf: async (id) => {
        const display = byId.get(id)
        const facts = display && (await this.files.readFacts(display))
        const isOutdated = isMarked(id) && !this.marked.has(id)
        return isOutdated ? { ...facts, unsure: 'notSaved' } : facts
      },
    }
  }

  private async save(isLocked: boolean): Promise<void> {
    const { files, unsaved } = this
    const stored = await this.readStored()
    const mayWrite = isLocked && !files.list.obstacle
    const displays = unsaved.reduce((list, { identity }) => withDisplay(list, identity), stored.displays)
    const written = new Set<string>()
    const outcomes = await Promise.all(
      groupsOf(unsaved, ({ identity }) => identity.id).map(async (changes) => {
        const { id } = changes[0].identity
        const before = await stored.factsOf(id)
        const facts = applied(changes, before)
        const display = displays.find((one) => one.id === id)
        if (mayWrite && display && (await files.writeRecord({ ...display, facts }))) written.add(id)
        return { id, changesLine: !isDeepStrictEqual(linesOf(before), linesOf(facts)) }
      }),
    )
    // Migrated and rebuilt facts are still in the list, and now get files of their own.
    let canWrite = mayWrite
    const unfiled = displays.filter(({ id, facts }) => facts && !written.has(id))
    await pLimit(FILES_AT_ONCE).map(unfiled, async (display) => {
      if (canWrite && (await files.writeRecord(display))) written.add(display.id)
      else canWrite = false
    })
    const isListKept = displays === stored.displays && !displays.some(({ facts }) => facts)
    const slimmed = displays.map((display) => (written.has(display.id) ? omit(display, 'facts') : display))
    const { lacksOldSettings } = stored
    const isListSaved =
      isListKept || (mayWrite && (await files.list.save({ version: 2, lacksOldSettings, displays: slimmed })))

    const isSaved = (id: string): boolean => isListSaved && written.has(id)
    this.unsaved = this.unsaved.filter((change) => !unsaved.includes(change) || !isSaved(change.identity.id))
    const marks = outcomes.map(async ({ id, changesLine }) =>
      isSaved(id) ? stored.isMarked(id) && this.unmark(id) : changesLine && this.mark(id),
    )
    await Promise.allSettled(marks)
  }

  private async mark(id: string): Promise<void> {
    await writeFile(join(this.files.dataDirectory, UNSAVED + id), '', { flag: 'wx' })
    this.marked.add(id)
  }

  private async unmark(id: string): Promise<void> {
    await rm(join(this.files.dataDirectory, UNSAVED + id), { force: true })
    this.marked.delete(id)
  }

  private async lock(): Promise<(() => Promise<void>) | undefined> {
    const { list } = this.files
    // A lock that stayed taken is not waited for a second time.
    const waitMs = this.isLockedOut ? 0 : LOCK_WAIT_MS
    const release = await lockFile(list.path, waitMs).catch(
      (error: unknown) => void list.reportFailure(error),
    )
    this.isLockedOut = !release
    return release
  }
}
