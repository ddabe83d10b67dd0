import { BAUD_RATES } from '../../display/line-settings'
import type { PortSettings } from '../port-settings'
import type { UsbIdentity } from './descriptors'
import { viewOf } from './pcap'
import type { Setup, UsbTransfer } from './transfer'

// The control requests by which Linux's drivers cdc-acm, pl2303, ftdi_sio, ch341 and cp210x set up a serial port.
// A chip is recognised by its requests: makers give these chips their own ids, and a capture may lack the ids.

export interface SettingsRequest {
  /** Only the parts that this request sets. */
  readonly settings: PortSettings
  /** The USB interface of the port that it sets. */
  readonly interfaceNumber: number
  /** That port's OUT endpoint on a chip with several ports, where the chip fixes it. */
  readonly endpoint?: number
}

type RequestReader = (setup: Setup, data: DataView, device: UsbIdentity) => SettingsRequest | undefined

/** CDC, FTDI and CP210x number these alike. */
const PARITIES = ['none', 'odd', 'even', 'mark', 'space'] as const
const STOP_BITS = [1, 1.5, 2] as const

const STANDARD_RATES = [...BAUD_RATES, 75, 110, 150, 1800, 7200, 14400, 28800, 230400, 460800, 921600]
/** A chip makes a rate only roughly. For 115200, a CH340's divisor gives 115385, and Linux sends a CP2102N 115384. */
const RATE_TOLERANCE = 0.02

function standardRate(baud: number): number | undefined {
  return STANDARD_RATES.find((rate) => Math.abs(baud - rate) <= rate * RATE_TOLERANCE)
}

/** A rate of 0 hangs up, and leaves the port's rate as it was. */
function givenRate(baud: number): PortSettings {
  return baud > 0 ? { baud: standardRate(baud) ?? Math.round(baud) } : {}
}

function dividedRate(clock: number, divisor: number): PortSettings {
  return divisor > 0 ? givenRate(clock / divisor) : {}
}

function frame(dataBits: number, parityCode: number, stopCode: number): PortSettings {
  const parity = PARITIES[parityCode]
  const stopBits = STOP_BITS[stopCode]
  return dataBits >= 5 && dataBits <= 9 && parity && stopBits ? { dataBits, parity, stopBits } : {}
}

const CDC = { requestType: 0x21, setLineCoding: 0x20, lineCodingBytes: 7 } as const
const PL2303 = { divisorFlag: 0x80, clock: 384_000_000, releasesWithLongDivisor: [0x300, 0x500] }

/** For a rate outside its own list a PL2303 takes a divisor, which the TA and TB chips lay out differently. */
function pl2303Rate(word: number, { usbVersion, release = 0 }: UsbIdentity): PortSettings {
  const longExponent = ((word >> 12) & 0xe) | ((word >> 16) & 1)
  const isLong =
    longExponent > 0 || (usbVersion === 0x200 && PL2303.releasesWithLongDivisor.includes(release))
  const divisor = isLong ? (word & 0x7ff) * 2 ** longExponent : (word & 0x1ff) * 4 ** ((word >> 9) & 7)
  return dividedRate(PL2303.clock, divisor)
}

const cdcOrPl2303: RequestReader = ({ requestType, request, index }, data, device) => {
  if (requestType !== CDC.requestType || request !== CDC.setLineCoding) return undefined
  if (data.byteLength < CDC.lineCodingBytes) return undefined
  const word = data.getUint32(0, true)
  const rate = word >>> 24 === PL2303.divisorFlag ? pl2303Rate(word, device) : givenRate(word)
  const settings = { ...rate, ...frame(data.getUint8(6), data.getUint8(5), data.getUint8(4)) }
  return { settings, interfaceNumber: index & 0xff }
}

const FTDI = { requestType: 0x40, setBaudRate: 3, setData: 4, vendorId: 0x0403, mostPorts: 4 } as const
/** The eighths that each code in bits 14–16 adds to the divisor. */
const FTDI_EIGHTHS = [0, 4, 2, 1, 3, 5, 6, 7]
/** FT232B and FT232R have the divisor's bit 16 where the other chips have the port's number. */
const FTDI_RELEASES_WITHOUT_PORT = [0x200, 0x400, 0x600]

