import { basename, join } from 'node:path'
import * as z from 'zod'
import { isVirtual } from '../../../shared/devices/port'
import {
  recordedDisplaySchema,
  type DisplayFacts,
  type RecordedDisplay,
} from '../../../shared/devices/schemas'
import { JsonFile, namesIn, type Notify } from '../../storage/json-file'
import { placesIn } from '../../storage/places'
import { deviceKey } from '../device-key'
import type { History } from './history'
import { idFor, placesOf, portName } from './identity'
import { ENTRIES_CONSULTED, factsFromHistory, oldSettingsSchema } from './rebuild'

const listSchema = z.object({
  version: z.literal(2),
  /** They were locked when the first records were made, and are taken in once they can be read. */
  lacksOldSettings: z.boolean().optional(),
  /** The one last seen on a port comes before the others that were there. */
  displays: z.array(recordedDisplaySchema).readonly(),
})
export type DisplayList = Omit<z.infer<typeof listSchema>, 'version'>

const recordSchema = z.object({
  version: z.literal(1),
  ...recordedDisplaySchema.required({ facts: true }).shape,
})

/** Version 1 has each display's facts in the list, from where the next save moves them. A port's other name came second. */
function fromVersion1(content: unknown): unknown {
  const list = content as DisplayList
  const aliasesOf = ({ places: [present, ...others] }: RecordedDisplay): string[] =>
    others.flatMap(({ port }) => (present && isAlias(port, present.port) ? [port] : []))
  return { ...list, version: 2, displays: list.displays.map((one) => ({ ...one, aliases: aliasesOf(one) })) }
}

/** A link may have been pointed elsewhere since, so any link counts. */
function isAlias(port: string, present: string): boolean {
  return deviceKey(port) !== portName(port) || deviceKey(present) === portName(port)
}

/** `displays.json` lists where each display is, and `displays/ID.json` has its facts, so a write reads only its own. */
export class RecordFiles {
  readonly folder: string
  readonly list: JsonFile<z.infer<typeof listSchema>>
  private readonly oldSettings: JsonFile<z.infer<typeof oldSettingsSchema>>

  constructor(
    readonly dataDirectory: string,
    private readonly history: History,
    private readonly notify: Notify,
  ) {
    const places = placesIn(dataDirectory)
    this.folder = places.records
    this.list = new JsonFile(
      places.displays,
      { schema: listSchema, migrations: [fromVersion1], isCompact: true },
      notify,
    )
    this.oldSettings = new JsonFile(places.settings, { schema: oldSettingsSchema }, notify)
  }

  async readList(): Promise<DisplayList> {
    const stored = await this.list.read()
    return stored?.displays[0] && !stored.lacksOldSettings ? stored : this.rebuildList(stored?.displays ?? [])
  }

  async readFacts({ id, facts }: RecordedDisplay): Promise<DisplayFacts> {
    const own = facts ?? (await this.fileOf(id).read())?.facts
    return own ?? factsFromHistory(await this.history.entries([id], ENTRIES_CONSULTED))
  }

  async writeRecord({ facts = {}, ...display }: RecordedDisplay): Promise<boolean> {
    const file = this.fileOf(display.id)
    // Reading first leaves a file alone that is locked or from a newer version.
    await file.read()
    return file.save({ version: 1, ...display, facts })
  }

  /** Adds every display that the records' own files, the settings of release 1.0 or the history know of. */
  private async rebuildList(listed: readonly RecordedDisplay[]): Promise<DisplayList> {
    const byPort = Object.entries((await this.oldSettings.read())?.devices ?? {})
    const old = new Map(byPort.map(([port, facts]) => [idFor({ port }), { port, facts }]))
    const filed = (await namesIn(this.folder)).filter((name) => name.endsWith('.json'))
    const ids = [...listed.map(({ id }) => id), ...filed.map((name) => basename(name, '.json'))]
    const found: { display: RecordedDisplay; writtenAt: number }[] = []
    for (const id of new Set([...ids, ...old.keys(), ...(await this.history.displayIds())])) {
      const inList = listed.find((display) => display.id === id)
      const own = inList?.facts ? inList : await this.fileOf(id).read()
      const entries = await this.history.entries([id], own && !old.has(id) ? 1 : ENTRIES_CONSULTED)
      const places = own?.places ?? placesOf([old.get(id) ?? [], entries].flat())
      if (!places[0] || isVirtual(places[0].port)) continue
      const earlier = own && !old.get(id)?.facts ? {} : factsFromHistory(entries, old.get(id)?.facts)
      const facts = { ...(!own || earlier.model === own.facts?.model ? earlier : {}), ...own?.facts }
      // Without the list, it is not known which display was on a port last.
      if (own && !inList) facts.unsure = 'rebuilt'
      const display = { id, places, aliases: own?.aliases, facts }
      found.push({ display, writtenAt: inList ? Number.MAX_VALUE : Date.parse(entries[0]?.at ?? '') || 0 })
    }
    const displays = found.sort((a, b) => b.writtenAt - a.writtenAt).map(({ display }) => display)
    return { lacksOldSettings: this.oldSettings.obstacle === 'unreadable' || undefined, displays }
  }

  private fileOf(id: string): JsonFile<z.infer<typeof recordSchema>> {
    return new JsonFile(
      join(this.folder, `${id}.json`),
      { schema: recordSchema, isExpendable: true, isCompact: true },
      this.notify,
    )
  }
}
