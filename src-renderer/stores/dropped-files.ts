import { shallowRef, watch } from 'vue'
import { useProfileFiles } from './profile-files'
import { useUi, type ScreenId } from './ui'
import { useWriter } from './writer'

/** A file on its way to a screen that may still be loading. */
const waiting = shallowRef<{ readonly screen: ScreenId; readonly file: File }>()

function screenFor({ name, type }: File): ScreenId | undefined {
  if (type.startsWith('image/')) return 'characters'
  if (/\.(pcap|pcapng|cap|jsonl)$/i.test(name)) return 'bench'
  // Plain text could be anything, so it is a sheet only where one is expected.
  const isSheet =
    /\.([ct]sv|xls[xm]?|ods)$/i.test(name) || (/\.txt$/i.test(name) && useUi().screen === 'rollout')
  return isSheet ? 'rollout' : undefined
}

export function openOnScreen(screen: ScreenId, file: File): void {
  useUi().screen = screen
  waiting.value = { screen, file }
}

/** Opens a picture, a sheet or a capture on its screen, and any other file as a profile. A drop zone may take the file first. */
export async function openDropped(event: DragEvent): Promise<void> {
  const file = event.dataTransfer?.files[0]
  if (!file || event.defaultPrevented) return
  event.preventDefault()
  const ui = useUi()
  // The profile must not change under a question about it, or under a write.
  if (ui.dialog ?? useWriter().review) return
  const screen = screenFor(file)
  if (!screen) return useProfileFiles().openDropped(file)
  openOnScreen(screen, file)
}

export function onFileDropped(screen: ScreenId, open: (file: File) => Promise<void>): void {
  watch(
    waiting,
    async (dropped) => {
      if (dropped?.screen !== screen) return
      waiting.value = undefined
      await open(dropped.file)
    },
    { immediate: true },
  )
}
