import * as z from 'zod'
import { PARITIES } from '../display/line-settings'
import { areUnitPages } from '../models/unit-pages'
import { valuesSchema } from '../planner/job-schema'
import { glyphSchema, pagesSchema, profileSchema } from '../profile/schema'
import { CHARSETS } from '../display/text/charsets'
import { RUN_STATUSES } from './run'

export const portSchema = z.string().min(1).max(1024)
export const lineSchema = z.strictObject({ baud: z.int().positive(), parity: z.enum(PARITIES) })
export const connectionSchema = z.strictObject({
  port: portSchema,
  line: lineSchema,
  honourDsr: z.boolean().optional(),
})

const modelFacts = z.object({
  model: z.string(),
  commandSet: z.string().optional(),
  charset: z.enum(CHARSETS).optional(),
})

/** What is remembered of one display. A fact that is left out is not known. */
export const displayFactsSchema = modelFacts.partial().extend({
  line: lineSchema.optional(),
  /** Two or more, from a change that may or may not have arrived, until someone settles it. */
  possibleLines: z.array(lineSchema).optional(),
  /** Why the connection settings may be wrong, until someone settles them. */
  unsure: z.enum(['rebuilt', 'notSaved', 'linkChanged', 'startedElsewhere']).optional(),
  honourDsr: z.boolean().optional(),
  /** The model that the user confirmed before the first stored write. */
  confirmedModel: z.string().optional(),
  /** Where Find could not tell the model: each one that fits, with what was found if the display is that one. */
  fittingModels: z.array(modelFacts).optional(),
  /** What the page command selects on this unit. */
  foundPages: z.object({ commandSet: z.string(), pages: pagesSchema.refine(areUnitPages) }).optional(),
  glyphs: z.array(glyphSchema).optional(),
  /** The welcome message and the layers. */
  storedLines: z
    .array(
      z.object({ layer: z.int().optional(), row: z.literal([1, 2]), codes: z.array(z.int()).readonly() }),
    )
    .readonly()
    .optional(),
})
export type DisplayFacts = z.infer<typeof displayFactsSchema>

/** What someone has found out about a display. What is left out stays, and a character set of null is not known. */
export const factsNoteSchema = displayFactsSchema
  .omit({ possibleLines: true, unsure: true })
  .extend({ charset: z.enum(CHARSETS).nullish() })
export type FactsNote = z.infer<typeof factsNoteSchema>

const placeSchema = z.object({
  port: portSchema,
  /** Null where the system lists the port without one, and absent where it does not list the port. */
  serialNumber: z.string().nullish(),
})
export type Place = z.infer<typeof placeSchema>

export const recordedDisplaySchema = z.object({
  /** Names its record's file and its folder in the history. */
  id: z.string().regex(/^\w*-[\w-]+$/),
  /** Where it has been seen, the present place first. */
  places: z.array(placeSchema).readonly(),
  /** Other names of the present port, such as a link to it. */
  aliases: z.array(portSchema).readonly().optional(),
  facts: displayFactsSchema.optional(),
})
export type RecordedDisplay = z.infer<typeof recordedDisplaySchema>

export const historyEntrySchema = z.object({
  version: z.literal(1),
  id: z.string(),
  ...placeSchema.shape,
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
