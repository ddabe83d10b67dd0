import * as z from 'zod'
import { connectionSchema, portSchema } from '../../devices/schemas'
import type { LettersFinding } from '../../find/letters/answer'
import type { LettersRound } from '../../find/letters/round'
import type { Finding, SearchEvent } from '../../find/search'
import { targetSchema } from '../../planner/job-schema'
import { takes } from '../call'
import { taskSchema } from './devices'

export const findCalls = {
  /** Lasts until the last question is answered. Gives nothing if it is cancelled before a code was read. */
  'find.run': takes(
    z.strictObject({ task: taskSchema, ports: z.array(portSchema).min(1), model: z.string().optional() }),
  ).returns<Finding | undefined>(),
  /** Lasts until a code is read. Gives nothing if it is cancelled before that. */
  'find.letters': takes(
    z.strictObject({
      task: taskSchema,
      connection: connectionSchema,
      target: targetSchema,
      word: z.string().max(100),
    }),
  ).returns<LettersFinding | undefined>(),
  /** A code, or a picture's number, with 0 for none of them. */
  'find.answer': takes(z.strictObject({ task: taskSchema, text: z.string().max(100) })).returns(),
}

export interface FindEvents {
  'find.event': SearchEvent & { readonly task: string }
  /** After a warning, nothing is sent until any answer comes. */
  'find.lettersStarting': Pick<LettersRound, 'notes' | 'warning'> & { readonly task: string }
}
