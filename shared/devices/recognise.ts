import type { HidInterface, Model, UsbId } from '../models/model'
import { MODELS } from '../models/registry'
import type { PortInfo } from './port'

/** What the system says of one interface of a HID device. */
interface ListedHid extends UsbId {
  readonly interface?: number
  readonly usagePage?: number
  readonly usage?: number
}

/** Compared exactly: node-hid takes vendor id 0 as a wildcard, and a display has that id. */
export function sameId(id: Partial<UsbId>, listed: Partial<UsbId>): boolean {
  return id.vendorId === listed.vendorId && id.productId === listed.productId
}

/** Another interface may be the firmware's, so one that cannot be told from it is never a display. */
function isDisplayInterface({ only }: HidInterface, listed: ListedHid): boolean {
  if (!only) return true
  if ((listed.interface ?? -1) >= 0) return listed.interface === only.interface
  return listed.usagePage === only.usagePage && listed.usage === only.usage
}

export function recogniseHid(listed: ListedHid): Model | undefined {
  return MODELS.find(({ hid }) => hid && sameId(hid, listed) && isDisplayInterface(hid, listed))
}

/** What a serial port's ids and description say of the display behind it. */
export function recogniseSerial(
  info: Pick<PortInfo, 'name' | 'vendorId' | 'productId'>,
): Pick<PortInfo, 'model' | 'usbMode' | 'possibleModels'> {
  const name = info.name?.toLowerCase() ?? ''
  const named = MODELS.find(({ usbSwitch }) =>
    usbSwitch?.cdcWords.every((word) => name.includes(word.toLowerCase())),
  )
  if (named) return { model: named.id, usbMode: 'cdc' }

  const matches = MODELS.flatMap(({ id, usbSerialIds = [] }) =>
    usbSerialIds.filter((usbId) => sameId(usbId, info)).map(({ shared }) => ({ id, shared })),
  )
  const [first] = matches
  if (!first) return {}
  return matches.length > 1 || first.shared
    ? { possibleModels: matches.map(({ id }) => id) }
    : { model: first.id }
}
