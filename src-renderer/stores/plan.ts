import { defineStore } from 'pinia'
import { computed } from 'vue'
import { HID_COMMAND_SET } from '../../shared/models/registry'
import { targetOf, type Job, type JobOf } from '../../shared/planner/job'
import type { Plan } from '../../shared/planner/plan'
import { draftJob } from '../../shared/planner/plan-job'
import { forPreview, storedFacts } from '../../shared/planner/preview'
import { dialectOf } from '../../shared/models/dialect'
import { useDevice } from './device'
import { useProfile } from './profile'

/** What the open profile would do to the chosen display. The main process plans again before it sends. */
export const usePlan = defineStore('plan', () => {
  const editor = useProfile()
  const device = useDevice()

  function draft(job: Job, through = device.channel): Plan {
    // A HID port with a model that has no HID is refused when it is used; until then there is still a plan to show.
    const channel = dialectOf(targetOf(job)).model.hid ? through : 'serial'
    return draftJob(job, { ...device.context, channel })
  }

  function jobFor<Kind extends 'store' | 'show' | 'play'>(kind: Kind): JobOf<Kind> {
    return {
      kind,
      profile: kind === 'show' ? editor.toShow : editor.profile,
      values: editor.values,
    } as JobOf<Kind>
  }

  const write = computed(() => draft(jobFor('store')))
  /** As over a serial line, so that the editors mark the same faults whatever is connected. */
  const content = computed(() =>
    device.channel === 'serial' && editor.profile.commandSet !== HID_COMMAND_SET
      ? write.value
      : draftJob({ ...jobFor('store'), profile: forPreview(editor.profile) }, storedFacts(device.context)),
  )

  return { write, content, draft, jobFor }
})
