import { readFile, readdir, realpath } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import type { PortInfo } from '../../../shared/devices/port'

const SERIAL_TTY = /^(tty[A-Za-z]+|rfcomm)\d+$/
/** From a tty's device up to its USB interface, and from there to the USB device. */
const LEVELS_TO_USB_DEVICE = 3

async function attribute(directory: string, name: string): Promise<string | undefined> {
  return (await readFile(join(directory, name), 'utf8').catch(() => undefined))?.trim()
}

function usbId(hex: string | undefined): number | undefined {
  return hex ? parseInt(hex, 16) : undefined
}

export function deviceName(maker?: string, product?: string): string | undefined {
  const saysMaker = maker && product?.toLowerCase().includes(maker.toLowerCase())
  return [saysMaker ? undefined : maker, product].filter(Boolean).join(' ') || undefined
}

async function usbDetails(directory: string, levels: number): Promise<Omit<PortInfo, 'port'>> {
  const [vendor, product, maker, name, serialNumber] = await Promise.all(
    ['idVendor', 'idProduct', 'manufacturer', 'product', 'serial'].map((file) => attribute(directory, file)),
  )
  if (vendor)
    return { name: deviceName(maker, name), vendorId: usbId(vendor), productId: usbId(product), serialNumber }
  return levels > 1 ? usbDetails(dirname(directory), levels - 1) : {}
}

/** serialport's own list needs udevadm on Linux, and leaves out the USB product name. */
export async function listFromSysfs(root = '/sys/class/tty'): Promise<PortInfo[]> {
  const names = (await readdir(root).catch(() => [])).filter((name) => SERIAL_TTY.test(name))
  const found = names.map(async (name) => {
    const device = await realpath(join(root, name, 'device')).catch(() => undefined)
    // The kernel reserves ttyS numbers for UARTs that are not there, and gives them type 0.
    if (!device || (await attribute(join(root, name), 'type')) === '0') return []
    return [{ port: `/dev/${name}`, ...(await usbDetails(device, LEVELS_TO_USB_DEVICE)) }]
  })
  return (await Promise.all(found)).flat()
}

export async function listSerialPorts(): Promise<PortInfo[]> {
  if (process.platform === 'linux') return listFromSysfs()
  const { SerialPort } = await import('serialport')
  return (await SerialPort.list()).map((info) => ({
    port: info.path,
    name: ('friendlyName' in info && (info.friendlyName as string | undefined)) || info.manufacturer,
    vendorId: usbId(info.vendorId),
    productId: usbId(info.productId),
    serialNumber: info.serialNumber,
  }))
}
