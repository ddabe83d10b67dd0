import type { Connection } from '../../../shared/devices/port'
import { wireTimeMs, type LineSettings } from '../../../shared/display/line-settings'
import { msg } from '../../../shared/support/messages/message'
import { DeviceFault } from '../../../shared/support/errors'
import { now, pollFor, sleepUntil } from '../../support/time'
import { STALL_MS, callDriver, openInTime } from '../deadline'
import type { Link } from '../link'
import { interruptible } from './interruptible'
import { openPort, raiseModemLines, type OpenPort } from './open-port'

/** Half of the room that POS90 has left when it signals a full buffer. */
const CHUNK_BYTES = 64
const DSR_POLL_MS = 10

export interface SerialOptions {
  readonly open?: typeof openPort
  readonly stallMs?: number
}

export class SerialLink implements Link {
  private port: OpenPort | undefined
  private line: LineSettings

  private constructor(
    private readonly connection: Connection,
    private readonly options: SerialOptions,
  ) {
    this.line = connection.line
  }

  static async open(connection: Connection, options: SerialOptions = {}): Promise<SerialLink> {
    const link = new SerialLink(connection, options)
    await link.reopen()
    return link
  }

  async write(bytes: Uint8Array): Promise<void> {
    for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
      const chunk = Buffer.from(bytes.subarray(start, start + CHUNK_BYTES))
      if (this.connection.honourDsr) await this.waitForDsr()
      await this.attempt((port) => port.write(chunk))
      // A USB adapter may still hold bytes after a drain, so their wire time is waited out too.
      // Waiting first also keeps the drain short.
      await sleepUntil(now() + wireTimeMs(chunk.length, this.line))
      await this.attempt((port) => port.drain())
    }
  }

  async setLine(line: LineSettings): Promise<void> {
    const before = this.line
    this.line = line
    if (line.parity !== before.parity) return this.reopen()
    if (line.baud === before.baud) return
    await this.attempt((port) => port.update({ baudRate: line.baud }))
    await this.attempt(raiseModemLines)
  }

  async close(): Promise<void> {
    const closing = this.attempt((port) => port.close())
    this.port = undefined
    // A port that was unplugged cannot be closed cleanly, and needs no more.
    await closing.catch(() => undefined)
  }

  private async reopen(): Promise<void> {
    await this.close()
    const { port } = this.connection
    this.port = interruptible(await openInTime(port, (this.options.open ?? openPort)(port, this.line)))
    await this.attempt(raiseModemLines).catch(() => undefined)
  }

  private async waitForDsr(): Promise<void> {
    // A port that cannot report DSR counts as ready: the handshake is honoured, never required.
    const isReady = (): Promise<true | undefined> =>
      this.attempt((port) => port.get()).then(
        ({ dsr }) => dsr || undefined,
        () => true,
      )
    const ready = await pollFor(isReady, DSR_POLL_MS, now() + (this.options.stallMs ?? STALL_MS))
    if (!ready) throw new DeviceFault(msg('port.notReady', { port: this.connection.port }))
  }

  private attempt<T>(operation: (port: OpenPort) => Promise<T>): Promise<T> {
    const { port } = this
    const call = (): Promise<T> => (port ? operation(port) : Promise.reject(new Error('closed')))
    return callDriver(this.connection.port, call, this.options.stallMs)
  }
}
