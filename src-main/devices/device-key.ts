import { existsSync, realpathSync } from 'node:fs'
import { isHid, isVirtual } from '../../shared/devices/port'
import { resolvedHidPort, windowsPortName } from '../support/port-name'

/** One name for each device, however the port was spelt. */
export function deviceKey(port: string): string {
  if (isHid(port) && !isVirtual(port)) return resolvedHidPort(port)
  try {
    // Asked first, since throwing for each absent port would slow a long sheet down.
    return windowsPortName(port) ?? (isVirtual(port) || !existsSync(port) ? port : realpathSync.native(port))
  } catch {
    return port
  }
}
