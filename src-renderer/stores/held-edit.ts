import { computed, shallowRef, type ComputedRef } from 'vue'

/** Whatever the user does next must find the edit made. So must a scroll, which redraws the text box. */
const NEXT_ACTIONS = ['keydown', 'beforeinput', 'pointerdown', 'click', 'scroll']
const LONGEST_WAIT_MS = 30

export interface HeldEdit<Edit> {
  readonly held: ComputedRef<Edit | undefined>
  hold(edit: Edit): void
  /** Makes the edit now, and says whether there was one. */
  release(): boolean
}

/** Holds a typed edit back for one frame, so that the preview is painted without waiting for the rest of the window. */
export function useHeldEdit<Edit>(make: (edit: Edit) => void): HeldEdit<Edit> {
  const held = shallowRef<Edit>()

  function release(): boolean {
    const edit = held.value
    if (edit === undefined) return false
    held.value = undefined
    make(edit)
    return true
  }

  function hold(edit: Edit): void {
    held.value = edit
    requestAnimationFrame(() => requestIdleCallback(release, { timeout: LONGEST_WAIT_MS }))
  }

  for (const type of NEXT_ACTIONS) addEventListener(type, release, { capture: true })
  return { held: computed(() => held.value), hold, release }
}
