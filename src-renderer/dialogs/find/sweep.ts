import { onScopeDispose, shallowReactive } from 'vue'
import type { SearchEvent } from '../../../shared/find/search'
import { reasonsOf } from '../../../shared/support/errors'
import { msg, type Message } from '../../../shared/support/messages/message'
import { call } from '../../ipc/client'
import { useEvent, useTask } from '../../ipc/task'

interface Progress {
  trying: Extract<SearchEvent, { kind: 'trying' }> | undefined
  hasGoneRound: boolean
  /** Why the last code was not taken. */
  codeProblem: Message | undefined
  faults: readonly Message[]
}

export interface Sweep {
  readonly progress: Readonly<Progress>
  owns(task: string): boolean
  /** `onEnd` gets nothing after a failure, and is not called after `stop`. */
  run<T>(search: (task: string) => Promise<T>, onEnd: (result: T | undefined) => void): Promise<void>
  answer(text: string): Promise<void>
  stop(): Promise<void>
}

const NOT_STARTED: Progress = { trying: undefined, hasGoneRound: false, codeProblem: undefined, faults: [] }

/** Follows a search in the main process, and passes the user's answers to it. */
export function useSweep(onEvent?: (event: SearchEvent) => void): Sweep {
  const task = useTask()
  const progress = shallowReactive({ ...NOT_STARTED })
  let current: string | undefined
  const owns = (name: string): boolean => name === current

  useEvent('find.event', (event) => {
    if (!owns(event.task)) return
    if (event.kind === 'trying') progress.trying = event
    if (event.kind === 'roundOver') progress.hasGoneRound = true
    if (event.kind === 'portFailed') progress.faults = [...progress.faults, ...event.reasons]
    if (event.kind === 'unknownCode') progress.codeProblem = msg('find.unknownCode', { typed: event.typed })
    onEvent?.(event)
  })

  const run: Sweep['run'] = (search, onEnd) =>
    task.run(async (name) => {
      current = name
      Object.assign(progress, NOT_STARTED)
      const result = await search(name).catch((error: unknown) => {
        if (owns(name)) progress.faults = [...progress.faults, ...reasonsOf(error)]
        return undefined
      })
      if (owns(name)) onEnd(result)
    })

  async function answer(text: string): Promise<void> {
    if (current) await call('find.answer', { task: current, text })
  }

  function stop(): Promise<void> {
    current = undefined
    return task.cancel()
  }

  onScopeDispose(() => void stop())
  return { progress, owns, run, answer, stop }
}