function ftdiRate(value: number, highBits: number): PortSettings {
  const code = ((highBits & 1) << 16) | value
  const divisor = [1, 1.5][code] ?? (code & 0x3fff) + (FTDI_EIGHTHS[code >> 14] ?? 0) / 8
  // Bit 17 selects the faster clock of the H chips.
  return dividedRate(highBits & 2 ? 12_000_000 : 3_000_000, divisor)
}

const ftdi: RequestReader = (
  { requestType, request, value, index, length },
  _,
  { vendorId, release = 0 },
) => {
  const port = index & 0xff
  if (requestType !== FTDI.requestType || length > 0 || port > FTDI.mostPorts) return undefined
  // Ports count from 1, and a chip with one port may be given 0.
  const interfaceNumber = Math.max(port - 1, 0)
  const place = { interfaceNumber, endpoint: 2 * (interfaceNumber + 1) }
  if (request === FTDI.setData)
    return { ...place, settings: frame(value & 0xff, (value >> 8) & 7, (value >> 11) & 7) }
  if (request !== FTDI.setBaudRate) return undefined
  const settings = ftdiRate(value, FTDI_RELEASES_WITHOUT_PORT.includes(release) ? index : index >> 8)
  // Any value is a divisor, and another maker's request 3 may mean something else.
  return vendorId === FTDI.vendorId || standardRate(settings.baud ?? 0) ? { ...place, settings } : undefined
}

const CH340 = { requestType: 0x40, writeRegisters: 0x9a, init: 0xa1, rate: 0x1312, frame: 0x2518 } as const
const CH340_FRAME = { enabled: 0xc0, hasParity: 0x08, twoStopBits: 0x04 } as const

function ch340Rate(word: number): PortSettings {
  const prescaler = 2 ** (12 - 3 * (word & 3) - ((word >> 2) & 1))
  return dividedRate(48_000_000, prescaler * (0x100 - (word >> 8)))
}

/** Old drivers write a fixed value here, with the receiver's bit off, which says nothing about the frame. */
function ch340Frame(bits: number): PortSettings {
  if ((bits & CH340_FRAME.enabled) !== CH340_FRAME.enabled) return {}
  const parityCode = bits & CH340_FRAME.hasParity ? 1 + ((bits >> 4) & 3) : 0
  return frame(5 + (bits & 3), parityCode, bits & CH340_FRAME.twoStopBits ? 2 : 0)
}

const ch340: RequestReader = ({ requestType, request, value, index }) => {
  if (requestType !== CH340.requestType) return undefined
  if (request === CH340.init && value !== 0)
    return { interfaceNumber: 0, settings: { ...ch340Rate(index), ...ch340Frame(value >> 8) } }
  if (request !== CH340.writeRegisters) return undefined
  if (value === CH340.rate) return { interfaceNumber: 0, settings: ch340Rate(index) }
  return value === CH340.frame ? { interfaceNumber: 0, settings: ch340Frame(index & 0xff) } : undefined
}

const CP210X = { requestType: 0x41, setDivisor: 0x01, setFrame: 0x03, setBaudRate: 0x1e } as const

const cp210x: RequestReader = ({ requestType, request, value, index }, data) => {
  if (requestType !== CP210X.requestType) return undefined
  const place = { interfaceNumber: index, endpoint: index + 1 }
  if (request === CP210X.setBaudRate && data.byteLength === 4)
    return { ...place, settings: givenRate(data.getUint32(0, true)) }
  if (data.byteLength > 0) return undefined
  if (request === CP210X.setFrame)
    return { ...place, settings: frame(value >> 8, (value >> 4) & 0xf, value & 0xf) }
  const settings = request === CP210X.setDivisor ? dividedRate(3_686_400, value) : {}
  return standardRate(settings.baud ?? 0) ? { ...place, settings } : undefined
}

/** Nothing for a transfer that sets no connection settings. */
export function settingsRequestOf(
  { setup, data }: UsbTransfer,
  device: UsbIdentity,
): SettingsRequest | undefined {
  if (!setup) return undefined
  const view = viewOf(data.subarray(0, setup.length))
  return [cdcOrPl2303, ftdi, ch340, cp210x]
    .map((read) => read(setup, view, device))
    .find((request) => request && Object.keys(request.settings).length > 0)
}
