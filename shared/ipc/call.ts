import * as z from 'zod'
import { bytesSchema } from '../planner/job-schema'

/** A call's input is checked against its schema before any handler sees it. */
export interface Call<Input extends z.ZodType, Result> {
  readonly input: Input
  /** Never set: it carries the type. */
  readonly result?: () => Result
}

export function takes<Input extends z.ZodType>(
  input: Input,
): { returns<Result = undefined>(): Call<Input, Result> } {
  return { returns: () => ({ input }) }
}

export const nothing = z.undefined()

/** A file that the user picked in the window. The renderer never names a path. */
export const pickedFileSchema = z.strictObject({ name: z.string().max(1024), bytes: bytesSchema })
export type PickedFile = z.infer<typeof pickedFileSchema>
