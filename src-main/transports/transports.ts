import { stat } from 'node:fs/promises'
import {
  HID_PREFIX,
  hidPathOf,
  isHid,
  isVirtual,
  type Connection,
  type PortInfo,
} from '../../shared/devices/port'
import { recogniseHid, recogniseSerial } from '../../shared/devices/recognise'
import { MODELS, findModel } from '../../shared/models/registry'
import { msg } from '../../shared/support/messages/message'
import type { PortList } from '../../shared/ipc/calls/devices'
import { DeviceFault, reasonsOf } from '../../shared/support/errors'
import { resolvedHidPort } from '../support/port-name'
import { openInTime } from './deadline'
import { nodeHid, type HidDriver } from './hid/hid-driver'
import { featureLink, streamLink } from './hid/hid-link'
import type { Link } from './link'
import { deviceName, listSerialPorts } from './serial/list-ports'
import { systemParities } from './serial/parities'
import { SerialLink } from './serial/serial-link'
import { VirtualDisplay } from './virtual/virtual-display'
import { openVirtual } from './virtual/virtual-link'

const devicesAreFiles = (): boolean => process.platform === 'linux'

export interface Drivers {
  readonly virtual: VirtualDisplay
  readonly hid: HidDriver
  readonly listSerial: () => Promise<PortInfo[]>
  readonly openSerial: (connection: Connection) => Promise<Link>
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

  /** Opens nothing: merely opening a serial port changes its connection settings. */
  async list(only?: 'serial' | 'hid'): Promise<PortList> {
    const [serial, hid] = await Promise.allSettled([
      only === 'hid' ? [] : this.drivers.listSerial(),
      only === 'serial' ? [] : this.listHid(),
    ])
    const found = [serial, hid].flatMap((result) => (result.status === 'fulfilled' ? result.value : []))
    const real = found
      .map((info) => (info.model ? info : { ...info, ...recogniseSerial(info) }))
      .sort((a, b) => a.port.localeCompare(b.port, 'en', { numeric: true }))
    const { portInfo } = this.virtual
    return {
      ports: portInfo ? [portInfo, ...real] : real,
      isWatched: devicesAreFiles(),
      serialParities: systemParities(),
      hidFault: hid.status === 'rejected' ? reasonsOf(hid.reason)[0] : undefined,
    }
  }

  /**
   * Changes when a port comes or goes, and is cheap enough to ask each second. Only on Linux does it cover HID
   * devices: Windows opens every one of them for a listing, keyboards too.
   */
  async plugStamp(): Promise<string> {
    if (devicesAreFiles()) return String((await stat('/dev')).mtimeMs)
    return JSON.stringify(await this.drivers.listSerial())
  }

  open(connection: Connection, signal?: AbortSignal): Promise<Link> {
    return openInTime(connection.port, this.openByKind(connection), signal)
  }

  private async openByKind(connection: Connection): Promise<Link> {
    const { port, model } = connection
    if (isVirtual(port)) return openVirtual(this.virtual, connection)
    const hidPort = resolvedHidPort(port)
    if (!isHid(port)) {
      if (isHid(hidPathOf(hidPort))) throw new DeviceFault(msg('hid.needsPrefix', { port }))
      return this.drivers.openSerial(connection)
    }
    // The same report ids mean other things to a keyboard, so only a listed display is opened.
    const listed = (await this.listHid()).find((info) => resolvedHidPort(info.port) === hidPort)
    const found = MODELS.find(({ id }) => id === listed?.model)
    if (!found?.hid) throw new DeviceFault(msg('hid.notFound', { port }))
    if (model && model !== found.id)
      throw new DeviceFault(msg('hid.otherModel', { port, found: found.name, model: findModel(model).name }))
    const { protocol } = found.hid
    const handle = await this.drivers.hid.open(hidPathOf(hidPort))
    return protocol.kind === 'reports'
      ? featureLink(port, protocol, handle)
      : streamLink(port, protocol, handle)
  }

  private async listHid(): Promise<PortInfo[]> {
    const displays = (await this.drivers.hid.list()).flatMap((device): PortInfo[] => {
      const { path, vendorId, productId, manufacturer, product, serialNumber } = device
      const model = recogniseHid(device)
      if (!model || !path) return []
      const name = deviceName(manufacturer, product) ?? model.name
      return [
        { port: HID_PREFIX + path, name, vendorId, productId, serialNumber, model: model.id, usbMode: 'hid' },
      ]
    })
    // Linux lists a device once for each usage that it has.
    return [...new Map(displays.map((info) => [info.port, info])).values()]
  }
}
