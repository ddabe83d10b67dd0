import { computed, ref, shallowRef, type ComputedRef, type Ref, type ShallowRef } from 'vue'
import { describeRun, succeeded, type RunResult } from '../../../shared/devices/run'
import { dialectToWrite } from '../../../shared/models/command-set-change'
import { inOtherSet } from '../../../shared/models/dialect'
import { msg, type Message } from '../../../shared/support/messages/message'
import type { Job, JobOf } from '../../../shared/planner/job'
import { changesPosText, type Plan } from '../../../shared/planner/plan'
import { harmlessWays, type HarmlessWay } from '../../../shared/planner/pos-text/harmless-ways'
import { hasMotion } from '../../../shared/planner/serial/motion-steps'
import { SERIAL_ONLY, withoutFeature } from '../../../shared/profile/edits'
import { reasonsOf } from '../../../shared/support/errors'
import { useDevice } from '../../stores/device'
import { useNotices } from '../../stores/notices'
import { usePlan } from '../../stores/plan'
import { useProfile } from '../../stores/profile'
import { useWriter, type Review } from '../../stores/writer'
import { useUsbRoute, type WriteRoute } from './usb-route'

export type Phase = 'review' | 'running' | 'outcome' | 'readable'

export interface WriteFlow {
  readonly phase: Ref<Phase>
  /** Leaves out what HID cannot write. */
  readonly hidPartOnly: Ref<boolean>
  /** Under review it follows the user's fixes; after that it is what was sent. */
  readonly plan: ComputedRef<Plan>
  /** Edits of the open profile that would leave the POS program's text as it is. */
  readonly ways: ComputedRef<HarmlessWay[]>
  readonly usb: WriteRoute
  readonly result: ShallowRef<RunResult | undefined>
  readonly refusal: ShallowRef<readonly Message[]>
  /** In the command set that the display has now, which the write may have changed. */
  readonly lineCheck: ComputedRef<JobOf<'line-check'>>
  start(): Promise<void>
  confirmReadable(): Promise<void>
  close(): void
}

/** The steps of a stored write: review, run, and whatever must be checked or done afterwards. */
export function useWriteFlow(review: Review): WriteFlow {
  const device = useDevice()
  const editor = useProfile()
  const plans = usePlan()
  const writer = useWriter()
  const phase = ref<Phase>('review')
  const hidPartOnly = ref(false)
  const sent = shallowRef<Plan>()
  const result = shallowRef<RunResult>()
  const refusal = shallowRef<readonly Message[]>([])
  const lineCheck = computed((): JobOf<'line-check'> => ({ kind: 'line-check', target: editor.target }))
  const followsEditor = 'profile' in review.job && review.job.profile === editor.profile

  const job = computed((): Job => {
    const asked = review.job
    if (!('profile' in asked)) return asked
    const { profile, values } = followsEditor ? editor : asked
    const trimmed = hidPartOnly.value ? SERIAL_ONLY.reduce(withoutFeature, profile) : profile
    return { ...asked, values, profile: trimmed }
  })
  const usb = useUsbRoute(job)
  const plan = computed(
    () => sent.value ?? plans.draft(usb.route.value?.job ?? job.value, usb.route.value?.channel),
  )

  const ways = computed(() => {
    if (!followsEditor || hidPartOnly.value || !changesPosText(plan.value)) return []
    return harmlessWays(editor.profile, (profile) => [
      plans.draft({ ...plans.jobFor('store'), profile }, usb.route.value?.channel),
    ])
  })

  function close(): void {
    review.finish(result.value)
  }

  async function send(): Promise<Phase | undefined> {
    const outcome = (result.value = await writer.send(job.value))
    if (!succeeded(outcome)) return 'outcome'
    // A display that went on to HID mode has no line to check.
    if (device.channel === 'serial' && plan.value.steps.some((step) => step.newLine)) {
      await writer.send(lineCheck.value)
      return 'readable'
    }
    if (plan.value.manual.length > 0) return 'outcome'
    useNotices().post({
      tone: 'success',
      messages: [
        outcome.status === 'sent' && !outcome.hasReadBack ? msg('write.stored') : describeRun(outcome),
      ],
      offersFind: writer.mayHaveMissed(outcome),
    })
    return undefined
  }

  async function start(): Promise<void> {
    sent.value = undefined
    sent.value = plan.value
    result.value = undefined
    refusal.value = []
    phase.value = 'running'
    const next = await send().catch((error: unknown): Phase => {
      refusal.value = reasonsOf(error)
      return 'outcome'
    })
    if (next) phase.value = next
    else close()
  }

  /** The test text replaced the screen and ended any animation, so both are brought back. */
  async function confirmReadable(): Promise<void> {
    const done = job.value
    const restore: Job =
      done.kind === 'store'
        ? {
            ...done,
            kind: hasMotion(done.profile) ? 'play' : 'show',
            profile: inOtherSet(done.profile, dialectToWrite(done.profile).set.id),
          }
        : { kind: 'stop', target: editor.target }
    await writer.send(restore).finally(close)
  }

  return {
    phase,
    hidPartOnly,
    plan,
    ways,
    usb,
    result,
    refusal,
    lineCheck,
    start,
    confirmReadable,
    close,
  }
}
