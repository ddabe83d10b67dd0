import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import {
  byTester,
  skipped,
  type Case,
  type CaseResult,
  type Judgement,
  type Subject,
  type Trial,
  type Verdict,
} from '../../../shared/conformance/case'
import { casesIn, type CaseFile } from '../../../shared/conformance/case-file'
import { faultsFor, type Fault } from '../../../shared/conformance/faults'
import { quickCases } from '../../../shared/conformance/quick-run'
import type { CheckRun } from '../../../shared/conformance/results'
import { builtInCases, closingTrial, reasonToSkip } from '../../../shared/conformance/suite'
import { isVirtual } from '../../../shared/devices/port'
import { succeeded } from '../../../shared/devices/run'
import { sameLine } from '../../../shared/display/line-settings'
import { msg } from '../../../shared/support/messages/message'
import type { PickedFile } from '../../../shared/ipc/call'
import type { TrialOutcome } from '../../../shared/ipc/calls/bench'
import { DeviceFault, reasonsOf } from '../../../shared/support/errors'
import { attempt } from '../../attempt'
import { call } from '../../ipc/client'
import { useDevice } from '../../stores/device'
import { useNotices } from '../../stores/notices'
import { useProfile } from '../../stores/profile'

type Run = Omit<CheckRun, 'results'> & { readonly cases: readonly Case[] }

/** A conformance run on the chosen display. Its results stay until the tester starts afresh. */
export const useConformance = defineStore('conformance', () => {
  const device = useDevice()
  const editor = useProfile()
  const notices = useNotices()
  const files = shallowRef<readonly CaseFile[]>([])
  const allowStored = ref(false)
  const chosenFault = ref<Fault>()
  /** What the results are about, fixed when the first case is sent. */
  const run = shallowRef<Run>()
  const judgements = shallowRef<readonly (Judgement | undefined)[]>([])
  const current = ref(0)
  const phase = ref<'idle' | 'sending' | 'asking'>('idle')
  let answer: ((judgement: Judgement | 'again' | undefined) => void) | undefined
  let stopping = false

  const faults = computed(() =>
    isVirtual(device.port) ? faultsFor({ target: editor.target, channel: device.channel }) : [],
  )
  const fault = computed(() => faults.value.find((possible) => possible === chosenFault.value))
  const present = computed((): Subject => ({
    target: editor.target,
    channel: device.channel,
    line: device.connection.line,
    // A faulty display comes fresh from the factory.
    charset: fault.value ? undefined : device.storedCharset,
  }))
  const offer = computed(() =>
    attempt(() => [
      ...files.value.flatMap((file) => casesIn(file, present.value)),
      ...builtInCases(present.value),
    ]),
  )
  const subject = computed(() => run.value?.subject ?? present.value)
  const cases = computed(() => run.value?.cases ?? offer.value.value ?? [])
  /** Another display has been chosen since the run began. */
  const isStale = computed(
    () =>
      run.value !== undefined &&
      (run.value.port !== device.port ||
        JSON.stringify(run.value.subject.target) !== JSON.stringify(editor.target)),
  )
  const results = computed(() =>
    cases.value.map((tested, index): CaseResult => {
      const reason = reasonToSkip(tested, allowStored.value) ?? msg('check.notRun')
      return { case: tested, ...(judgements.value[index] ?? skipped(reason)) }
    }),
  )
  const runnable = computed(() =>
    cases.value.flatMap((tested, index) => (reasonToSkip(tested, allowStored.value) ? [] : index)),
  )
  const remaining = computed(() => runnable.value.filter((index) => !judgements.value[index]))

  async function send({ bursts, readBack, lines }: Trial): Promise<TrialOutcome> {
    const { connection } = device
    const { target, charset } = subject.value
    const outcome = await call('bench.runTrial', {
      connection,
      target,
      charset,
      trial: { bursts, readBack, lines },
    })
    const { line } = outcome.run
    if (!sameLine(line, connection.line) && device.port === connection.port) await device.refresh()
    return outcome
  }

  /** Gives nothing if the run was stopped while the tester was being asked. */
  async function judge(tested: Case): Promise<Judgement | undefined> {
    phase.value = 'sending'
    const outcome = await send(tested)
    // A port that cannot be reached says nothing about the firmware, so the case stays open.
    if (!succeeded(outcome.run)) throw new DeviceFault(outcome.run.reasons)
    if (outcome.judgement || stopping) return outcome.judgement
    phase.value = 'asking'
    const given = await new Promise<Judgement | 'again' | undefined>((resolve) => (answer = resolve))
    return given === 'again' ? judge(tested) : given
  }

  function newRun(chosen: readonly Case[]): Run {
    const startedAt = new Date().toISOString()
    return { port: device.port, startedAt, fault: fault.value, subject: present.value, cases: chosen }
  }

  async function runCases(indexes: readonly number[]): Promise<void> {
    if (phase.value !== 'idle') return
    phase.value = 'sending'
    stopping = false
    run.value ??= newRun(cases.value)
    const { target } = run.value.subject
    const injected = run.value.fault
    try {
      if (injected) await call('bench.injectFault', { target, fault: injected })
      for (const index of indexes) {
        const tested = cases.value[index]
        if (stopping || !tested) break
        current.value = index
        const judgement = await judge(tested)
        if (judgement) judgements.value = Object.assign([...judgements.value], { [index]: judgement })
      }
      phase.value = 'sending'
      if (!isStale.value) await send(closingTrial(subject.value))
    } catch (error) {
      notices.show('error', ...reasonsOf(error))
    } finally {
      if (injected)
        await device.setUpVirtual({ model: editor.target.model, commandSet: editor.target.commandSet })
      phase.value = 'idle'
      await device.refresh()
    }
  }

  function runQuickly(): Promise<void> {
    run.value = newRun(quickCases(present.value, allowStored.value))
    return runCases(remaining.value)
  }

  function give(verdict: Verdict, note: string): void {
    answer?.(byTester(verdict, note))
  }

  function stop(): void {
    stopping = true
    answer?.(undefined)
  }

  function startAfresh(): void {
    run.value = undefined
    judgements.value = []
    current.value = 0
  }

  async function addFile(picked: PickedFile): Promise<void> {
    const file = await call('bench.parseCases', picked)
    const added = casesIn(file, present.value)
    files.value = [...files.value, file]
    notices.show('success', msg('cases.added', { count: added.length }))
  }

  watch(isStale, (stale) => stale && stop())
  // A file is for one display, and so is the leave to overwrite what it has stored.
  watch([() => editor.dialect, () => device.port], () => {
    files.value = []
    if (!run.value) current.value = 0
    allowStored.value = false
  })

  return {
    allowStored,
    chosenFault,
    faults,
    run,
    subject,
    cases,
    problems: computed(() => (run.value ? [] : offer.value.refused)),
    judgements,
    results,
    runnable,
    remaining,
    current,
    phase,
    isStale,
    runCases,
    runQuickly,
    give,
    sendAgain: () => answer?.('again'),
    stop,
    startAfresh,
    addFile,
  }
})
