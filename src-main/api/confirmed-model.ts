import { isVirtual } from '../../shared/devices/port'
import { msg } from '../../shared/support/messages/message'
import { findModel } from '../../shared/models/registry'
import { anyStored } from '../../shared/planner/plan'
import { Refusal } from '../../shared/support/errors'
import type { JobOptions } from '../devices/devices'

/** The same bytes do harm on another make, so a stored write needs the user's word for the model. */
export function requireConfirmed(port: string, model: string): JobOptions['approve'] {
  return ({ steps }, record) => {
    if (!anyStored(steps) || isVirtual(port) || record?.confirmedModel === model) return
    throw new Refusal(msg('device.unconfirmed', { port, model: findModel(model).name }))
  }
}
