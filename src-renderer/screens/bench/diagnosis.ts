import { onScopeDispose, shallowRef, watch, type ShallowRef } from 'vue'
import { diagnose, type Diagnosis } from '../../../shared/diagnosis/diagnose'
import { useTraffic } from './traffic-store'

/** Less than the command line reads, since the window waits for it. */
const MOST_BYTES = 32 * 1024
/** Traffic comes in bursts, and half a screen would look like a mistake. */
const QUIET_MS = 300
const LONGEST_WAIT_MS = 5000

/** The diagnosis of the traffic in view, if that came from another program. */
export function useDiagnosis(): ShallowRef<Diagnosis | undefined> {
  const traffic = useTraffic()
  const diagnosis = shallowRef<Diagnosis>()
  let timer: number | undefined
  let waitingSince: number | undefined

  function update(): void {
    const { chunks, target, charset } = traffic.shown
    waitingSince = undefined
    diagnosis.value = diagnose(chunks, { target, charset, mostBytes: MOST_BYTES })
  }

  watch(
    [() => traffic.view.log, () => traffic.view.chunkCount],
    ([log], [earlierLog]) => {
      if (log !== earlierLog) diagnosis.value = undefined
      if (diagnosis.value?.bytesRead) return
      clearTimeout(timer)
      if (!traffic.shown.isForeign) return
      waitingSince ??= performance.now()
      const isDue = traffic.shown.isFile || performance.now() - waitingSince > LONGEST_WAIT_MS
      timer = window.setTimeout(update, isDue ? 0 : QUIET_MS)
    },
    { immediate: true },
  )
  onScopeDispose(() => clearTimeout(timer))
  return diagnosis
}
