import { realpathSync } from 'node:fs'
import { isVirtual } from '../../shared/devices/port'
import { usualPortName } from '../support/port-name'

/** One name for each device, however the port was spelt. */
export function deviceKey(port: string): string {
  const name = usualPortName(port)
  try {
    return process.platform === 'win32' || isVirtual(port) ? name : realpathSync.native(name)
  } catch {
    return name
  }
}
