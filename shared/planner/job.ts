import type * as z from 'zod'
import type { Target } from '../models/dialect'
import type { jobSchema } from './job-schema'

/** Something to do to a display. The window and the command line both ask in these terms, never in bytes of their own. */
export type Job = z.infer<typeof jobSchema>
export type JobOf<Kind extends Job['kind']> = Extract<Job, { kind: Kind }>

/** `store` writes EEPROM; `show` and `play` never do. */
export type Intent = 'store' | 'show' | 'play'

export function targetOf(job: Job): Target {
  return 'profile' in job ? job.profile : job.target
}
