import * as z from 'zod'
import { draftSchema, type Draft } from '../../shared/ipc/calls/session'
import { MODELS, commandSetIds } from '../../shared/models/registry'
import { JsonFile, type Notify } from '../storage/json-file'

const storedDraftSchema = draftSchema.extend({ version: z.literal(1) }).refine(({ profile }) => {
  const model = MODELS.find(({ id }) => id === profile.model)
  return model && (profile.commandSet === undefined || commandSetIds(model).includes(profile.commandSet))
})

/** The open profile's copy on disk. */
export class Drafts {
  private constructor(
    private readonly file: JsonFile<z.infer<typeof storedDraftSchema>>,
    public current: Draft | undefined,
  ) {}

  static async load(path: string, notify: Notify): Promise<Drafts> {
    const file = new JsonFile(path, { schema: storedDraftSchema }, notify)
    return new Drafts(file, await file.read())
  }

  save(draft: Draft): Promise<void> {
    this.current = draft
    return this.file.write({ ...draft, version: 1 })
  }

  discard(): Promise<void> {
    this.current = undefined
    return this.file.remove()
  }

  settled(): Promise<void> {
    return this.file.settled()
  }
}
