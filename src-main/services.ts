import { Devices } from './devices/devices'
import { DisplayRecords } from './devices/records/display-records'
import { UsbSwitcher } from './devices/usb-switch'
import type { Notify } from './storage/json-file'
import { Transports, type Drivers } from './transports/transports'

/** What the window, the command line and the browser host all work through. */
export interface Services {
  readonly dataDirectory: string
  readonly notify: Notify
  readonly transports: Transports
  readonly records: DisplayRecords
  readonly devices: Devices
  readonly usb: UsbSwitcher
}

export function createServices(dataDirectory: string, notify: Notify, drivers?: Partial<Drivers>): Services {
  const transports = new Transports(drivers)
  const records = new DisplayRecords(dataDirectory, transports, notify)
  const devices = new Devices(transports, records)
  return { dataDirectory, notify, transports, records, devices, usb: new UsbSwitcher(transports, devices) }
}
