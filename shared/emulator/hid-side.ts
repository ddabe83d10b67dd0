import { reportRow, type ReportReceiver } from '../commands/hid/protocol'
import { reportFault, reportProtocolOf } from '../models/hid'
import { DeviceFault } from '../support/errors'
import type { Emulator } from './emulator'

/** The emulator's USB HID side. It refuses a report with a wrong id or length, as the device's stack would. */
export class HidSide {
  private receiver: ReportReceiver | undefined

  constructor(private readonly emulator: Emulator) {}

  set(report: Uint8Array, now?: number): void {
    this.receiverOf(report).set(report, now)
  }

  /** `length` counts the id byte, as node-hid's does. A longer buffer is filled as far as the report goes. */
  get(id: number, length: number): Uint8Array {
    const own = reportRow(reportProtocolOf(this.emulator.dialect.model), id)?.length ?? 0
    const request = Uint8Array.of(id, ...new Uint8Array(Math.min(Math.max(length - 1, 0), own)))
    return this.receiverOf(request).get(id)
  }

  private receiverOf(report: Uint8Array): ReportReceiver {
    const { emulator } = this
    const { model } = emulator.dialect
    const fault = reportFault(model, report)
    if (fault) throw new DeviceFault(fault)
    return (this.receiver ??= reportProtocolOf(model).receiver({
      get ram() {
        return emulator.ram
      },
      perform: (action, now) => emulator.perform(action, now),
      storeRepertoire: (repertoire) => Object.assign(emulator.eeprom, { repertoire, userSet: false }),
    }))
  }
}
