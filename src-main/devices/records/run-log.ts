import { isDeepStrictEqual } from 'node:util'
import { factsAfter, type Attempt, type Reach } from '../../../shared/devices/after-run'
import { succeeded, type RunResult } from '../../../shared/devices/run'
import type { DisplayFacts } from '../../../shared/devices/schemas'
import { possibleLinesLabel } from '../../../shared/display/line-settings'
import { targetOf } from '../../../shared/planner/job'
import { anyStored } from '../../../shared/planner/plan'
import { keysOf } from '../../../shared/support/collections'
import { english } from '../../../shared/support/messages/english'
import type { RunState } from '../run-plan'
import type { DisplayRecords } from './display-records'
import type { OpenEntry } from './history'
import type { Sighting } from './roster'

/** Keeps a display's record and history ahead of a run, so that they hold whenever the program dies. */
export class RunLog {
  private readonly entry: OpenEntry | undefined
  private savedFacts: DisplayFacts | undefined
  private savedLines: string | undefined
  private hasSent = false

  constructor(
    private readonly records: DisplayRecords,
    private readonly sighting: Sighting,
    private readonly attempt: Attempt,
  ) {
    const { connection, job, plan } = attempt
    const { profile, values } = job.kind === 'store' ? job : { profile: undefined, values: undefined }
    this.savedFacts = sighting.display?.facts
    if (profile || anyStored(plan.steps))
      this.entry = records.beginEntry(sighting, {
        port: connection.port,
        line: connection.line,
        kind: job.kind,
        model: targetOf(job).model,
        profile,
        values,
        steps: plan.steps.length,
      })
  }

  /** Resolves when the next step may be sent. Mere progress is not waited for. */
  async ahead({ done, possibleLines }: RunState): Promise<void> {
    this.hasSent = true
    if (!this.entry) return
    const progress = { stepsDone: done.length, done: done.map(english), possibleLines: [...possibleLines] }
    const lines = possibleLinesLabel(possibleLines)
    const isNews = lines !== this.savedLines
    this.savedLines = lines
    if (!isNews && this.attempt.plan.steps[done.length - 1]?.stored) this.entry.saveWhenIdle(progress)
    await Promise.all([
      isNews && this.entry.save(progress),
      this.saveFacts({ stepsSent: done.length + 1, possibleLines, isComplete: false }),
    ])
  }

  async finish(result: RunResult): Promise<void> {
    const { status, stepsDone, done, possibleLines } = result
    const isComplete = succeeded(result)
    const stepsSent = this.hasSent && status === 'failed' ? stepsDone + 1 : stepsDone
    await Promise.all([
      this.entry?.save({ status, stepsDone, done: done.map(english), possibleLines: [...possibleLines] }),
      this.hasSent || isComplete
        ? this.saveFacts({ stepsSent, possibleLines, isComplete })
        : this.keepPlace(),
    ])
  }

  /** The port never opened, and another program may be writing through it. The entry only needs a record to belong to. */
  private async keepPlace(): Promise<void> {
    const { model } = targetOf(this.attempt.job)
    if (this.entry && !this.sighting.display)
      await this.records.change(this.sighting, (facts) => facts ?? { model })
  }

  /** Saves only the facts that this run changes, so that what another program notes meanwhile stays. */
  private async saveFacts(reach: Reach): Promise<void> {
    const last = this.savedFacts
    const facts = factsAfter(this.sighting.display?.facts, this.attempt, reach)
    const changed = keysOf({ ...last, ...facts }).filter((key) => !isDeepStrictEqual(last?.[key], facts[key]))
    if (changed.length === 0) return
    this.savedFacts = facts
    const changes = Object.fromEntries(changed.map((key) => [key, facts[key]]))
    await this.records.change(this.sighting, (stored = facts) => ({ ...stored, ...changes }))
  }
}
