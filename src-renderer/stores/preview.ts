import { defineStore } from 'pinia'
import { computed, onScopeDispose, shallowRef } from 'vue'
import type { Emulator } from '../../shared/emulator/emulator'
import type { Frame } from '../../shared/emulator/frame'
import { msg, type Message } from '../../shared/support/messages/message'
import { rehearseMessage, rehearsePlan } from '../../shared/planner/preview'
import { useDevice } from './device'
import { usePlan } from './plan'
import { useProfile } from './profile'

export interface Preview {
  readonly frame: Frame
  readonly caption: Message
}

type PreviewSource = () => Preview | undefined

/** What the large display shows: the profile's message, unless the screen in front has something else. */
export const usePreview = defineStore('preview', () => {
  const editor = useProfile()
  const device = useDevice()
  const sources = shallowRef<readonly PreviewSource[]>([])

  /** From the plan that the editor has made already, unless that would hide the message or keep it moving. */
  function rehearsed(): Emulator {
    const { profile, values, dialect } = editor
    const { content } = usePlan()
    const isStill = !content.steps.some(({ kind, newLine }) => kind === 'motion' || newLine)
    if (!profile.welcome && !isStill) return rehearseMessage(profile, values, device.context)
    const emulator = rehearsePlan(content, dialect, device.context)
    if (profile.welcome) emulator.powerCycle()
    return emulator
  }

  const message = computed((): Preview => {
    const { profile, toShow, values } = editor
    if (editor.offersSample)
      return {
        frame: rehearseMessage(toShow, values, device.context).frame(),
        caption: msg('preview.sample'),
      }
    const caption = profile.welcome
      ? 'preview.powerOn'
      : profile.screen
        ? 'preview.temporary'
        : 'preview.noMessage'
    return {
      frame: rehearsed().frame(),
      caption: msg(caption),
    }
  })
  const current = computed(() => sources.value.findLast((source) => source())?.() ?? message.value)
  return { sources, current }
})

/** Takes over the large display for as long as the component lives and `source` gives something. Back it with a computed. */
export function showInPreview(source: PreviewSource): void {
  const preview = usePreview()
  preview.sources = [...preview.sources, source]
  onScopeDispose(() => (preview.sources = preview.sources.filter((other) => other !== source)))
}
