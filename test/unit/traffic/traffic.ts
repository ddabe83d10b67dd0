import { TrafficLog } from '../../../shared/traffic/traffic-log'
import { DEFAULT_LINE } from '../../../shared/display/line-settings'
import { dialectOf } from '../../../shared/models/dialect'
import { parseHex } from '../../../shared/support/hex'

export function chunk(hex, atMs = undefined, rest = {}) {
  return { bytes: parseHex(hex), atMs, channel: 'serial', direction: 'sent', line: DEFAULT_LINE, ...rest }
}

/** `name` is a model, and optionally a command set after a space. */
export function logOf(name, ...chunks) {
  const [model, commandSet] = name.split(' ')
  const log = new TrafficLog(dialectOf({ model, commandSet }))
  for (const each of chunks) log.add(each)
  return log
}
