import { isDeepStrictEqual } from 'node:util'
import { factsAfter, type Attempt, type Reach } from '../../../shared/devices/after-run'
import { succeeded, type RecordWarning, type RunResult } from '../../../shared/devices/run'
import type { DisplayFacts } from '../../../shared/devices/schemas'
import { possibleLinesLabel, sameLine, type LineSettings } from '../../../shared/display/line-settings'
import { targetOf } from '../../../shared/planner/job'
import { anyStored } from '../../../shared/planner/plan'
import { withoutRepeats } from '../../../shared/planner/summary'
import { keysOf, omit } from '../../../shared/support/collections'
import { english } from '../../../shared/support/messages/english'
import { msg } from '../../../shared/support/messages/message'
import type { RunState } from '../run-plan'
import type { DisplayOnPort, DisplayRecords } from './display-records'
import type { EntryUpdate, SaveEntry } from './history'

function progressOf({ done, possibleLines }: RunState): EntryUpdate {
  const labels = withoutRepeats(done, (label) => label).map(english)
  return { stepsDone: done.length, done: labels, possibleLines: [...possibleLines] }
}

/**
 * Keeps a display's record and history ahead of a run, so that they hold whenever the program dies.
 * The history is saved at the start, before each change of connection settings, and at the end.
 */
export class RunLog {
  private readonly saveEntry: SaveEntry | undefined
  private readonly before: DisplayFacts
  private savingEntry: Promise<boolean> | undefined
  private savingFacts = Promise.resolve(true)
  private linesInEntry: readonly LineSettings[]
  /** Only what this run changes is saved, so that what another program notes meanwhile stays. */
  private changes: DisplayFacts = {}
  private hasSent = false

  constructor(
    private readonly records: DisplayRecords,
    private readonly display: DisplayOnPort,
    private readonly attempt: Attempt,
  ) {
    const { connection, job, plan } = attempt
    const { profile, values } = job.kind === 'store' ? job : { profile: undefined, values: undefined }
    this.before = omit(display.record ?? {}, 'charsetSource')
    this.linesInEntry = [connection.line]
    if (!profile && !anyStored(plan.steps)) return
    const { port, line } = connection
    const { model } = targetOf(job)
    const start = {
      ...display.place,
      port,
      line,
      kind: job.kind,
      model,
      profile,
      values,
      steps: plan.steps.length,
    }
    const save = records.history.begin(display.id, start)
    // An entry with no record to belong to would look like the history of a record that was lost.
    const listed = !display.display || display.hasMoved || display.rivals ? this.saveFacts() : undefined
    this.saveEntry = (update) => Promise.resolve(listed).then(() => save(update))
    this.savingEntry = this.saveEntry({})
  }

  /** Resolves when the next step may be sent: once nothing on disk would be false if the program died in it. */
  async ahead(state: RunState): Promise<void> {
    const { done, possibleLines } = state
    this.hasSent = true
    if (!this.saveEntry || done.length === this.attempt.plan.steps.length) return
    this.noteFacts({ stepsSent: done.length + 1, possibleLines, isComplete: false })
    if (possibleLines.some((line) => !this.linesInEntry.some((saved) => sameLine(saved, line)))) {
      this.linesInEntry = possibleLines
      this.savingEntry = this.saveEntry(progressOf(state))
    }
    await Promise.all([this.savingEntry, this.savingFacts])
  }

  /** Gives a warning if the record or the history could not be saved. */
  async finish(result: RunResult): Promise<RecordWarning | undefined> {
    const { status, stepsDone, possibleLines } = result
    const isComplete = succeeded(result)
    const stepsSent = status === 'failed' ? stepsDone + 1 : stepsDone
    if (this.hasSent || isComplete) this.noteFacts({ stepsSent, possibleLines, isComplete })
    const [areFactsSaved, isEntrySaved = true] = await Promise.all([
      this.savingFacts,
      this.saveEntry?.({ ...progressOf(result), status }),
    ])
    if ((areFactsSaved && isEntrySaved) || !this.hasSent) return undefined
    const isLineNew =
      !areFactsSaved && possibleLines.some((line) => !sameLine(line, this.attempt.connection.line))
    const key = isLineNew ? 'record.lineNotSaved' : 'record.notSaved'
    return { topic: 'not-recorded', ...msg(key, { lines: possibleLinesLabel(possibleLines) }) }
  }

  private noteFacts(reach: Reach): void {
    const last = { ...this.before, ...this.changes }
    const facts = factsAfter(this.before, this.attempt, reach)
    const changed = keysOf({ ...last, ...facts }).filter((key) => !isDeepStrictEqual(last[key], facts[key]))
    this.changes = { ...this.changes, ...Object.fromEntries(changed.map((key) => [key, facts[key]])) }
    if (changed.length > 0) void this.saveFacts()
  }

  private saveFacts(): Promise<boolean> {
    const { changes } = this
    this.savingFacts = this.records.change(this.display, (facts) => ({ ...facts, ...changes }))
    return this.savingFacts
  }
}
