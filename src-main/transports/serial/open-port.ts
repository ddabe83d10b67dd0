import { stat } from 'node:fs/promises'
import type { LineSettings } from '../../../shared/display/line-settings'
import { msg, type Message } from '../../../shared/i18n/message'
import { DeviceFault, errorText } from '../../../shared/support/errors'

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

/** serialport reports these as bare text. Windows says "Access denied" for a port that is in use. */
export function explainOpenError(port: string, detail: string, platform: string = process.platform): Message {
  if (/cannot lock|resource busy|temporarily unavailable|access (is )?denied/i.test(detail))
    return msg('port.busy', { port })
  if (/permission denied|not permitted/i.test(detail)) return msg('port.forbidden', { port, platform })
  if (/no such (file|device)|file not found|cannot find/i.test(detail)) return msg('port.missing', { port })
  if (/inappropriate ioctl/i.test(detail)) return msg('port.notSerial', { port })
  return msg('port.cannotOpen', { port, detail })
}

async function isOrdinaryFile(path: string): Promise<boolean> {
  if (process.platform === 'win32') return false
  const stats = await stat(path).catch(() => undefined)
  return stats !== undefined && !stats.isCharacterDevice()
}

export async function openPort(path: string, { baud, parity }: LineSettings): Promise<OpenPort> {
  if (await isOrdinaryFile(path)) throw new DeviceFault(msg('port.notSerial', { port: path }))
  try {
    const { SerialPort } = await import('serialport')
    return await SerialPort.binding.open({
      path,
      baudRate: baud,
      parity,
      dataBits: 8,
      stopBits: 1,
      lock: true,
    })
  } catch (error) {
    throw new DeviceFault(explainOpenError(path, errorText(error)))
  }
}

/** Reads until the port closes or goes away, and then rejects. Unplugging shows only when a read fails. */
export async function readForever(port: OpenPort, onData: (bytes: Uint8Array) => void): Promise<never> {
  const buffer = Buffer.alloc(4096)
  for (;;) {
    const { bytesRead } = await port.read(buffer, 0, buffer.length)
    onData(Uint8Array.from(buffer.subarray(0, bytesRead)))
  }
}
