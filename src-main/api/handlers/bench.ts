import type { benchCalls } from '../../../shared/ipc/calls/bench'
import type { ApiContext, HandlersFor } from '../context'

export function benchHandlers(context: ApiContext): HandlersFor<typeof benchCalls> {
  void context
  return {}
}
