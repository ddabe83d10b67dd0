import { realpathSync } from 'node:fs'
import { isVirtual } from '../../shared/devices/port'
import { windowsPortName } from '../support/port-name'

/** One name for each device, however the port was spelt. */
export function deviceKey(port: string): string {
  try {
    return windowsPortName(port) ?? (isVirtual(port) ? port : realpathSync.native(port))
  } catch {
    return port
  }
}
