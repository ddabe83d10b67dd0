import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import { isHid, isVirtual } from '../../shared/devices/port'
import { describeRun, succeeded, type RunResult } from '../../shared/devices/run'
import { msg } from '../../shared/support/messages/message'
import type { Job } from '../../shared/planner/job'
import { anyStored } from '../../shared/planner/plan'
import { isAboutUnknownSet } from '../../shared/planner/summary'
import { call } from '../ipc/client'
import { useTask } from '../ipc/task'
import { useDevice } from './device'
import { useNotices } from './notices'
import { usePlan } from './plan'
import { useProfile } from './profile'

/** A job that waits for the user's go-ahead, or is being followed in the write dialog. */
export interface Review {
  readonly job: Job
  readonly finish: (result: RunResult | undefined) => void
}

/** Sends jobs to the chosen display. */
export const useWriter = defineStore('writer', () => {
  const device = useDevice()
  const task = useTask()
  const review = shallowRef<Review>()

  /** Sends at once and says nothing. Throws a refusal; a failure is in the result. */
  async function send(job: Job): Promise<RunResult> {
    const { connection } = device
    const { steps } = usePlan().draft(job)
    const result = await task.run((name) => call('device.run', { task: name, connection, job }))
    if (job.kind === 'store' && succeeded(result)) useProfile().markKept(job.profile)
    const commandSet = steps
      .slice(0, result.stepsDone)
      .flatMap((step) => step.newCommandSet ?? [])
      .at(-1)
    if (commandSet) useProfile().followCommandSet(commandSet)
    await (result.port === connection.port ? device.refresh() : device.moveTo(result.port))
    return result
  }

  /** A serial display never answers, so what was sent may have gone to the wrong port, or at the wrong settings. */
  function mayHaveMissed(result: RunResult): boolean {
    return result.status === 'sent' && !isHid(device.port) && !isVirtual(device.port)
  }

  /**
   * Lists a stored write, or whatever changes the POS program's text, and waits for the go-ahead; sends anything else
   * at once. Gives nothing if the user backs out.
   */
  async function request(job: Job): Promise<RunResult | undefined> {
    if (review.value) return undefined
    // The last write's "Sent" must not be taken for this one's.
    useNotices().dismissGoodNews()
    const plan = usePlan().draft(job)
    if (
      job.kind === 'store' ||
      plan.problems.length > 0 ||
      anyStored(plan.steps) ||
      plan.posText.length > 0
    ) {
      const result = await new Promise<RunResult | undefined>((finish) => (review.value = { job, finish }))
      review.value = undefined
      return result
    }
    const result = await send(job)
    if (succeeded(result))
      useNotices().post({
        tone: plan.warnings.some(isAboutUnknownSet) ? 'warning' : 'success',
        messages: [msg(job.kind === 'show' ? 'write.shown' : 'write.sent'), ...plan.warnings],
        offersFind: mayHaveMissed(result),
      })
    else useNotices().show('error', ...result.reasons, describeRun(result))
    return result
  }

  return {
    review,
    running: task.running,
    progress: task.progress,
    cancel: task.cancel,
    owns: task.owns,
    send,
    mayHaveMissed,
    request,
  }
})
