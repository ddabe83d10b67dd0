import {
  computed,
  getCurrentScope,
  onScopeDispose,
  ref,
  shallowRef,
  type ComputedRef,
  type ShallowRef,
} from 'vue'
import type { Progress } from '../../shared/devices/run'
import type { EventName, Events } from '../../shared/ipc/contract'
import { call, on } from './client'

/** Listens for as long as the component or store lives. */
export function useEvent<Name extends EventName>(
  name: Name,
  listener: (payload: Events[Name]) => void,
): void {
  const unsubscribe = on(name, listener)
  if (getCurrentScope()) onScopeDispose(unsubscribe)
}

export interface Task {
  readonly running: ComputedRef<boolean>
  readonly progress: ShallowRef<Progress | undefined>
  /** Whether an event with this task name belongs to the call under way. */
  owns(task: string): boolean
  run<T>(work: (task: string) => Promise<T>): Promise<T>
  cancel(): Promise<void>
}

/** A long call, with its progress and a way to cancel it. */
export function useTask(): Task {
  const current = ref<string>()
  const progress = shallowRef<Progress>()
  const owns = (task: string): boolean => task === current.value
  useEvent('task.progress', (event) => void (owns(event.task) && (progress.value = event)))
  return {
    running: computed(() => current.value !== undefined),
    progress,
    owns,
    async run(work) {
      const task = (current.value = crypto.randomUUID())
      progress.value = undefined
      try {
        return await work(task)
      } finally {
        if (owns(task)) current.value = undefined
      }
    },
    async cancel() {
      if (current.value) await call('task.cancel', { task: current.value })
    },
  }
}
