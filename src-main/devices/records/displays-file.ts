import * as z from 'zod'
import { withLines } from '../../../shared/devices/facts'
import { isVirtual } from '../../../shared/devices/port'
import {
  displayFactsSchema,
  lineSchema,
  portSchema,
  type DisplayFacts,
  type HistoryEntry,
} from '../../../shared/devices/schemas'
import { distinctLines, sameLine } from '../../../shared/display/line-settings'
import { omit } from '../../../shared/support/collections'
import { JsonFile, type Notify } from '../../storage/json-file'
import { placesIn } from '../../storage/places'
import { SharedFile } from '../../storage/shared-file'
import type { History } from './history'
import { idFor, type Display } from './roster'

const displaysSchema = z.object({
  version: z.literal(1),
  /** They were locked when the first records were made, and are taken in once they can be read. */
  lacksOldSettings: z.boolean().optional(),
  displays: z
    .array(
      z.object({
        id: z.string().regex(/^\w*-[\w-]+$/),
        places: z.array(z.object({ port: portSchema, serialNumber: z.string().nullish() })).readonly(),
        facts: displayFactsSchema,
      }),
    )
    .readonly(),
})
export type Displays = z.infer<typeof displaysSchema>

/** Before there were records, the window kept facts by port among its settings. */
const portFactsSchema = displayFactsSchema.extend({
  line: lineSchema,
  /** The history entry whose uncertain line change the user had settled. */
  settledEntry: z.string().optional(),
})
type PortFacts = z.infer<typeof portFactsSchema>
/** Takes any content: setting damaged settings aside is for their owner. */
const oldSettingsSchema = z
  .object({ devices: z.record(z.string(), portFactsSchema.optional().catch(undefined)) })
  .catch({ devices: {} })
type OldSettings = z.infer<typeof oldSettingsSchema>

/** The command line left only history, and doubt was worked out from that. */
function mergedFacts(
  known: PortFacts | undefined,
  entries: readonly HistoryEntry[],
): DisplayFacts | undefined {
  const facts = known ? omit(known, 'settledEntry') : entries[0] && { model: entries[0].model }
  // An attempt that sent nothing says nothing of the display.
  const last = entries.find(
    ({ id, stepsDone, possibleLines }) =>
      stepsDone > 0 || possibleLines.length > 1 || id === known?.settledEntry,
  )
  if (!facts || !last || last.id === known?.settledEntry) return facts
  // The window did not follow what the command line changed.
  const asked = last.status === 'sent' && last.model === facts.model && last.profile?.settings?.charset
  const stored = asked ? { ...facts, charset: asked } : facts
  // A program that died could not note the new setting, even where the change itself was done.
  const lines = distinctLines([...(last.status === 'interrupted' ? [last.line] : []), ...last.possibleLines])
  const isBehind = !known || lines.length > 1 || sameLine(known.line, last.line)
  return isBehind ? withLines(stored, lines) : stored
}

/** Enough to look past failed attempts, without reading years of history. */
const ENTRIES_CONSULTED = 50

async function gatherRecords(byPort: OldSettings['devices'], history: History): Promise<Display[]> {
  const known = new Map(Object.entries(byPort).map(([port, facts]) => [idFor({ port }), { port, facts }]))
  const displays: Display[] = []
  for (const id of new Set([...known.keys(), ...(await history.displayIds())])) {
    const entries = await history.entries([{ displayId: id }], ENTRIES_CONSULTED)
    const port = known.get(id)?.port ?? entries[0]?.port
    const facts = mergedFacts(known.get(id)?.facts, entries)
    if (port && facts && !isVirtual(port)) displays.push({ id, places: [{ port }], facts })
  }
  return displays
}

/** What was recorded meanwhile goes first. */
function joined(recent: readonly Display[], old: readonly Display[]): Display[] {
  const filledIn = recent.map((display) => {
    const facts = old.find(({ id }) => id === display.id)?.facts
    return facts?.model === display.facts.model
      ? { ...display, facts: { ...facts, ...display.facts } }
      : display
  })
  return [...filledIn, ...old.filter(({ id }) => !recent.some((display) => display.id === id))]
}

/** The first records are made from the settings and the history, which are left as they are. */
export function displaysFile(dataDirectory: string, history: History, notify: Notify): SharedFile<Displays> {
  const places = placesIn(dataDirectory)
  const settings = new JsonFile(places.settings, { schema: oldSettingsSchema }, notify)

  async function complete(stored: Displays | undefined): Promise<Displays> {
    if (stored && !stored.lacksOldSettings) return stored
    const byPort = (await settings.read())?.devices ?? {}
    const lacksOldSettings = settings.obstacle === 'unreadable' || undefined
    if (stored && lacksOldSettings) return stored
    const displays = joined(stored?.displays ?? [], await gatherRecords(byPort, history))
    return { version: 1, lacksOldSettings, displays }
  }

  return new SharedFile(places.displays, { schema: displaysSchema }, complete, notify)
}
