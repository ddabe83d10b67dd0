import * as z from 'zod'
import { preferencesSchema } from '../../shared/ipc/calls/session'
import { Signal } from '../../shared/support/signal'
import { JsonFile, type Notify } from './json-file'

const settingsSchema = z.object({
  version: z.literal(1),
  preferences: preferencesSchema.default({}),
  /** From before displays had records, and kept until those have been made from it. */
  devices: z.unknown().optional(),
  recent: z.array(z.object({ id: z.string(), path: z.string() })).default([]),
})

export type SettingsData = z.infer<typeof settingsSchema>

/** What the window remembers between runs. */
export class Settings {
  readonly changed = new Signal<SettingsData>()

  private constructor(
    private readonly file: JsonFile<SettingsData>,
    private data: SettingsData,
  ) {}

  static async load(path: string, notify: Notify): Promise<Settings> {
    const file = new JsonFile(path, { schema: settingsSchema }, notify)
    return new Settings(file, (await file.read()) ?? settingsSchema.parse({ version: 1 }))
  }

  get current(): Readonly<SettingsData> {
    return this.data
  }

  update(change: Partial<SettingsData>): Promise<void> {
    this.data = { ...this.data, ...change }
    this.changed.emit(this.data)
    return this.file.write(this.data)
  }

  settled(): Promise<void> {
    return this.file.settled()
  }
}
