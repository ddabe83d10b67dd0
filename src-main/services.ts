import { Devices } from './devices/devices'
import { DisplayRecords } from './devices/records/display-records'
import { UsbSwitcher } from './devices/usb-switch'
import type { Notify } from './storage/json-file'
import { placesIn } from './storage/places'
import { Recipes } from './storage/recipes'
import { Transports, type Drivers } from './transports/transports'

/** What the window, the command line and the browser host all work through. */
export interface Services {
  readonly dataDirectory: string
  readonly notify: Notify
  readonly transports: Transports
  readonly records: DisplayRecords
  readonly devices: Devices
  readonly recipes: Recipes
  readonly usb: UsbSwitcher
}

export function createServices(dataDirectory: string, notify: Notify, drivers?: Partial<Drivers>): Services {
  const transports = new Transports(drivers)
  const records = new DisplayRecords(dataDirectory, transports, notify)
  const devices = new Devices(transports, records)
  const recipes = new Recipes(placesIn(dataDirectory).recipes, notify)
  const usb = new UsbSwitcher(transports, devices, records, recipes)
  return { dataDirectory, notify, transports, records, devices, recipes, usb }
}
