import { realpathSync } from 'node:fs'
import { isVirtual } from '../../shared/devices/port'

/** One name for each device, however the port was spelt. */
export function deviceKey(port: string): string {
  // A sheet for Windows tills may be checked on any system.
  if (process.platform === 'win32' || /^(\\\\\.\\)?COM\d+$/i.test(port))
    return port.toUpperCase().replace(/^\\\\\.\\/, '')
  try {
    return isVirtual(port) ? port : realpathSync.native(port)
  } catch {
    return port
  }
}
