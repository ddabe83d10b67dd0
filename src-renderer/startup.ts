import { call } from './ipc/client'
import { keepLookingAtPorts, lookAtPorts } from './ipc/look-at-ports'
import { useDevice } from './stores/device'
import { useNotices } from './stores/notices'
import { usePlan } from './stores/plan'
import { useProfile } from './stores/profile'
import { useSession } from './stores/session'
import { warmUp } from './warm-up'

const LOOK_AT_PORTS_MS = 10_000

/** Only what the first screen needs. */
export async function start(): Promise<void> {
  const session = await call('session.load')
  await useSession().restore(session)
  const { lastPort } = session.preferences
  useProfile().restore(session.draft, lastPort === undefined ? undefined : session.devices[lastPort])
  useDevice().restore(session.devices, lastPort)
  // The first screen needs this plan anyway, and an unchecked draft had better fail before it is drawn.
  void usePlan().write
}

export async function finishStarting(): Promise<void> {
  await new Promise((resolve) => requestIdleCallback(resolve, { timeout: 200 }))
  for (const notice of await call('session.ready')) useNotices().show('warning', notice)
  await useDevice().start()
  void warmUp()
  if (useDevice().list?.isWatched) return
  addEventListener('focus', lookAtPorts)
  keepLookingAtPorts(LOOK_AT_PORTS_MS)
}
