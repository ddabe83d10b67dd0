// A stand-in Wincor BA63 USB, written from the published facts and sharing no code with the product.
// Made up: the strings, the endpoints and the firmware interface's usage.
import { UsbDevice, hex, word } from './usb-device.js'
import { SILENCE, STALL } from './usbip.js'

const REPORT_LENGTH = 32
const FIRMWARE_ENDPOINT = 1
const DISPLAY_ENDPOINT = 2
const BUSY = 0x80

/** Usage page FF45, with one input and one output report that have no id. */
const descriptorOf = (usage) => hex(`0645ff 0a${usage} a101 1500 26ff00 7508 9520 0901 8102 0902 9102 c0`)
const REPORT_DESCRIPTORS = [descriptorOf('0121'), descriptorOf('0024')]

const layoutOf = (number, endpoint) => [
  ...[9, 4, number, 0, 2, 3, 0, 0, 0],
  ...[...hex('092110010001 22'), ...word(REPORT_DESCRIPTORS[number].length)],
  ...[7, 5, 0x80 | endpoint, 3, REPORT_LENGTH, 0, 1],
  ...[7, 5, endpoint, 3, REPORT_LENGTH, 0, 1],
]

export class Ba63 extends UsbDevice {
  identity = {
    id: '0aa7:0200',
    maker: 'Wincor Nixdorf',
    name: 'BA63',
    serial: 'BA63-1',
    interfaces: 2,
    layout: [...layoutOf(0, FIRMWARE_ENDPOINT), ...layoutOf(1, DISPLAY_ENDPOINT)],
    reportDescriptors: REPORT_DESCRIPTORS,
  }
  /** Reports that a real one would be harmed by, or would not understand, in hex. */
  wrongReports = []
  /** What the write reports carried. */
  received = ''
  /** How many of its next answers say that it is busy. */
  busyAnswers = 0
  #answers = []
  #deliver

  get screen() {
    const rows = [[], []]
    let row = 0
    let column = 0
    // eslint-disable-next-line no-control-regex -- The display's commands start with Escape.
    for (const [token, y, x] of this.received.matchAll(/\x1b\[(?:(\d+);(\d+))?H|\x1b\[\d[JK]|\x1bR.|./gs)) {
      if (token === '\x1b[2J') rows.splice(0, 2, [], [])
      else if (token.length > 1 && token.endsWith('H')) [row, column] = [(y ?? 1) - 1, (x ?? 1) - 1]
      else if (token.length === 1) rows[row][column++] = token
    }
    return rows.map((cells) =>
      Array.from(cells, (cell) => cell ?? ' ')
        .join('')
        .trimEnd(),
    )
  }

  powerOn() {
    this.received = ''
  }

  answer({ endpoint, data }) {
    if (data.length === 0) return endpoint === DISPLAY_ENDPOINT ? this.#nextAnswer() : SILENCE
    const isWrite = data[0] === 0x02 && data[1] === 0x00 && data[2] <= REPORT_LENGTH - 3
    const isStatus = data[0] === 0x00 && data[1] === 0x20
    if (endpoint !== DISPLAY_ENDPOINT || data.length !== REPORT_LENGTH || !(isWrite || isStatus)) {
      this.wrongReports.push(data.toString('hex'))
      return STALL
    }
    if (isWrite) this.received += data.toString('latin1', 3, 3 + data[2])
    const status = [4, this.busyAnswers-- > 0 ? BUSY : 0, ...Array(REPORT_LENGTH - 2).fill(0)]
    if (this.#deliver) this.#deliver(status)
    else this.#answers.push(status)
    this.#deliver = undefined
    return []
  }

  #nextAnswer() {
    return this.#answers.shift() ?? new Promise((resolve) => (this.#deliver = resolve))
  }
}
