import { onScopeDispose, shallowRef, type ShallowRef } from 'vue'
import type { LettersFinding } from '../../../shared/find/letters/answer'
import { msg, type Message } from '../../../shared/support/messages/message'
import { call } from '../../ipc/client'
import { useEvent } from '../../ipc/task'
import { useDevice } from '../../stores/device'
import { useNotices } from '../../stores/notices'
import { useProfile } from '../../stores/profile'
import { useSweep, type Sweep } from './sweep'

export type Stage =
  | { readonly kind: 'word' | 'preparing' | 'never' }
  | { readonly kind: 'warning'; readonly warning: Message; readonly notes: readonly Message[] }
  | { readonly kind: 'code'; readonly notes: readonly Message[] }
  | { readonly kind: 'found'; readonly finding: LettersFinding }

export interface LettersFlow {
  readonly stage: ShallowRef<Stage>
  readonly sweep: Sweep
  start(word: string): Promise<void>
  /** Starts in spite of the warning. */
  goOn(notes: readonly Message[]): Promise<void>
  stop(next: 'word' | 'never'): Promise<void>
}

/** The steps of “Find my letters”. */
export function useLettersFlow(): LettersFlow {
  const device = useDevice()
  const editor = useProfile()
  const notices = useNotices()
  const stage = shallowRef<Stage>({ kind: 'word' })
  const sweep = useSweep()

  useEvent('find.lettersStarting', ({ task, notes, warning }) => {
    if (sweep.owns(task))
      stage.value = warning ? { kind: 'warning', warning, notes } : { kind: 'code', notes }
  })

  function start(word: string): Promise<void> {
    stage.value = { kind: 'preparing' }
    return sweep.run(
      (task) => call('find.letters', { task, connection: device.connection, target: editor.target, word }),
      (finding) => {
        stage.value = finding ? { kind: 'found', finding } : { kind: 'word' }
        void device.refresh()
      },
    )
  }

  function goOn(notes: readonly Message[]): Promise<void> {
    stage.value = { kind: 'code', notes }
    return sweep.answer('')
  }

  function stop(next: 'word' | 'never'): Promise<void> {
    stage.value = { kind: next }
    return sweep.stop()
  }

  // The two last steps say this themselves.
  onScopeDispose(() => {
    if (sweep.progress.trying && !['found', 'never'].includes(stage.value.kind))
      notices.show('warning', msg('letters.restart'))
  })
  return { stage, sweep, start, goOn, stop }
}
