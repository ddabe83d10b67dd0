import { compareSerialNumbers } from '../devices/port'
import { sameId } from '../devices/recognise'
import { isKeyboardOrMouse } from '../captures/usb/descriptors'
import type { UsbDevice } from '../captures/usb/recording'
import type { Witness } from './witness'

/** Long enough for Windows to install a driver. */
const RETURNS_WITHIN_MS = 120_000
const PROMPT_RETURN_MS = 15_000

const CERTAINTY = { none: 0, fits: 1, hubSawOneLeave: 2, seenToLeave: 3, sameSerialNumber: 4 } as const

/** A device that was written to and fell silent, and the one that it may have come back as. */
export interface Restart {
  readonly before: UsbDevice
  readonly after: UsbDevice
  /** Another identity that it seems to have taken on the way, as a bootloader does. */
  readonly third?: UsbDevice
  /** How well the capture shows that the two are one device. At 0 it shows only their order. */
  readonly certainty: number
}

function arrivalsAfter({ devices }: Witness, before: UsbDevice): UsbDevice[] {
  const isSoonAfter = ({ firstMs }: UsbDevice): boolean =>
    firstMs >= before.lastMs && firstMs <= before.lastMs + RETURNS_WITHIN_MS
  return devices.filter(
    (device) =>
      device !== before &&
      device.hasArrived &&
      device.bus === before.bus &&
      isSoonAfter(device) &&
      !isKeyboardOrMouse(device),
  )
}

/** The first that is shown to be the display, unless a serial port that may be it comes before a return to HID. */
function returnOf(
  witness: Witness,
  before: UsbDevice,
  arrivals: readonly UsbDevice[],
): UsbDevice | undefined {
  const possible = arrivals.filter(
    (device) => witness.modeOf(device) && compareSerialNumbers(before, device) !== 'differ',
  )
  const shown =
    possible.find((device) => compareSerialNumbers(before, device) === 'same') ??
    possible.find((device) => witness.recognises(device))
  const mayBeUnnamed = witness.modeOf(before) === 'hid' && (!shown || witness.modeOf(shown) === 'hid')
  return mayBeUnnamed
    ? possible.find((device) => device === shown || witness.modeOf(device) === 'cdc')
    : shown
}

function thirdIdentity(
  witness: Witness,
  before: UsbDevice,
  after: UsbDevice,
  arrivals: readonly UsbDevice[],
): UsbDevice | undefined {
  const isThird = (device: UsbDevice): boolean =>
    !sameId(device, before) &&
    !sameId(device, after) &&
    !(witness.recognises(device) && witness.modeOf(device) === 'hid')
  const isOtherDisplay = (device: UsbDevice): boolean =>
    witness.recognises(device) && compareSerialNumbers(device, after) === 'differ'
  const between = arrivals.find(
    (device) => device.lastMs <= after.firstMs && isThird(device) && !isOtherDisplay(device),
  )
  if (between) return between
  // A bootloader may be a serial port itself, and so have been taken for the display.
  const [next] = arrivalsAfter(witness, after)
  if (!next || !isThird(next) || isOtherDisplay(next)) return undefined
  if (witness.modeOf(after) !== 'cdc' || witness.modeOf(next) !== 'cdc') return undefined
  const wentOn =
    compareSerialNumbers(after, next) === 'same' ||
    witness.recognises(next) ||
    witness.signOfLeaving(after) ||
    witness.requestsTo(after).bytesSent > 0
  return wentOn ? after : undefined
}

function certaintyOf(witness: Witness, before: UsbDevice, after: UsbDevice, isDisplay: boolean): number {
  if (compareSerialNumbers(before, after) === 'same') return CERTAINTY.sameSerialNumber
  if (before.product !== undefined && !isDisplay) return CERTAINTY.none
  const sign = witness.signOfLeaving(before)
  if (sign) return sign === 'own' ? CERTAINTY.seenToLeave : CERTAINTY.hubSawOneLeave
  const isPrompt = after.firstMs - witness.requestsTo(before).lastWriteMs <= PROMPT_RETURN_MS
  // Receipts and much else go to serial ports, but few devices are sent feature reports.
  const fits = isDisplay || (witness.modeOf(before) === 'hid' && witness.recognises(after))
  return isPrompt && fits ? CERTAINTY.fits : CERTAINTY.none
}

/** For each device that arrived, the likeliest of those that it may have been before. */
export function restartsIn(witness: Witness): Restart[] {
  const all: Restart[] = []
  for (const before of witness.devices) {
    const arrivals = arrivalsAfter(witness, before)
    const wasWritten =
      arrivals.length > 0 && witness.modeOf(before) && witness.requestsTo(before).bytesSent > 0
    const after = wasWritten && returnOf(witness, before, arrivals)
    if (!after) continue
    const isDisplay =
      witness.recognises(before) ||
      all.some((earlier) => earlier.after === before && earlier.certainty > CERTAINTY.none)
    const third = thirdIdentity(witness, before, after, arrivals)
    all.push({ before, after, third, certainty: certaintyOf(witness, before, after, isDisplay) })
  }
  return all.filter(
    ({ after, certainty }) => !all.some((rival) => rival.after === after && rival.certainty > certainty),
  )
}
