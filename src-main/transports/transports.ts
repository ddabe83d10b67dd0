import { HID_PREFIX, channelOf, isVirtual, type Connection, type PortInfo } from '../../shared/devices/port'
import { msg } from '../../shared/support/messages/message'
import type { PortList } from '../../shared/ipc/calls/devices'
import { MODELS } from '../../shared/models/registry'
import { DeviceFault, reasonsOf } from '../../shared/support/errors'
import { nodeHid, type HidDriver } from './hid/hid-driver'
import { HidLink } from './hid/hid-link'
import type { Link } from './link'
import { deviceName, listSerialPorts } from './serial/list-ports'
import { SerialLink } from './serial/serial-link'
import { VirtualDisplay } from './virtual/virtual-display'
import { openVirtual } from './virtual/virtual-link'

export interface Drivers {
  readonly virtual: VirtualDisplay
  readonly hid: HidDriver
  readonly listSerial: () => Promise<PortInfo[]>
  readonly openSerial: (connection: Connection) => Promise<Link>
}

function recogniseCdc(info: PortInfo): PortInfo {
  const name = info.name?.toLowerCase() ?? ''
  const model = MODELS.find(({ usb }) => usb?.cdcWords.every((word) => name.includes(word.toLowerCase())))
  return model ? { ...info, model: model.id, usbMode: 'cdc' } : info
}

/** Lists and opens ports of every kind. Nothing above this knows which kind it has. */
export class Transports {
  readonly virtual: VirtualDisplay
  private readonly drivers: Drivers

  constructor(drivers: Partial<Drivers> = {}) {
    this.virtual = drivers.virtual ?? new VirtualDisplay()
    this.drivers = {
      hid: nodeHid,
      listSerial: listSerialPorts,
      openSerial: SerialLink.open,
      ...drivers,
      virtual: this.virtual,
    }
  }

  /** Opens nothing: merely opening a serial port changes its line settings. */
  async list(): Promise<PortList> {
    const [serial, hid] = await Promise.allSettled([this.drivers.listSerial(), this.listHid()])
    const found = [serial, hid].flatMap((result) => (result.status === 'fulfilled' ? result.value : []))
    const real = found
      .map((info) => (info.model ? info : recogniseCdc(info)))
      .sort((a, b) => a.port.localeCompare(b.port, 'en', { numeric: true }))
    const { portInfo } = this.virtual
    return {
      ports: portInfo ? [portInfo, ...real] : real,
      hidFault: hid.status === 'rejected' ? reasonsOf(hid.reason)[0] : undefined,
    }
  }

  async open(connection: Connection): Promise<Link> {
    const { port } = connection
    if (isVirtual(port)) return openVirtual(this.virtual, connection)
    if (channelOf(port) === 'serial') return this.drivers.openSerial(connection)
    // The same report ids mean other things to a keyboard, so only a listed display is opened.
    if (!(await this.listHid()).some((info) => info.port === port))
      throw new DeviceFault(msg('hid.notFound', { port }))
    return new HidLink(port, await this.drivers.hid.open(port.slice(HID_PREFIX.length)))
  }

  /** node-hid takes vendor id 0 as a wildcard, and POSUA's is 0, so the ids are compared here. */
  private async listHid(): Promise<PortInfo[]> {
    return (await this.drivers.hid.list()).flatMap(
      ({ path, vendorId, productId, manufacturer, product, serialNumber }) => {
        const model = MODELS.find(
          ({ usb }) => usb?.hid.vendorId === vendorId && usb.hid.productId === productId,
        )
        if (!model || !path) return []
        const name = deviceName(manufacturer, product) ?? model.name
        return {
          port: HID_PREFIX + path,
          name,
          vendorId,
          productId,
          serialNumber,
          model: model.id,
          usbMode: 'hid' as const,
        }
      },
    )
  }
}
