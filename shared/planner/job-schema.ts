import * as z from 'zod'
import { ERASE_SCOPES } from '../commands/actions'
import { profileSchema, quirksSchema } from '../profile/schema'

export const bytesSchema = z.custom<Uint8Array>((value) => value instanceof Uint8Array, 'expected bytes')
export const valuesSchema = z.record(z.string(), z.string())
export const targetSchema = z.strictObject({
  model: z.string(),
  commandSet: z.string().optional(),
  quirks: quirksSchema.optional(),
})

const withProfile = { profile: profileSchema, values: valuesSchema.optional() }
const withTarget = { target: targetSchema }

export const jobSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('store'), ...withProfile }),
  z.strictObject({ kind: z.literal('show'), ...withProfile }),
  z.strictObject({ kind: z.literal('startup'), ...withProfile }),
  z.strictObject({ kind: z.literal('play'), ...withProfile }),
  z.strictObject({ kind: z.literal('stop'), ...withTarget }),
  z.strictObject({ kind: z.literal('demo'), ...withTarget }),
  z.strictObject({ kind: z.literal('erase'), ...withTarget, lines: z.enum(ERASE_SCOPES) }),
  z.strictObject({ kind: z.literal('charset-check'), ...withTarget }),
  z.strictObject({ kind: z.literal('orientation'), ...withTarget }),
  z.strictObject({ kind: z.literal('line-check'), ...withTarget }),
  z.strictObject({
    kind: z.literal('raw'),
    ...withTarget,
    chunks: z.array(z.strictObject({ bytes: bytesSchema, waitMs: z.number().min(0).max(3_600_000) })),
  }),
])
