import { defineStore } from 'pinia'
import { computed, onScopeDispose, shallowRef } from 'vue'
import type { Frame } from '../../shared/emulator/frame'
import { msg, type Message, type MessageKey } from '../../shared/support/messages/message'
import { rehearseMessage } from '../../shared/planner/preview'
import type { Profile } from '../../shared/profile/profile'
import { useDevice } from './device'
import { useProfile } from './profile'

export interface Preview {
  readonly frame: Frame
  readonly caption: Message
}

type PreviewSource = () => Preview | undefined

function captionOf({ welcome, screen }: Profile): MessageKey {
  if (welcome) return 'preview.powerOn'
  return screen ? 'preview.temporary' : 'preview.noMessage'
}

/** What the large display shows: the profile's message, unless the screen in front has something else. */
export const usePreview = defineStore('preview', () => {
  const editor = useProfile()
  const device = useDevice()
  const sources = shallowRef<readonly PreviewSource[]>([])

  const message = computed((): Preview => ({
    frame: rehearseMessage(editor.toShow, editor.values, device.context).frame(),
    caption: msg(editor.offersSample ? 'preview.sample' : captionOf(editor.profile)),
  }))
  const current = computed(() => sources.value.findLast((source) => source())?.() ?? message.value)
  return { sources, current }
})

/** Takes over the large display for as long as the component lives and `source` gives something. Back it with a computed. */
export function showInPreview(source: PreviewSource): void {
  const preview = usePreview()
  preview.sources = [...preview.sources, source]
  onScopeDispose(() => (preview.sources = preview.sources.filter((other) => other !== source)))
}
