import type { Dialect } from '../models/dialect'
import type { JobOf } from '../planner/job'
import type { PlanContext } from '../planner/plan'
import { planJob } from '../planner/plan-job'
import { rehearse } from '../planner/preview'
import { charsetAnswers } from '../planner/tools/charset-check'
import type { Fit, PictureTest } from './search'

/**
 * The planner's check of the stored set, as `asked` has it. Another model that fits gets the set in which it would
 * look the same, if it has one. `known` is from the display's record.
 */
export function charsetPicture(asked: Dialect, fits: readonly Fit[], known: PlanContext): PictureTest {
  const job: JobOf<'charset-check'> = {
    kind: 'charset-check',
    target: { model: asked.model.id, commandSet: asked.set.id },
  }
  const others = fits.map(({ dialect }) => ({ dialect, answers: charsetAnswers(dialect.model, known) }))
  const looks = charsetAnswers(asked.model, known).map(({ charset, text }) => ({
    frame: rehearse(job, { ...known, charset: { value: charset, source: 'declared' } }).frame(),
    fits: others.map(({ dialect, answers }) => ({
      dialect,
      charset: answers.find((answer) => answer.text === text)?.charset,
    })),
  }))
  return { topic: 'charset', chunks: looks.length > 1 ? planJob(job).steps : [], looks }
}
