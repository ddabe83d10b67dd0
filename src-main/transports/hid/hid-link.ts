import pTimeout from 'p-timeout'
import { payloadLength } from '../../../shared/commands/hid/posua-reports'
import { msg } from '../../../shared/support/messages/message'
import { DeviceFault, Refusal, errorText } from '../../../shared/support/errors'
import type { Link } from '../link'
import type { HidHandle } from './hid-driver'

const STALL_MS = 3000

export class HidLink implements Link {
  constructor(
    private readonly port: string,
    private readonly handle: HidHandle,
  ) {}

  /** The count written is not checked, since Windows pads reports. */
  async write(report: Uint8Array): Promise<void> {
    await this.attempt(() => this.handle.sendFeatureReport(Buffer.from(report)))
  }

  async read(id: number): Promise<Uint8Array> {
    const length = payloadLength(id)
    if (length === undefined) throw new Refusal(msg('hid.unknownReport', { id }))
    const report = await this.attempt(() => this.handle.getFeatureReport(id, length + 1))
    if (report.length > length) return Uint8Array.from(report.subarray(0, length + 1))
    throw new DeviceFault(msg('hid.shortAnswer', { id, expected: length + 1, actual: report.length }))
  }

  /** USB has no line settings. */
  setLine(): Promise<void> {
    return Promise.resolve()
  }

  async close(): Promise<void> {
    await this.attempt(() => this.handle.close()).catch(() => undefined)
  }

  private async attempt<T>(operation: () => Promise<T>): Promise<T> {
    const { port } = this
    try {
      return await pTimeout(operation(), {
        milliseconds: STALL_MS,
        message: new DeviceFault(msg('port.stalled', { port })),
      })
    } catch (error) {
      throw error instanceof DeviceFault
        ? error
        : new DeviceFault(msg('port.lost', { port, detail: errorText(error) }))
    }
  }
}
