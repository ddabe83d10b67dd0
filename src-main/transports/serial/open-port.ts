import { stat } from 'node:fs/promises'
import type { LineSettings } from '../../../shared/display/line-settings'
import { msg, type Message } from '../../../shared/support/messages/message'
import { DeviceFault, errorText } from '../../../shared/support/errors'
import { windowsPortName } from '../../support/port-name'
import { deviceFileFault } from '../device-file'
import { checkParity, systemParities } from './parities'

/** The part of serialport's binding that is used. */
export interface OpenPort {
  read(buffer: Buffer, offset: number, length: number): Promise<{ bytesRead: number }>
  write(buffer: Buffer): Promise<void>
  drain(): Promise<void>
  update(options: { baudRate: number }): Promise<void>
  get(): Promise<{ dsr: boolean }>
  set(lines: { dtr: boolean; rts: boolean }): Promise<void>
  close(): Promise<void>
}

/** Windows errors that serialport gives only by number: no such path, an invalid name, no such device, unplugged. */
const MISSING_ON_WINDOWS = /error code (3|123|433|1167)$/

/** serialport reports these as bare text. Windows says "Access denied" for a port that is in use. */
export function explainOpenError(port: string, detail: string, platform: string = process.platform): Message {
  if (/cannot lock|resource busy|temporarily unavailable|access (is )?denied/i.test(detail))
    return msg('port.busy', { port })
  if (/permission denied|not permitted/i.test(detail)) return msg('port.forbidden', { port, platform })
  if (/no such (file|device)|file not found|cannot find/i.test(detail) || MISSING_ON_WINDOWS.test(detail))
    return msg('port.missing', { port })
  if (/inappropriate ioctl/i.test(detail)) return msg('port.notSerial', { port })
  return msg('port.cannotOpen', { port, detail })
}

/** Checked before opening, since Electron gets the system's error texts in the user's language. */
async function checkDeviceFile(port: string): Promise<void> {
  const { platform } = process
  if (platform === 'win32') return
  const fault = await deviceFileFault(port)
  if (fault) throw new DeviceFault(msg(`port.${fault}`, { port, platform }))
  const stats = await stat(port).catch(() => undefined)
  if (stats && !stats.isCharacterDevice()) throw new DeviceFault(msg('port.notSerial', { port }))
}

/**
 * Windows lowers RTS on opening and at each change of baud rate. Adapters and pseudo-terminals without
 * modem lines refuse this, harmlessly.
 */
export function raiseModemLines(port: OpenPort): Promise<void> {
  return port.set({ dtr: true, rts: true }).catch(() => undefined)
}

export async function openPort(path: string, line: LineSettings): Promise<OpenPort> {
  checkParity({ port: path, line }, systemParities())
  await checkDeviceFile(path)
  try {
    const { SerialPort } = await import('serialport')
    return await SerialPort.binding.open({
      // Elsewhere `com3` may be a file's name.
      path: (process.platform === 'win32' && windowsPortName(path)) || path,
      baudRate: line.baud,
      parity: line.parity,
      dataBits: 8,
      stopBits: 1,
      lock: true,
    })
  } catch (error) {
    throw new DeviceFault(explainOpenError(path, errorText(error)))
  }
}
