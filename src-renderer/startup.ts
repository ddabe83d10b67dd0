import { call, connect } from './ipc/client'
import { keepLookingAtPorts, lookAtPorts } from './ipc/look-at-ports'
import { useDevice } from './stores/device'
import { useNotices } from './stores/notices'
import { useProfile } from './stores/profile'
import { useSession } from './stores/session'

const LOOK_AT_PORTS_MS = 10_000

/** Fills the stores with the preferences, the open profile and the display that was last used. */
export async function restoreSession(): Promise<void> {
  await connect()
  const session = await call('session.load')
  await useSession().restore(session)
  const { lastPort } = session.preferences
  const { model, commandSet } = (lastPort === undefined ? undefined : session.devices[lastPort]) ?? {}
  useProfile().restore(session.draft, model === undefined ? undefined : { model, commandSet })
  useDevice().restore(session.devices, lastPort)
}

export async function showWaitingNotices(): Promise<void> {
  for (const notice of await call('session.ready')) useNotices().show('warning', notice)
}

export async function watchPorts(): Promise<void> {
  await useDevice().start()
  if (useDevice().list?.isWatched) return
  addEventListener('focus', lookAtPorts)
  keepLookingAtPorts(LOOK_AT_PORTS_MS)
}
