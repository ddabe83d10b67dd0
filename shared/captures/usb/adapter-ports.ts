import type { PortSettings } from '../port-settings'
import { settingsRequestOf, type SettingsRequest } from './adapter-requests'
import { USB_CLASS } from './descriptors'
import type { UsbDevice } from './recording'
import type { UsbTransfer } from './transfer'

/** Follows the connection settings of each serial port of one USB device through a capture. */
export class AdapterPorts {
  /** By interface number, with all that has been set so far. */
  private readonly ports = new Map<number, SettingsRequest>()

  constructor(private readonly device: UsbDevice) {}

  follow(transfer: UsbTransfer): void {
    const request = settingsRequestOf(transfer, this.device)
    if (!request) return
    const settings = { ...this.ports.get(request.interfaceNumber)?.settings, ...request.settings }
    this.ports.set(request.interfaceNumber, { ...request, settings })
  }

  /** Nothing if the capture does not show the settings, or does not show which port they were for. */
  settingsAt(endpoint: number): PortSettings | undefined {
    const { interfaces, outEndpoints } = this.device
    const owner = interfaces.find(({ endpoints }) => endpoints.includes(endpoint))
    if (owner) {
      // CDC sets a port up through the interface before the one that carries its data.
      const control = owner.classCode === USB_CLASS.cdcData ? this.ports.get(owner.number - 1) : undefined
      return (control ?? this.ports.get(owner.number))?.settings
    }
    const ports = [...this.ports.values()]
    const [first] = ports
    const hasOnePort = ports.length === 1 && outEndpoints.length === 1
    // FTDI and CP210x chips with one port use endpoint 1 or 2, and their first interface.
    if (hasOnePort && (first?.endpoint === undefined || (first.interfaceNumber === 0 && endpoint <= 2)))
      return first?.settings
    return ports.find((port) => port.endpoint === endpoint)?.settings
  }
}
