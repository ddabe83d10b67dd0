import { defineStore } from 'pinia'
import { computed, ref, shallowReactive, shallowRef, watch } from 'vue'
import { isVirtual } from '../../../shared/devices/port'
import type { PickedFile } from '../../../shared/ipc/call'
import type { RolloutChoices, RolloutView } from '../../../shared/ipc/calls/rollout'
import { isAboutPosText } from '../../../shared/planner/pos-text/harmless-ways'
import type { Profile } from '../../../shared/profile/profile'
import { isWritten, type Outcome, type RolloutRow } from '../../../shared/rollout/rollout'
import { call } from '../../ipc/client'
import { useEvent, useTask } from '../../ipc/task'
import { useDevice } from '../../stores/device'
import { useProfile } from '../../stores/profile'

/** What the user must confirm before a write. */
export interface Question {
  readonly asksModel: boolean
  /** The rows that may change their POS program's text for good. */
  readonly harmful: readonly RolloutRow[]
  readonly answer: (goesOn: boolean) => void
}

/** The open sheet and its progress. It outlives the screen, so that a write goes on behind the others. */
export const useRollout = defineStore('rollout', () => {
  const editor = useProfile()
  const device = useDevice()
  const task = useTask()

  const view = shallowRef<RolloutView>()
  /** The profile that `view` was checked against. */
  const profile = shallowRef<Profile>(editor.profile)
  const rows = shallowRef<readonly RolloutRow[]>([])
  const selectedIndex = ref<number>()
  /** How far each row under way is, from 0 to 1. */
  const fractions = shallowReactive(new Map<number, number>())
  const loaded = ref(false)
  const checking = ref(false)
  const question = shallowRef<Question>()
  /** The check whose changes to POS text the user has accepted. With one cable, that covers every row. */
  let acceptedCheck: number | undefined
  let lastCheck = 0

  const isOneCable = computed(() => view.value?.choices.mode === 'one-cable')
  const selected = computed(() => rows.value[selectedIndex.value ?? -1])
  const badRows = computed(() => rows.value.filter(({ problems }) => problems.length > 0))
  const isReady = computed(() => rows.value.length > 0 && badRows.value.length === 0)
  const busy = computed(() => checking.value || task.running.value)

  /** Selects the next such row after `from`, going round the end. Says whether there is one. */
  function selectNext(matches: (row: RolloutRow) => boolean, from = selectedIndex.value ?? -1): boolean {
    const after = rows.value.findIndex((row, index) => index > from && matches(row))
    const index = after >= 0 ? after : rows.value.findIndex(matches)
    if (index >= 0) selectedIndex.value = index
    return index >= 0
  }

  const isWaiting = (row: RolloutRow): boolean => !isWritten(row) && row.outcome?.status !== 'skipped'

  /** With no row left, none is selected, so that one more Enter does not write the last row again. */
  function advance(from?: number): void {
    if (!selectNext(isWaiting, from)) selectedIndex.value = undefined
  }

  function resume(): void {
    if (selectNext(({ problems }) => problems.length > 0, -1)) return
    if (!isOneCable.value) return void (selectedIndex.value = 0)
    const latest = rows.value.reduce((at, { outcome }) => (outcome && outcome.at > at ? outcome.at : at), '')
    const index = rows.value.findIndex(({ outcome }) => outcome?.at === latest)
    advance(Math.max(index, 0) - 1)
  }

  /** Put off during a write, so that the rows on show are the ones being written. */
  async function check(): Promise<void> {
    if (task.running.value) return
    const turn = ++lastCheck
    const input = { profile: editor.profile, connection: device.connection }
    checking.value = true
    try {
      const next = await call('rollout.check', input)
      if (turn !== lastCheck) return
      view.value = next
      profile.value = input.profile
      rows.value = next?.rows ?? []
      resume()
    } finally {
      if (turn === lastCheck) checking.value = false
      loaded.value = true
    }
  }

  async function open(file: PickedFile): Promise<void> {
    await call('rollout.open', { file, profile: editor.profile })
    await check()
  }

  async function choose(choices: RolloutChoices): Promise<void> {
    await call('rollout.choose', choices)
    await check()
  }

  async function forget(close: boolean): Promise<void> {
    await call('rollout.forget', { close })
    await check()
  }

  async function confirm(
    current: RolloutView,
    chosen: readonly RolloutRow[],
    asksModel: boolean,
  ): Promise<boolean> {
    const isHarmful = ({ notes }: RolloutRow): boolean => notes.some(isAboutPosText)
    const harmful = acceptedCheck !== current.id && chosen.some(isHarmful) ? rows.value.filter(isHarmful) : []
    if (!asksModel && harmful.length === 0) return true
    const goesOn = await new Promise<boolean>((answer) => (question.value = { asksModel, harmful, answer }))
    question.value = undefined
    if (goesOn && harmful.length > 0) acceptedCheck = current.id
    if (!goesOn || !asksModel) return goesOn
    const confirmedModel = profile.value.model
    await call('rollout.choose', { confirmedModel })
    view.value = { ...current, choices: { ...current.choices, confirmedModel } }
    return true
  }

  async function write(chosen: readonly RolloutRow[], sameDisplays = true): Promise<void> {
    const current = view.value
    if (!current || busy.value || question.value) return
    const isRehearsal = chosen.every(({ port }) => isVirtual(port))
    const isConfirmed = isRehearsal || current.choices.confirmedModel === profile.value.model
    if (!(await confirm(current, chosen, !isConfirmed))) return

    const numbers = chosen.map(({ row }) => row)
    for (const row of numbers) fractions.set(row, 0)
    try {
      const input = { id: current.id, rows: numbers, sameDisplays }
      const outcomes = await task.run((name) => call('rollout.write', { task: name, ...input }))
      settle(outcomes)
      if (!isRehearsal) view.value &&= { ...view.value, outdated: 0 }
    } finally {
      fractions.clear()
    }
    const from = rows.value.findIndex(({ row }) => row === numbers[0])
    if (!isOneCable.value) selectNext(({ outcome }) => outcome?.status === 'failed', -1)
    else if (isWritten(rows.value[from] ?? {})) advance(from)
    await device.refresh()
  }

  async function skip({ row }: RolloutRow): Promise<void> {
    if (!view.value) return
    settle(new Map([[row, await call('rollout.skip', { id: view.value.id, row })]]))
    advance()
  }

  function settle(outcomes: ReadonlyMap<number, Outcome>): void {
    rows.value = rows.value.map((row) =>
      outcomes.has(row.row) ? { ...row, outcome: outcomes.get(row.row) } : row,
    )
    for (const row of outcomes.keys()) fractions.delete(row)
  }

  useEvent(
    'rollout.progress',
    ({ row, fraction }) => void (fractions.has(row) && fractions.set(row, fraction)),
  )
  useEvent(
    'rollout.outcome',
    ({ row, outcome }) => void (fractions.has(row) && settle(new Map([[row, outcome]]))),
  )
  watch(task.running, (running) => void (running || editor.profile === profile.value || check()), {
    flush: 'post',
  })

  return {
    view,
    profile,
    rows,
    selectedIndex,
    selected,
    fractions,
    loaded,
    checking,
    question,
    isOneCable,
    badRows,
    isReady,
    busy,
    running: task.running,
    cancel: task.cancel,
    selectNext,
    check,
    open,
    choose,
    forget,
    write,
    skip,
  }
})
