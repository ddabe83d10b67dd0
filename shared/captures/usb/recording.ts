import { Refusal } from '../../support/errors'
import { msg } from '../../support/messages/message'
import { DEVICE_DESCRIPTOR, USB_CLASS, descriptorRead, identityOf, type UsbIdentity } from './descriptors'
import { pcapEvents } from './link-types'
import { transfersOf, wholeLength, type UsbEvent, type UsbTransfer } from './transfer'

/** One stay of a device on the bus. A device that restarts is a new one, even at the same address. */
export interface UsbDevice extends UsbIdentity {
  readonly bus: number
  readonly address: number
  readonly isHub: boolean
  /** The endpoints that data was sent to, apart from the control endpoint. */
  readonly outEndpoints: readonly number[]
  readonly firstMs: number
  readonly lastMs: number
  /** The capture has the host setting it up, so it was plugged in or restarted at `firstMs`. */
  readonly hasArrived: boolean
  /** When it stopped answering for good, or its address went to another. It may also leave without a sign. */
  readonly leftMs?: number
}

export interface UsbRecording {
  /** In order of their first transfer. */
  readonly devices: readonly UsbDevice[]
  /** Every transfer with its device, read from the file again. */
  transfers(): Iterable<readonly [UsbDevice, UsbTransfer]>
  /** Reads the file again, so that nothing of any other device is kept. */
  transfersOf(device: UsbDevice): Iterable<UsbTransfer>
}

interface Stay {
  readonly first: UsbTransfer
  /** Transfers are numbered through the whole capture. */
  readonly firstNumber: number
  readonly descriptors: Map<number, Uint8Array>
  readonly outEndpoints: Set<number>
  lastMs: number
  leftMs?: number
  isUsed: boolean
  isHub: boolean
  hasArrived: boolean
}

const SET_CONFIGURATION = 9
const HUB_PORT_REQUEST = 0x23
const MOST_STAYS = 10_000

function placeOf({ bus, address }: UsbTransfer): number {
  return bus * 0x10000 + address
}

function keep(descriptors: Stay['descriptors'], which: number, bytes: Uint8Array): void {
  // Hosts read a descriptor's beginning first, to learn its length.
  if (bytes.length >= (descriptors.get(which)?.length ?? 0)) descriptors.set(which, bytes)
}

function note(stay: Stay, transfer: UsbTransfer): void {
  const { setup, status, isInjected } = transfer
  const descriptor = descriptorRead(transfer)
  const configures = setup?.requestType === 0 && setup.request === SET_CONFIGURATION
  if (descriptor !== undefined) keep(stay.descriptors, descriptor, transfer.data)
  if (transfer.type !== 'control' && transfer.direction === 'out' && wholeLength(transfer) > 0)
    stay.outEndpoints.add(transfer.endpoint)
  stay.lastMs = transfer.endMs
  stay.isUsed ||= descriptor === undefined && (configures || !setup || (setup.requestType & 0x60) !== 0)
  stay.isHub ||= ((setup?.requestType ?? 0) & 0x7f) === HUB_PORT_REQUEST
  stay.hasArrived ||=
    configures && setup.value !== 0 && !isInjected && descriptorRead(stay.first) !== undefined
  // Windows takes the configuration away from a device that was unplugged.
  if (status === 'gone' || (configures && setup.value === 0)) stay.leftMs ??= transfer.endMs
  else if (status === 'ok') stay.leftMs = undefined
}

/** Any program may ask a device who it is, and that alone is no new stay. */
function isSameStay(earlier: Stay, later: Stay): boolean {
  const before = identityOf(earlier.descriptors)
  const after = identityOf(later.descriptors)
  const isOther =
    before.vendorId !== undefined &&
    after.vendorId !== undefined &&
    (before.vendorId !== after.vendorId || before.productId !== after.productId)
  return !isOther && !later.hasArrived && earlier.leftMs === undefined
}

function staysIn(transfers: Iterable<UsbTransfer>): Stay[] {
  const stays = new Set<Stay>()
  const byAddress = new Map<number, { earlier?: Stay; current: Stay }>()
  const settle = ({ earlier, current }: { earlier?: Stay; current: Stay }): Stay => {
    if (!earlier) return current
    if (!isSameStay(earlier, current)) {
      earlier.leftMs ??= earlier.lastMs
      return current
    }
    for (const [which, bytes] of current.descriptors) keep(earlier.descriptors, which, bytes)
    for (const endpoint of current.outEndpoints) earlier.outEndpoints.add(endpoint)
    const { lastMs, leftMs } = current
    stays.delete(current)
    return Object.assign(earlier, { lastMs, leftMs, isHub: earlier.isHub || current.isHub })
  }

  let number = 0
  for (const transfer of transfers) {
    number++
    // Every device answers at address 0 until it is given its own.
    if (transfer.address === 0) continue
    const key = placeOf(transfer)
    let place = byAddress.get(key)
    if (!place || (place.current.isUsed && descriptorRead(transfer) === DEVICE_DESCRIPTOR)) {
      const current: Stay = {
        first: transfer,
        firstNumber: number,
        descriptors: new Map(),
        outEndpoints: new Set(),
        lastMs: transfer.endMs,
        isUsed: false,
        isHub: false,
        hasArrived: false,
      }
      place = { earlier: place && settle(place), current }
      byAddress.set(key, place)
      if (stays.add(current).size > MOST_STAYS)
        throw new Refusal(msg('pcap.manyDevices', { limit: MOST_STAYS }))
    }
    note(place.current, transfer)
  }
  for (const place of byAddress.values()) settle(place)
  return [...stays]
}

function deviceOf({ first, descriptors, outEndpoints, lastMs, leftMs, isHub, hasArrived }: Stay): UsbDevice {
  const identity = identityOf(descriptors)
  return {
    ...identity,
    bus: first.bus,
    address: first.address,
    isHub: isHub || identity.classCode === USB_CLASS.hub,
    outEndpoints: [...outEndpoints],
    firstMs: first.atMs,
    lastMs,
    hasArrived,
    leftMs,
  }
}

/** Goes through all the events at once, so a damaged file is refused here and not later. */
export function recordingOf(events: () => Iterable<UsbEvent>): UsbRecording {
  const byFirstNumber = new Map(
    staysIn(transfersOf(events())).map((stay) => [stay.firstNumber, deviceOf(stay)]),
  )
  function* transfers(): Generator<readonly [UsbDevice, UsbTransfer]> {
    const present = new Map<number, UsbDevice>()
    let number = 0
    for (const transfer of transfersOf(events())) {
      const device = byFirstNumber.get(++number) ?? present.get(placeOf(transfer))
      if (!device) continue
      present.set(placeOf(transfer), device)
      yield [device, transfer]
    }
  }
  return {
    devices: [...byFirstNumber.values()],
    transfers,
    *transfersOf(wanted) {
      for (const [device, transfer] of transfers()) if (device === wanted) yield transfer
    },
  }
}

/** Reads a pcap or pcapng file of USBPcap or usbmon. */
export function readUsbRecording(file: Uint8Array): UsbRecording {
  return recordingOf(() => pcapEvents(file))
}
