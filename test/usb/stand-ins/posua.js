// A stand-in POSUA LPOS-VFD-USB, written from section 4 of its manual and sharing no code with the product.
// Not in the manual, so made up: the strings in HID mode, the CDC ids, the bytes that switch modes, and that
// rows and columns count from 0. In CDC mode it only records what it receives.
import { setTimeout as sleep } from 'node:timers/promises'
import { UsbDevice, hex, word } from './usb-device.js'
import { SILENCE, STALL } from './usbip.js'

// Section 4.6, byte for byte.
const REPORT_DESCRIPTOR = hex(`0514 0901 1500 25ff a102
  0920 a102 8501 7508 9501 0921 b102 c0
  0924 a102 8502 7508 9503 0925 0929 092a b102 c0
  092b a102 8503 7508 9501 092c b102 c0
  092d a102 8504 7508 9503 092f 0930 0931 b102 c0
  0932 a102 8505 7508 9505 0933 0934 0935 0936 0938 b102 c0
  093b a102 8506 7508 950b 093c 093d 093e 094a b102 c0 c0`)
const REPORT_LENGTHS = [undefined, 1, 3, 1, 3, 5, 11]
const FEATURE = 3
const SET_REPORT = 0x2109
const GET_REPORT = 0xa101
const SET_LINE_CODING = 0x2120
const SET_CONTROL_LINES = 0x2122
const DATA_ENDPOINT = 2

const HID = {
  id: '0000:0132',
  name: 'LPOS-VFD',
  lowSpeed: true,
  interfaces: 1,
  // The display does not use an interrupt endpoint, but the HID class requires one.
  layout: [
    ...hex('090400000103000000 092110010001 22'),
    ...word(REPORT_DESCRIPTOR.length),
    ...hex('0705810308000a'),
  ],
  reportDescriptors: [REPORT_DESCRIPTOR],
}
const CDC = {
  id: '0000:0133',
  name: 'POSua LPOS-II-VFD USB CDC',
  deviceClass: 2,
  interfaces: 2,
  layout: hex(`090400000102020100 0524001001 0524010001 04240202 0524060001 070581030800ff
    09040100020a000000 07050202400000 07058302400000`),
}

const DEFAULTS = {
  mode: 'hid',
  maker: 'POSua',
  serial: '',
  /** Overrides parts of its identity in CDC mode. */
  cdc: {},
  /** The reports and reads that switch it, in this order. */
  toCdc: ['02aa55cd'],
  toHid: '1baa551d',
  /** Runs while it is off the bus for a switch. */
  whileAway: () => sleep(1500),
  /** STALL, SILENCE or GONE, once `after` reports or bytes have passed. */
  fault: undefined,
  after: 0,
  /** How often it answers "not ready" after storing a user character. */
  busyReads: 0,
  wrongDots: false,
}

const blank = (length) => Array(length).fill(0x20)

export class Posua extends UsbDevice {
  stored = { charset: 0, glyphs: {} }
  /** In HID mode, each report in hex and each `read ID`. */
  requests = []
  /** In CDC mode, in hex. */
  bytes = ''

  constructor(options = {}) {
    super()
    this.options = { ...DEFAULTS, ...options }
    this.mode = this.options.mode
  }

  get identity() {
    const { maker, serial, cdc } = this.options
    return { maker, serial, ...(this.mode === 'hid' ? HID : { ...CDC, ...cdc }) }
  }

  get screen() {
    const text = String.fromCharCode(...this.ram.cells)
    return [text.slice(0, 20).trimEnd(), text.slice(20).trimEnd()]
  }

  /** What it received in CDC mode. */
  get text() {
    return hex(this.bytes).toString('latin1')
  }

  /** Its name for `--port`. */
  async port() {
    const file = await this.file()
    return this.mode === 'hid' ? `hid:${file}` : file
  }

  powerOn() {
    const { charset } = this.stored
    this.ram = {
      cells: blank(40),
      at: 0,
      charset,
      asked: 0,
      vertical: 0,
      horizontal: 0,
      cursor: 0,
      busyReads: 0,
    }
  }

