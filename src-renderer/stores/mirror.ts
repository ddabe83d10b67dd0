import { defineStore } from 'pinia'
import { ref, shallowRef, watch } from 'vue'
import { succeeded } from '../../shared/devices/run'
import type { Plan } from '../../shared/planner/plan'
import { call } from '../ipc/client'
import { useDevice } from './device'
import { useNotices } from './notices'
import { usePlan } from './plan'
import { useProfile } from './profile'

/** Shows the message on the display as it is typed. Showing never writes EEPROM. */
export const useMirror = defineStore('mirror', () => {
  const editor = useProfile()
  const device = useDevice()
  const plan = usePlan()
  const enabled = ref(false)
  /** The plan for the latest text. */
  const drafted = shallowRef<Plan>()
  let sending = false
  let outdated = false

  async function sendLatest(): Promise<void> {
    const job = plan.jobFor('show')
    drafted.value = plan.draft(job)
    if (device.unplugged || drafted.value.problems.length > 0) return
    const result = await call('device.run', {
      task: 'mirror',
      connection: device.connection,
      job,
      mirror: true,
    })
    if (succeeded(result)) return
    enabled.value = false
    useNotices().show('error', ...result.reasons)
  }

  /** Keys pressed while one update is on the wire are sent together in the next. */
  async function catchUp(): Promise<void> {
    outdated = true
    if (sending) return
    sending = true
    try {
      while (outdated && enabled.value) {
        outdated = false
        await sendLatest()
      }
    } finally {
      sending = false
    }
  }

  watch(
    () => device.port,
    (port) => (enabled.value &&= port === device.followedTo),
    { flush: 'sync' },
  )
  watch([enabled, () => editor.profile, () => editor.values, () => device.unplugged], catchUp)
  watch(enabled, (on) => on || device.disconnect())
  return { enabled, drafted }
})
