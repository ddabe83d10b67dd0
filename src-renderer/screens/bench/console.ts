import { computed, type ComputedRef } from 'vue'
import type { Burst } from '../../../shared/traffic/pacing'
import { succeeded } from '../../../shared/devices/run'
import type { Message } from '../../../shared/support/messages/message'
import type { Job } from '../../../shared/planner/job'
import { anyStored } from '../../../shared/planner/plan'
import { planJob } from '../../../shared/planner/plan-job'
import { attempt } from '../../attempt'
import type { Repertoire } from '../../../shared/display/text/charsets'
import { useDevice } from '../../stores/device'
import { useNotices } from '../../stores/notices'
import { useProfile } from '../../stores/profile'
import { useWriter } from '../../stores/writer'
import { useTraffic } from './traffic-store'

/** What a form would send, or why it cannot. */
export interface Draft {
  readonly bursts: Burst[]
  readonly problems: readonly Message[]
}

export interface Console {
  /** `encode` is given the characters that the traffic so far has left in force. */
  draft(encode: (font: Repertoire) => Burst[]): ComputedRef<Draft>
  /** Says whether the bytes went out. */
  send(bursts: Burst[]): Promise<boolean>
}

export function useConsole(): Console {
  const device = useDevice()
  const editor = useProfile()
  const traffic = useTraffic()
  const writer = useWriter()
  const jobOf = (chunks: Burst[]): Job => ({ kind: 'raw', target: editor.target, chunks })
  const font = computed(() => {
    void traffic.view
    return traffic.recordingOf(device.port).log.display.ram.repertoire
  })

  return {
    draft: (encode) =>
      computed(() => {
        const { value: bursts = [], refused } = attempt(() => {
          const encoded = encode(font.value)
          planJob(jobOf(encoded), device.context)
          return encoded
        })
        return { bursts, problems: refused }
      }),

    async send(bursts) {
      if (bursts.length === 0) return false
      traffic.showPort(device.port)
      const job = jobOf(bursts)
      const isStored = anyStored(planJob(job, device.context).steps)
      // The log already says what went out, so only a failure gets a notice.
      const result = await (isStored ? writer.request(job) : writer.send(job))
      if (!isStored && result?.status === 'failed') useNotices().show('error', ...result.reasons)
      return result !== undefined && succeeded(result)
    },
  }
}
