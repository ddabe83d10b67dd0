/** Windows takes `com3` and `\\.\COM3` for `COM3`. Gives nothing for another system's port. */
export function windowsPortName(port: string): string | undefined {
  // A sheet for Windows tills may be checked on any system.
  const isWindowsName = process.platform === 'win32' || /^(\\\\\.\\)?COM\d+$/i.test(port)
  return isWindowsName ? port.toUpperCase().replace(/^\\\\\.\\/, '') : undefined
}
