import { Devices } from './devices/devices'
import { UsbSwitcher } from './devices/usb-switch'
import { History } from './storage/history'
import type { Notify } from './storage/json-file'
import { placesIn } from './storage/places'
import { Transports, type Drivers } from './transports/transports'

/** What the window, the command line and the browser host all work through. */
export interface Services {
  readonly dataDirectory: string
  readonly notify: Notify
  readonly transports: Transports
  readonly history: History
  readonly devices: Devices
  readonly usb: UsbSwitcher
}

export function createServices(dataDirectory: string, notify: Notify, drivers?: Partial<Drivers>): Services {
  const transports = new Transports(drivers)
  const history = new History(placesIn(dataDirectory).history, notify)
  const devices = new Devices(transports, history)
  return { dataDirectory, notify, transports, history, devices, usb: new UsbSwitcher(transports, devices) }
}
