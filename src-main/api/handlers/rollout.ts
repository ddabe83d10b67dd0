import type { rolloutCalls } from '../../../shared/ipc/calls/rollout'
import type { ApiContext, HandlersFor } from '../context'

export function rolloutHandlers(context: ApiContext): HandlersFor<typeof rolloutCalls> {
  void context
  return {}
}
