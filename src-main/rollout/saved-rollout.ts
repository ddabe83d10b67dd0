import { join } from 'node:path'
import * as z from 'zod'
import { RUN_STATUSES } from '../../shared/devices/run'
import { lineSchema, portSchema } from '../../shared/devices/schemas'
import { english } from '../../shared/support/messages/english'
import type { Message } from '../../shared/support/messages/message'
import type { PickedFile } from '../../shared/ipc/call'
import { rolloutChoicesSchema, type RolloutChoices } from '../../shared/ipc/calls/rollout'
import type { Outcome } from '../../shared/rollout/rollout'
import { JsonFile, type Notify } from '../storage/json-file'

/** Whether this version still has the message, and needs no other parameters for it. */
function isMessage(value: unknown): value is Message {
  try {
    return typeof english(value as Message) === 'string'
  } catch {
    return false
  }
}

/** Another version may have had other words, which is no reason to lose the progress. */
const reasonsSchema = z.array(z.unknown()).transform((all): readonly Message[] => all.filter(isMessage))
const outcomeSchema = z.object({
  status: z.enum([...RUN_STATUSES, 'skipped']),
  at: z.iso.datetime(),
  port: portSchema,
  line: lineSchema,
  reasons: reasonsSchema,
  hasMoved: z.boolean().optional(),
})
const sheetSchema = z.object({ version: z.literal(1), name: z.string(), base64: z.string() })
const progressSchema = z.object({
  version: z.literal(1),
  // Version 1 of the file has its own word for one cable.
  choices: rolloutChoicesSchema.extend({ mode: z.enum(['ports', 'bench']).optional() }),
  outcomes: z.record(z.string(), outcomeSchema),
})

/** The window's rollout on disk: a copy of the sheet, and apart from it the small file that changes. */
export class SavedRollout {
  sheet: PickedFile | undefined
  choices: RolloutChoices = {}
  /** By the fingerprint of what the row writes. */
  outcomes = new Map<string, Outcome>()

  private constructor(
    private readonly sheetFile: JsonFile<z.infer<typeof sheetSchema>>,
    private readonly progressFile: JsonFile<z.infer<typeof progressSchema>>,
  ) {}

  static async load(directory: string, notify: Notify): Promise<SavedRollout> {
    const saved = new SavedRollout(
      new JsonFile(join(directory, 'rollout-sheet.json'), { schema: sheetSchema }, notify),
      new JsonFile(join(directory, 'rollout.json'), { schema: progressSchema }, notify),
    )
    const [sheet, progress] = await Promise.all([saved.sheetFile.read(), saved.progressFile.read()])
    saved.sheet = sheet && { name: sheet.name, bytes: Buffer.from(sheet.base64, 'base64') }
    const { mode, ...choices } = progress?.choices ?? {}
    saved.choices = { ...choices, mode: mode === 'bench' ? 'one-cable' : mode }
    saved.outcomes = new Map(Object.entries(progress?.outcomes ?? {}))
    return saved
  }

  setSheet(sheet: PickedFile | undefined): Promise<void> {
    this.sheet = sheet
    if (!sheet) return this.sheetFile.remove()
    return this.sheetFile.write({
      version: 1,
      name: sheet.name,
      base64: Buffer.from(sheet.bytes).toString('base64'),
    })
  }

  saveProgress(): Promise<void> {
    const { mode, ...choices } = this.choices
    return this.progressFile.write({
      version: 1,
      choices: { ...choices, mode: mode === 'one-cable' ? 'bench' : mode },
      outcomes: Object.fromEntries(this.outcomes),
    })
  }

  async settled(): Promise<void> {
    await Promise.all([this.sheetFile.settled(), this.progressFile.settled()])
  }
}
