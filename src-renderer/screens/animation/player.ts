import { computed, onScopeDispose, ref, watch, type ComputedRef, type Ref } from 'vue'
import { BLINK_MS, EFFECT_CYCLE_MS, SCROLL_STEP_MS } from '../../../shared/emulator/motion'
import { msg } from '../../../shared/support/messages/message'
import { rehearseMotion } from '../../../shared/planner/preview'
import { DEFAULT_PERIOD_MS, hasMotion } from '../../../shared/planner/serial/motion-steps'
import { prefersReducedMotion } from '../../reduced-motion'
import { useDevice } from '../../stores/device'
import type { Preview } from '../../stores/preview'
import { useProfile } from '../../stores/profile'

const FRAME_MS = 50
const CALM_STEP_MS = 1000

export interface Player {
  readonly available: ComputedRef<boolean>
  readonly playing: Ref<boolean>
  /** Nothing until it is played or stepped. */
  readonly preview: ComputedRef<Preview | undefined>
  step(): void
  rewind(): void
}

/** Plays the profile's motion on the emulator, by choosing the time at which to look at it. */
export function usePlayer(): Player {
  const editor = useProfile()
  const device = useDevice()
  const playing = ref(false)
  const time = ref<number>()
  let timer: number | undefined

  const available = computed(() => hasMotion(editor.profile))
  const emulator = computed(() => rehearseMotion(editor.profile, editor.values, device.context))
  const stepMs = computed(() => {
    const { animation, marquee, blinkMs } = editor.profile
    if (animation)
      return editor.can.animation === 'effect' ? EFFECT_CYCLE_MS : (animation.periodMs ?? DEFAULT_PERIOD_MS)
    if (marquee) return SCROLL_STEP_MS
    return editor.can.blink === 'timed' ? (blinkMs ?? BLINK_MS) : BLINK_MS
  })

  function step(): void {
    time.value = time.value === undefined ? 0 : (Math.floor(time.value / stepMs.value) + 1) * stepMs.value
  }

  function run(): void {
    time.value ??= 0
    const startedAt = performance.now() - time.value
    // With reduced motion nothing slides or flashes: it goes from one settled picture to the next.
    timer = prefersReducedMotion()
      ? window.setInterval(step, Math.max(stepMs.value, CALM_STEP_MS))
      : window.setInterval(() => (time.value = performance.now() - startedAt), FRAME_MS)
  }

  watch(
    () => playing.value && available.value,
    (runs) => (runs ? run() : clearInterval(timer)),
    { flush: 'sync' },
  )
  onScopeDispose(() => clearInterval(timer))

  return {
    available,
    playing,
    preview: computed(() => {
      if (time.value === undefined || !available.value) return undefined
      return {
        frame: emulator.value.frame(time.value),
        caption: msg(playing.value ? 'animation.playing' : 'animation.paused'),
      }
    }),
    step() {
      playing.value = false
      step()
    },
    rewind() {
      playing.value = false
      time.value = undefined
    },
  }
}
