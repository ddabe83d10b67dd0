import { comPortOf } from '../../shared/devices/com-port'

/** A port's one name on Windows, which ignores case. Gives nothing for another system's port. */
export function windowsPortName(port: string): string | undefined {
  // A sheet for Windows tills may be checked on any system.
  const comPort = comPortOf(port)
  if (comPort || process.platform !== 'win32') return comPort
  return port.toUpperCase().replace(/^\\\\\.\\|:$/g, '')
}
