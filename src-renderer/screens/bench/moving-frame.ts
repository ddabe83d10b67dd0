import { computed, onScopeDispose, ref, watch, type ComputedRef } from 'vue'
import type { Showing } from '../../../shared/conformance/judge'
import type { Frame } from '../../../shared/emulator/frame'
import { prefersReducedMotion } from '../../reduced-motion'

const FRAME_MS = 50

/** An emulated screen, running on from `fromMs` on its own clock for as long as it moves. */
export function useMovingFrame(
  source: ComputedRef<{ showing: Showing; fromMs: number } | undefined>,
): ComputedRef<Frame | undefined> {
  const elapsedMs = ref(0)
  let timer: number | undefined

  function advance(startedAt: number): void {
    elapsedMs.value = performance.now() - startedAt
    const { value } = source
    if (value?.showing.isMoving(value.fromMs + elapsedMs.value))
      timer = window.setTimeout(advance, FRAME_MS, startedAt)
  }

  watch(
    source,
    () => {
      clearTimeout(timer)
      advance(performance.now())
    },
    { immediate: true },
  )
  onScopeDispose(() => clearTimeout(timer))
  return computed(() =>
    source.value?.showing.frame(prefersReducedMotion() ? 'rest' : source.value.fromMs + elapsedMs.value),
  )
}