  answer({ endpoint, setup: { request, value }, data }) {
    if (endpoint === DATA_ENDPOINT) return this.#receive(data)
    if (endpoint !== 0) return SILENCE
    if ([SET_LINE_CODING, SET_CONTROL_LINES].includes(request)) return []
    if (![SET_REPORT, GET_REPORT].includes(request) || value >> 8 !== FEATURE) return STALL

    const id = value & 255
    const { toCdc } = this.options
    this.requests.push(request === SET_REPORT ? data.toString('hex') : `read ${id}`)
    if (this.requests.slice(-toCdc.length).join() === toCdc.join()) return this.#restart('cdc')
    return (
      this.#faultAfter(this.requests.length) ??
      (request === SET_REPORT ? this.#setReport(id, data) : this.#getReport(id))
    )
  }

  #faultAfter(count) {
    return count > this.options.after ? this.options.fault : undefined
  }

  #receive(data) {
    this.bytes += data.toString('hex')
    return (
      this.#faultAfter(this.bytes.length / 2) ??
      (this.bytes.endsWith(this.options.toHid) ? this.#restart('hid') : [])
    )
  }

  /** Answers the present request, leaves the bus, and returns in the other mode. */
  #restart(mode) {
    this.restarted = sleep(50).then(async () => {
      await this.unplug()
      await this.options.whileAway()
      this.mode = mode
      await this.plug()
    })
    return []
  }

  #print(code) {
    const { ram } = this
    if (ram.horizontal && ram.at === 20) {
      ram.cells.copyWithin(0, 1, 20)
      ram.at = 19
    } else if (ram.vertical && ram.at === 40) {
      ram.cells = [...ram.cells.slice(20), ...blank(20)]
      ram.at = 20
    }
    ram.cells[ram.at++] = code
    if (!ram.vertical) ram.at %= 40
  }

  #setFont([code, ...rest]) {
    const { ram } = this
    const [width, height, flags] = rest.slice(7)
    if (flags & 1) {
      ram.badFont = width !== 5 || height !== 7
      ram.busyReads = this.options.busyReads
      if (!ram.badFont) this.stored.glyphs[code] = rest.slice(0, 7).map((row) => row & 31)
    }
    if (flags & 32) ram.asked = code
  }

  #setReport(id, report) {
    const { ram } = this
    const body = [...report.subarray(1)]
    const offScreen = id === 5 && (body[0] > 1 || body[1] > 19)
    if (report[0] !== id || id === 4 || body.length !== REPORT_LENGTHS[id] || offScreen) return STALL
    if (id === 1) {
      ram.charset = body[0] & 127
      if (body[0] & 128) this.stored.charset = ram.charset
    } else if (id === 2) {
      if (body[0] & 1) Object.assign(ram, { cells: blank(40), at: 0 })
      Object.assign(ram, { vertical: body[1] & 1, horizontal: body[2] & 1 })
    } else if (id === 3) {
      ram.badCode = body[0] < 0x20
      if (!ram.badCode) this.#print(body[0])
    } else if (id === 5) Object.assign(ram, { at: body[0] * 20 + body[1], cursor: body[4] })
    else this.#setFont(body)
    return []
  }

  #getReport(id) {
    const { ram } = this
    const dots = (this.stored.glyphs[ram.asked] ?? Array(7).fill(0)).map(
      (row) => row ^ this.options.wrongDots,
    )
    const at = Math.min(ram.at, 39)
    const isReady = id !== 4 || ram.busyReads-- <= 0
    const body = {
      1: [ram.charset],
      2: [0, ram.vertical, ram.horizontal],
      3: [0],
      4: [isReady, ram.badCode, ram.badFont],
      5: [Math.floor(at / 20), at % 20, 2, 20, ram.cursor],
      6: [ram.asked, ...dots, 5, 7, 0],
    }[id]
    return body ? [id, ...body.map((value) => Number(value ?? 0))] : STALL
  }
}
