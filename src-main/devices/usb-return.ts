import { compareSerialNumbers, isVirtual, usbModeOf, type PortInfo } from '../../shared/devices/port'
import { hasId, recipeIdOf, type RecipeLeg } from '../../shared/devices/recipe'
import type { UsbMode } from '../../shared/profile/profile'
import { DeviceFault } from '../../shared/support/errors'
import { msg } from '../../shared/support/messages/message'

/** A display that has left the bus, and what it should come back as. */
export interface Departure {
  readonly leaving: PortInfo
  /** The ports that were there before it left. */
  readonly earlier: readonly PortInfo[]
  readonly model: string
  readonly to: UsbMode
  readonly leg?: RecipeLeg
}

export interface Returned {
  readonly info: PortInfo
  /** Not where only one of the two has a serial number: a better one may still come. */
  readonly isSure: boolean
}

/** A port's name may pass to another device. */
export function isSameListing(one: PortInfo, other: PortInfo): boolean {
  return (['port', 'vendorId', 'productId', 'serialNumber'] as const).every((key) => one[key] === other[key])
}

function mayBeIt({ leaving, earlier, model, to, leg }: Departure, info: PortInfo): boolean {
  const expect = leg?.expect
  const serialNumbers = compareSerialNumbers(leaving, info)
  // Windows and macOS give a display's serial port a name that says nothing.
  const fits = expect ? hasId(info, expect) : info.model ? info.model === model : serialNumbers === 'same'
  return (
    fits &&
    serialNumbers !== 'differ' &&
    usbModeOf(info.port) === to &&
    isVirtual(info.port) === isVirtual(leaving.port) &&
    !earlier.some((old) => isSameListing(old, info))
  )
}

export function findReturned(departure: Departure, ports: readonly PortInfo[]): Returned | undefined {
  const arrivals = ports.filter((info) => mayBeIt(departure, info))
  const sure = arrivals.filter((info) => compareSerialNumbers(departure.leaving, info) !== 'onlyOne')
  const likeliest = sure.length > 0 ? sure : arrivals
  if (likeliest.length > 1)
    throw new DeviceFault(msg('usb.several', { ports: likeliest.map(({ port }) => port).join(', ') }))
  const [info] = likeliest
  return info && { info, isSure: sure.length > 0 }
}

/** Whether a port may be trusted without the serial number: every other display of its kind is where it was. */
export function isOnlyCandidate(
  { leaving, earlier, model, leg }: Departure,
  arrived: PortInfo,
  ports: readonly PortInfo[],
): boolean {
  if (leg?.keepsSerialNumber) return false
  const isAlike = (info: PortInfo): boolean => info.model === model || hasId(info, recipeIdOf(arrived))
  const expected = [arrived, ...earlier.filter((info) => info !== leaving && isAlike(info))]
  const present = ports.filter(isAlike)
  return (
    present.length === expected.length &&
    expected.every((one) => present.some((other) => isSameListing(one, other)))
  )
}
