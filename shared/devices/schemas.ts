import * as z from 'zod'
import { PARITIES } from '../display/line-settings'
import { valuesSchema } from '../planner/job-schema'
import { glyphSchema, profileSchema } from '../profile/schema'
import { CHARSETS } from '../display/text/charsets'
import { RUN_STATUSES } from './run'

export const portSchema = z.string().min(1).max(1024)
export const lineSchema = z.strictObject({ baud: z.int().positive(), parity: z.enum(PARITIES) })
export const connectionSchema = z.strictObject({
  port: portSchema,
  line: lineSchema,
  honourDsr: z.boolean().optional(),
})

/** What is remembered of one display. */
export const displayFactsSchema = z.object({
  model: z.string(),
  commandSet: z.string().optional(),
  line: lineSchema.optional(),
  /** Two or more, from a line change that may or may not have arrived, until someone settles it. */
  possibleLines: z.array(lineSchema).optional(),
  honourDsr: z.boolean().optional(),
  /** The model that the user confirmed before the first stored write. */
  confirmedModel: z.string().optional(),
  charset: z.enum(CHARSETS).optional(),
  glyphs: z.array(glyphSchema).optional(),
})
export type DisplayFacts = z.infer<typeof displayFactsSchema>

/** What someone has found out about a display. A set of null is unknown, and what is left out stays. */
export const factsNoteSchema = displayFactsSchema
  .omit({ possibleLines: true })
  .extend({ charset: z.enum(CHARSETS).nullish() })
export type FactsNote = z.infer<typeof factsNoteSchema>

export const historyEntrySchema = z.object({
  version: z.literal(1),
  id: z.string(),
  port: portSchema,
  at: z.string(),
  kind: z.string(),
  model: z.string(),
  profile: profileSchema.optional(),
  values: valuesSchema.optional(),
  /** `interrupted` stays where the program died before the end. */
  status: z.enum([...RUN_STATUSES, 'interrupted']),
  stepsDone: z.int(),
  steps: z.int(),
  /** The labels of the steps done, in English. */
  done: z.array(z.string()),
  /** The settings that the write began with. */
  line: lineSchema,
  /** Where the display may be listening afterwards. */
  possibleLines: z.array(lineSchema),
})
export type HistoryEntry = z.infer<typeof historyEntrySchema>
