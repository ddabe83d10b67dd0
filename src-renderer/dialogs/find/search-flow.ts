import { ref, shallowRef, onScopeDispose, type Ref, type ShallowRef } from 'vue'
import type { Finding, SearchEvent } from '../../../shared/find/search'
import { reasonsOf } from '../../../shared/support/errors'
import { msg, type Message } from '../../../shared/support/messages/message'
import { call } from '../../ipc/client'
import { useEvent, useTask } from '../../ipc/task'

export type Trying = Extract<SearchEvent, { kind: 'trying' }>

export type Stage =
  | { readonly kind: 'ports' | 'sending' }
  | { readonly kind: 'code'; readonly trying?: Trying }
  | Extract<SearchEvent, { kind: 'pictures' }>
  | { readonly kind: 'found'; readonly finding: Finding }

export interface SearchFlow {
  readonly stage: ShallowRef<Stage>
  readonly faults: ShallowRef<readonly Message[]>
  /** Why the last code was not taken. */
  readonly codeProblem: ShallowRef<Message | undefined>
  readonly hasGoneRound: Ref<boolean>
  start(ports: readonly string[], model: string | undefined): Promise<void>
  answer(text: string): Promise<void>
  /** Goes back to the ports. */
  stop(): Promise<void>
}

/** Follows a search in the main process, and passes the user's answers to it. */
export function useSearchFlow(): SearchFlow {
  const task = useTask()
  const stage = shallowRef<Stage>({ kind: 'ports' })
  const faults = shallowRef<readonly Message[]>([])
  const codeProblem = shallowRef<Message>()
  const hasGoneRound = ref(false)
  let current: string | undefined

  useEvent('find.event', (event) => {
    if (event.task !== current) return
    if (event.kind === 'trying') stage.value = { kind: 'code', trying: event }
    if (event.kind === 'roundOver') hasGoneRound.value = true
    if (event.kind === 'portFailed') faults.value = [...faults.value, ...event.reasons]
    if (event.kind === 'unknownCode') codeProblem.value = msg('find.unknownCode', { typed: event.typed })
    if (event.kind === 'sending' || event.kind === 'pictures') stage.value = event
  })

  function start(ports: readonly string[], model: string | undefined): Promise<void> {
    faults.value = []
    codeProblem.value = undefined
    hasGoneRound.value = false
    stage.value = { kind: 'code' }
    return task.run(async (name) => {
      current = name
      const finding = await call('find.run', { task: name, ports: [...ports], model }).catch(
        (error: unknown) => {
          if (current === name) faults.value = [...faults.value, ...reasonsOf(error)]
        },
      )
      if (current === name) stage.value = finding ? { kind: 'found', finding } : { kind: 'ports' }
    })
  }

  async function answer(text: string): Promise<void> {
    // A second click would answer the next question.
    if (stage.value.kind === 'pictures') stage.value = { kind: 'sending' }
    if (current) await call('find.answer', { task: current, text })
  }

  function stop(): Promise<void> {
    current = undefined
    stage.value = { kind: 'ports' }
    return task.cancel()
  }

  onScopeDispose(() => void stop())
  return { stage, faults, codeProblem, hasGoneRound, start, answer, stop }
}
