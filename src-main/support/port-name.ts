/** Windows takes `com3` and `\\.\COM3` for `COM3`. */
export function usualPortName(port: string): string {
  // A sheet for Windows tills may be checked on any system.
  const isWindowsName = process.platform === 'win32' || /^(\\\\\.\\)?COM\d+$/i.test(port)
  return isWindowsName ? port.toUpperCase().replace(/^\\\\\.\\/, '') : port
}
