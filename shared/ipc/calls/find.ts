import * as z from 'zod'
import { portSchema } from '../../devices/schemas'
import type { Finding, SearchEvent } from '../../find/search'
import { takes } from '../call'
import { taskSchema } from './devices'

export const findCalls = {
  /** Lasts until the last question is answered. Gives nothing if it is cancelled before a code was read. */
  'find.run': takes(
    z.strictObject({ task: taskSchema, ports: z.array(portSchema).min(1), model: z.string().optional() }),
  ).returns<Finding | undefined>(),
  /** A code, or a picture's number, with 0 for none of them. */
  'find.answer': takes(z.strictObject({ task: taskSchema, text: z.string().max(100) })).returns(),
}

export interface FindEvents {
  'find.event': SearchEvent & { readonly task: string }
}
