import { isDeepStrictEqual } from 'node:util'
import { factsAfter, type Attempt, type Reach } from '../../../shared/devices/after-run'
import { succeeded, type RunResult } from '../../../shared/devices/run'
import type { DisplayFacts } from '../../../shared/devices/schemas'
import { targetOf } from '../../../shared/planner/job'
import { anyStored } from '../../../shared/planner/plan'
import { withoutRepeats } from '../../../shared/planner/summary'
import { keysOf } from '../../../shared/support/collections'
import { english } from '../../../shared/support/messages/english'
import type { RunState } from '../run-plan'
import type { DisplayRecords } from './display-records'
import type { EntryUpdate, OpenEntry } from './history'
import type { Sighting } from './roster'

/** Keeps a display's record and history ahead of a run, so that they hold whenever the program dies. */
export class RunLog {
  private readonly entry: OpenEntry | undefined
  /** The entry is begun while the port opens. */
  private readonly begun: Promise<void> | undefined
  private readonly labels: string[] = []
  private facts: DisplayFacts | undefined
  private savingFacts: Promise<void> | undefined
  private hasSent = false

  constructor(
    private readonly records: DisplayRecords,
    private readonly sighting: Sighting,
    private readonly attempt: Attempt,
  ) {
    const { connection, job, plan } = attempt
    const { profile, values } = job.kind === 'store' ? job : { profile: undefined, values: undefined }
    this.facts = sighting.display?.facts
    if (!profile && !anyStored(plan.steps)) return
    this.entry = records.beginEntry(sighting, {
      port: connection.port,
      line: connection.line,
      kind: job.kind,
      model: targetOf(job).model,
      profile,
      values,
      steps: plan.steps.length,
    })
    this.begun = this.entry.save({})
  }

  /** Resolves when the next step may be sent: once nothing on disk would be false if the program died in it. */
  async ahead(state: RunState): Promise<void> {
    const { done, possibleLines } = state
    const { steps } = this.attempt.plan
    this.hasSent = true
    if (!this.entry || done.length === steps.length) return
    const isStillTrue = this.noteFacts({ stepsSent: done.length + 1, possibleLines, isComplete: false })
    if (possibleLines.length > 1)
      await Promise.all([this.entry.save(this.progressOf(state)), this.savingFacts])
    else if (steps[done.length - 1]?.stored) this.entry.saveWhenIdle(this.progressOf(state))
    await Promise.all([this.begun, isStillTrue || this.savingFacts])
  }

  async finish(result: RunResult): Promise<void> {
    const { status, stepsDone, possibleLines } = result
    const isComplete = succeeded(result)
    const stepsSent = status === 'failed' ? stepsDone + 1 : stepsDone
    if (this.hasSent || isComplete) this.noteFacts({ stepsSent, possibleLines, isComplete })
    else this.keepPlace()
    await Promise.all([this.entry?.save({ ...this.progressOf(result), status }), this.savingFacts])
  }

  private progressOf({ done, possibleLines }: RunState): EntryUpdate {
    this.labels.push(...done.slice(this.labels.length).map(english))
    return {
      stepsDone: done.length,
      done: withoutRepeats(this.labels.slice(0, done.length), (label) => label),
      possibleLines: [...possibleLines],
    }
  }

  /** The port never opened, and another program may be writing through it. The entry only needs a record to belong to. */
  private keepPlace(): void {
    const { model } = targetOf(this.attempt.job)
    if (this.entry && !this.facts)
      this.savingFacts = this.records.change(this.sighting, (facts) => facts ?? { model })
  }

  /**
   * Saves only the facts that this run changes, so that what another program notes meanwhile stays.
   * Says whether those on disk are still true, if incomplete.
   */
  private noteFacts(reach: Reach): boolean {
    const last = this.facts
    const facts = factsAfter(this.sighting.display?.facts, this.attempt, reach)
    const changed = keysOf({ ...last, ...facts }).filter((key) => !isDeepStrictEqual(last?.[key], facts[key]))
    if (changed.length === 0) return true
    const changes = Object.fromEntries(changed.map((key) => [key, facts[key]]))
    this.facts = facts
    this.savingFacts = this.records.change(this.sighting, (stored = facts) => ({ ...stored, ...changes }))
    return changed.every((key) => last?.[key] === undefined)
  }
}
