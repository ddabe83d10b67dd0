import { computed, shallowRef, type ComputedRef } from 'vue'

const MOST_STEPS = 200
/** Edits of one group that follow each other this closely are undone together, as a typed word is. */
const MERGE_MS = 1000

export interface UndoHistory<T> {
  readonly present: ComputedRef<T>
  readonly canUndo: ComputedRef<boolean>
  readonly canRedo: ComputedRef<boolean>
  commit(next: T, group?: string): void
  reset(next: T): void
  undo(): void
  redo(): void
}

/** Undo over values that are never changed in place. */
export function useUndoHistory<T>(initial: T): UndoHistory<T> {
  const state = shallowRef({ past: [] as T[], present: initial, future: [] as T[] })
  let last: { group?: string; at: number } = { at: 0 }

  function set(past: T[], present: T | undefined, future: T[], group?: string): void {
    if (present === undefined) return
    state.value = { past: past.slice(-MOST_STEPS), present, future }
    last = { group, at: Date.now() }
  }

  return {
    present: computed(() => state.value.present),
    canUndo: computed(() => state.value.past.length > 0),
    canRedo: computed(() => state.value.future.length > 0),
    commit(next, group) {
      const { past, present } = state.value
      const merges = group !== undefined && group === last.group && Date.now() - last.at < MERGE_MS
      set(merges ? past : [...past, present], next, [], group)
    },
    reset: (next) => set([], next, []),
    undo() {
      const { past, present, future } = state.value
      set(past.slice(0, -1), past.at(-1), [present, ...future])
    },
    redo() {
      const { past, present, future } = state.value
      set([...past, present], future[0], future.slice(1))
    },
  }
}
