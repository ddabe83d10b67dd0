import { computed, shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import { routeOf, toolOf, type SwitchProgress, type UsbRoute } from '../../../shared/devices/usb-switch'
import type { UsbSituation } from '../../../shared/ipc/calls/usb'
import type { Job } from '../../../shared/planner/job'
import { msg, type Message } from '../../../shared/support/messages/message'
import { call } from '../../ipc/client'
import { useEvent } from '../../ipc/task'
import { useDevice } from '../../stores/device'
import { useWriter } from '../../stores/writer'

export interface WriteRoute {
  readonly route: ComputedRef<UsbRoute | undefined>
  /** What the review says of the switch. */
  readonly notes: ComputedRef<Message[]>
  /** While the switch is under way. */
  readonly phase: Ref<SwitchProgress | undefined>
}

/** Foresees and follows the change of USB mode that the main process makes for a stored write. */
export function useUsbRoute(job: Readonly<Ref<Job>>): WriteRoute {
  const device = useDevice()
  const writer = useWriter()
  const situation = shallowRef<UsbSituation>({ mode: device.info?.usbMode, hasRecipe: false })
  const phase = shallowRef<SwitchProgress>()
  const store = computed(() => (job.value.kind === 'store' ? job.value : undefined))
  const route = computed(() => store.value && routeOf(store.value, device.port, situation.value, true))

  const notes = computed(() => {
    const { switchTo: to, job: routed } = route.value ?? {}
    if (!to || !routed) return []
    const { hasRecipe, caution } = situation.value
    const willSwitch = msg('usb.willSwitch', {
      to,
      guided: String(!hasRecipe),
      tool: toolOf(routed.profile.model),
    })
    return caution ? [willSwitch, caution] : [willSwitch]
  })

  async function look(port: string): Promise<void> {
    const { model, settings } = store.value?.profile ?? {}
    if (model && settings?.usbMode) situation.value = await call('usb.situation', { port, model })
  }

  watch(() => device.port, look, { immediate: true })
  watch([() => writer.progress, () => writer.running], () => (phase.value = undefined), { flush: 'sync' })
  useEvent('usb.phase', (event) => void (writer.owns(event.task) && (phase.value = event.progress)))
  return { route, notes, phase }
}
