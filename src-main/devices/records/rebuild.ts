import * as z from 'zod'
import { withLines } from '../../../shared/devices/facts'
import {
  displayFactsSchema,
  lineSchema,
  type DisplayFacts,
  type HistoryEntry,
} from '../../../shared/devices/schemas'
import { distinctLines, sameLine } from '../../../shared/display/line-settings'
import type { Memory } from '../../../shared/planner/memory'
import { contextOf } from '../../../shared/planner/plan'
import { draftJob } from '../../../shared/planner/plan-job'
import { omit } from '../../../shared/support/collections'

/** Enough to look past failed attempts, without reading years of history. */
export const ENTRIES_CONSULTED = 50

/** Release 1.0 had no records. Its window kept facts by port among its settings. */
const portFactsSchema = displayFactsSchema.extend({
  line: lineSchema,
  /** The history entry whose uncertain change of settings the user had settled. */
  settledEntry: z.string().optional(),
})
/** Takes any content: setting damaged settings aside is for their owner. */
export const oldSettingsSchema = z
  .object({ devices: z.record(z.string(), portFactsSchema.optional().catch(undefined)) })
  .catch({ devices: {} })

/** What a display's history, newest first, says of it. `known` is from the settings of release 1.0. */
export function factsFromHistory(
  entries: readonly HistoryEntry[],
  known?: z.infer<typeof portFactsSchema>,
): DisplayFacts {
  const facts: DisplayFacts = known
    ? omit(known, 'settledEntry')
    : { model: entries[0]?.model, unsure: 'rebuilt' }
  // An attempt that sent nothing says nothing of the display.
  const last = entries.find(
    ({ id, stepsDone, possibleLines }) =>
      stepsDone > 0 || possibleLines.length > 1 || id === known?.settledEntry,
  )
  if (!last || last.id === known?.settledEntry) return facts
  // The window did not follow what the command line changed.
  const asked = last.status === 'sent' && last.model === facts.model && last.profile?.settings?.charset
  const stored = asked ? { ...facts, charset: asked } : facts
  // A program that died could not note the new setting, even where the change itself was done.
  const lines = distinctLines([...(last.status === 'interrupted' ? [last.line] : []), ...last.possibleLines])
  const isBehind = !known || lines.length > 1 || sameLine(known.line, last.line)
  return isBehind ? withLines(stored, lines) : stored
}

/** For a record that lacks the stored text: plans the writes again, from the last erase on. */
export function memoryFromHistory(entries: readonly HistoryEntry[], model: string): Memory {
  const sent = entries.filter(({ stepsDone }) => stepsDone > 0)
  const erased = sent.findIndex((entry) => entry.model !== model || entry.kind === 'erase')
  let memory: Memory = { glyphs: [], lines: [] }
  for (const { profile, values } of sent.slice(0, erased < 0 ? undefined : erased).reverse()) {
    try {
      if (profile) memory = draftJob({ kind: 'store', profile, values }, contextOf(memory)).memory.after
    } catch {
      // The entry may name a command set that this version lacks.
    }
  }
  return memory
}
