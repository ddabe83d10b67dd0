import { isVirtual } from '../../shared/devices/port'
import type { LineSettings } from '../../shared/display/line-settings'
import { dialectOf, type Dialect } from '../../shared/models/dialect'
import { MODELS } from '../../shared/models/registry'
import { useDevice } from './device'
import { useProfile } from './profile'

/** A display to work on, and how it is set now. */
export interface DisplayChoice {
  readonly port: string
  readonly dialect: Dialect
  readonly line: LineSettings
  readonly honourDsr: boolean
}

/** A port comes back as it was last used. A new one is what its USB ids say, or else `assumed`, as from the factory. */
export function choiceAt(port: string, assumed: Dialect): DisplayChoice {
  const { records, list } = useDevice()
  const record = Object.hasOwn(records, port) ? records[port] : undefined
  const named = record?.model ?? list?.ports.find((listed) => listed.port === port)?.model
  const model = isVirtual(port) ? undefined : MODELS.find(({ id }) => id === named)
  const dialect = model ? dialectOf({ model: model.id, commandSet: record?.commandSet }) : assumed
  return {
    port,
    dialect,
    line: record?.line ?? dialect.model.factoryLine,
    honourDsr: record?.honourDsr ?? false,
  }
}

export async function chooseDisplay({ port, dialect, line, honourDsr }: DisplayChoice): Promise<void> {
  const device = useDevice()
  const editor = useProfile()
  const { model, set } = dialect
  const moved = device.moveTo(port)
  if (model !== editor.dialect.model || set !== editor.dialect.set)
    editor.chooseModel(model.id, set === model.commandSets[0] ? undefined : set.id)
  await Promise.all([moved, device.remember({ line, honourDsr })])
}
