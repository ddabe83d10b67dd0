import { HID_PREFIX } from '../../../shared/devices/port'
import { msg } from '../../../shared/support/messages/message'
import { udevRules } from '../../../shared/models/hid'
import { DeviceFault, errorText } from '../../../shared/support/errors'
import { deviceFileFault } from '../device-file'
import { areRulesInstalled } from '../permissions'
import { lockHid } from './hid-lock'

/** The part of node-hid that is used. The virtual display and tests stand in at this boundary. */
export interface HidHandle {
  sendFeatureReport(report: Buffer): Promise<number>
  getFeatureReport(id: number, length: number): Promise<Uint8Array>
  /** An output report, after its id; 0 where the device's reports have none. */
  write(report: Buffer): Promise<number>
  /** The next input report, or nothing within the time. */
  read(timeoutMs: number): Promise<Uint8Array | undefined>
  close(): Promise<void>
}

export interface HidDevice {
  readonly path?: string
  readonly vendorId: number
  readonly productId: number
  readonly manufacturer?: string
  readonly product?: string
  readonly serialNumber?: string
  /** -1 where the system does not say. */
  readonly interface?: number
  readonly usagePage?: number
  readonly usage?: number
}

export interface HidDriver {
  list(): Promise<readonly HidDevice[]>
  open(path: string): Promise<HidHandle>
}

/** node-hid's errors leave out the system's reason, so no permission would look like no device. */
export async function explainHidOpenError(path: string, error: unknown): Promise<DeviceFault> {
  const port = HID_PREFIX + path
  if ((await deviceFileFault(path)) !== 'forbidden')
    return new DeviceFault(msg('hid.cannotOpen', { port, detail: errorText(error) }))
  const rule = udevRules()
  return new DeviceFault(
    (await areRulesInstalled(rule)) ? msg('hid.notAtDesk', { port }) : msg('hid.forbidden', { port, rule }),
  )
}

/** The native module loads on first use, so that serial ports work even where it cannot. */
export const nodeHid: HidDriver = {
  async list() {
    try {
      return await (await import('node-hid')).devicesAsync()
    } catch (error) {
      throw new DeviceFault(msg('hid.unavailable', { detail: errorText(error).split('\n')[0] ?? '' }))
    }
  },
  async open(path) {
    const release = await lockHid(path)
    if (!release) throw new DeviceFault(msg('port.busy', { port: HID_PREFIX + path }))
    try {
      const device = await (await import('node-hid')).HIDAsync.open(path)
      const close = device.close.bind(device)
      return Object.assign(device, { close: () => close().finally(release) })
    } catch (error) {
      await release()
      throw await explainHidOpenError(path, error)
    }
  },
}
