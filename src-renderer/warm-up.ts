import { messageKeyOf } from '../shared/profile/edits'
import { duration, t } from './i18n'
import { usePreview } from './stores/preview'
import { useProfile } from './stores/profile'

const TEXT = 'Welcome to our shop'
/** More brought no gain. A slow computer gets fewer. */
const MOST_KEYS = 600
const LONGEST_MS = 1000
const SLICE_MS = 3

/** Previews made-up typing while the window is idle, so that the engine does not compile that code under real keys. */
export async function warmUp(): Promise<void> {
  // The first message with a number in it loads the locale's data.
  t(duration(0))
  const { profile } = useProfile()
  const { frameOf } = usePreview()
  const end = performance.now() + LONGEST_MS
  for (let key = 0; key < MOST_KEYS && performance.now() < end;) {
    await new Promise((resolve) => requestIdleCallback(resolve))
    for (const pauseAt = performance.now() + SLICE_MS; performance.now() < pauseAt; key++)
      frameOf({ ...profile, [messageKeyOf(profile)]: [TEXT.slice(0, key % TEXT.length), ''] })
  }
}
