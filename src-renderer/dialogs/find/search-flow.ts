import { shallowRef, type ShallowRef } from 'vue'
import type { Finding, SearchEvent } from '../../../shared/find/search'
import { call } from '../../ipc/client'
import { useSweep, type Sweep } from './sweep'

export type Stage =
  | { readonly kind: 'ports' | 'code' | 'sending' }
  | Extract<SearchEvent, { kind: 'pictures' }>
  | { readonly kind: 'found'; readonly finding: Finding }

export interface SearchFlow {
  readonly stage: ShallowRef<Stage>
  readonly sweep: Sweep
  start(ports: readonly string[], model: string | undefined): Promise<void>
  pick(picture: number): Promise<void>
  /** Goes back to the ports. */
  stop(): Promise<void>
}

/** The steps of “Find my display”. */
export function useSearchFlow(): SearchFlow {
  const stage = shallowRef<Stage>({ kind: 'ports' })
  const sweep = useSweep((event) => {
    if (event.kind === 'sending' || event.kind === 'pictures') stage.value = event
  })

  function start(ports: readonly string[], model: string | undefined): Promise<void> {
    stage.value = { kind: 'code' }
    return sweep.run(
      (task) => call('find.run', { task, ports: [...ports], model }),
      (finding) => (stage.value = finding ? { kind: 'found', finding } : { kind: 'ports' }),
    )
  }

  function pick(picture: number): Promise<void> {
    // A second click would answer the next question.
    stage.value = { kind: 'sending' }
    return sweep.answer(String(picture))
  }

  function stop(): Promise<void> {
    stage.value = { kind: 'ports' }
    return sweep.stop()
  }

  return { stage, sweep, start, pick, stop }
}
