import { realpathSync } from 'node:fs'
import { comPortOf } from '../../shared/devices/com-port'
import { HID_PREFIX, hidPathOf } from '../../shared/devices/port'

/** A HID port as it is listed, whatever link leads to it. Only on Linux is its path a file. */
export function resolvedHidPort(port: string): string {
  const path = hidPathOf(port)
  try {
    return HID_PREFIX + (process.platform === 'linux' ? realpathSync.native(path) : path)
  } catch {
    return HID_PREFIX + path
  }
}

/** A port's one name on Windows, which ignores case. Gives nothing for another system's port. */
export function windowsPortName(port: string): string | undefined {
  // A sheet for Windows computers may be checked on any system.
  const comPort = comPortOf(port)
  if (comPort || process.platform !== 'win32') return comPort
  return port.toUpperCase().replace(/^\\\\\.\\|:$/g, '')
}
