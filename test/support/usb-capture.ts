// Writes USB captures from the published layouts of pcap, pcapng, usbmon and USBPcap, without the product's code.
// A transfer is { atMs, address, type, endpoint, setup, data, gone, injected }, with hex for setup and data.

const TYPES = { interrupt: 1, control: 2, bulk: 3 }
const fromHex = (hex = '') => Buffer.from(hex.replaceAll(' ', ''), 'hex')

/** Fields are [size, value] or a buffer. */
function pack(bigEndian, ...fields) {
  return Buffer.concat(
    fields.map((field) => {
      if (Buffer.isBuffer(field)) return field
      const bytes = Buffer.alloc(8)
      bytes.writeBigUInt64LE(BigInt.asUintN(64, BigInt(field[1])))
      return bigEndian ? bytes.subarray(0, field[0]).reverse() : bytes.subarray(0, field[0])
    }),
  )
}

function halvesOf(transfer, index) {
  const { atMs = index * 10, type = 'control', setup, data, injected } = transfer
  const endpoint = transfer.endpoint ?? fromHex(setup)[0] & 0x80
  const whole = { ...transfer, type: TYPES[type], endpoint, id: injected ? 0 : 0xffff0000 + (index % 3) }
  const isIn = endpoint >= 0x80
  return [
    { ...whole, atMs, isEnd: false, setup: fromHex(setup), data: fromHex(isIn ? '' : data) },
    { ...whole, atMs: atMs + 1, isEnd: true, setup: fromHex(), data: fromHex(isIn ? data : '') },
  ]
}

function usbmon({ id, atMs, isEnd, type, endpoint, address, setup, data, gone }, bigEndian, padding) {
  const status = isEnd ? (gone ? -71 : 0) : -115
  const flags = Buffer.from([isEnd ? 0x43 : 0x53, type, endpoint, address])
  const sizes = pack(bigEndian, [4, status], [4, data.length], [4, data.length])
  const present = Buffer.from([setup.length > 0 ? 0 : 0x2d, 0])
  const time = pack(bigEndian, [8, Math.floor(atMs / 1000)], [4, (atMs % 1000) * 1000])
  const request = Buffer.concat([setup], 8 + padding)
  return pack(bigEndian, [8, id], flags, [2, 1], present, time, sizes, request, data)
}

function usbpcap({ id, isEnd, type, endpoint, address, setup, data, gone }) {
  const stage = Buffer.from(type === TYPES.control ? [isEnd ? 3 : 0] : [])
  const irp = pack(false, [8, id], [4, isEnd && gone ? 0xc0007000 : 0], [2, 8], [1, Number(isEnd)])
  const pipe = pack(false, [2, 1], [2, address], [1, endpoint], [1, type])
  return pack(false, [2, 27 + stage.length], irp, pipe, [4, setup.length + data.length], stage, setup, data)
}

function block(bigEndian, type, ...fields) {
  const body = pack(bigEndian, ...fields)
  const padded = Buffer.concat([body], Math.ceil(body.length / 4) * 4)
  return pack(bigEndian, [4, type], [4, padded.length + 12], padded, [4, padded.length + 12])
}

export function usbCapture(transfers, options = {}) {
  const { container = 'pcap', linkType = 220, bigEndian = false, nanoseconds = false } = options
  const { simpleBlocks = false, modified = false } = options
  const perSecond = nanoseconds ? 1_000_000_000n : 1_000_000n
  const records = transfers.flatMap(halvesOf).map((half) => {
    const bytes = linkType === 249 ? usbpcap(half) : usbmon(half, bigEndian, linkType === 220 ? 16 : 0)
    const ticks = 1_700_000_000n * perSecond + (BigInt(half.atMs) * perSecond) / 1000n
    if (simpleBlocks) return block(bigEndian, 3, [4, bytes.length], bytes)
    const packet = pack(
      bigEndian,
      [4, bytes.length],
      [4, bytes.length],
      Buffer.alloc(modified ? 8 : 0),
      bytes,
    )
    return container === 'pcap'
      ? pack(bigEndian, [4, ticks / perSecond], [4, ticks % perSecond], packet)
      : block(bigEndian, 6, [4, 0], [4, ticks >> 32n], [4, ticks], packet)
  })
  const magic = modified ? 0xa1b2cd34 : nanoseconds ? 0xa1b23c4d : 0xa1b2c3d4
  const resolution = pack(bigEndian, [2, 9], [2, 1], Buffer.from([nanoseconds ? 9 : 6, 0, 0, 0]), [4, 0])
  const headers =
    container === 'pcap'
      ? [pack(bigEndian, [4, magic], [2, 2], [2, 4], [8, 0], [4, 65535], [4, linkType])]
      : [
          block(bigEndian, 0x0a0d0d0a, [4, 0x1a2b3c4d], [2, 1], [2, 0], [8, -1]),
          block(bigEndian, 1, [2, linkType], [2, 0], [4, 65535], resolution),
        ]
  return Buffer.concat([...headers, ...records])
}

const word = (value) => pack(false, [2, value]).toString('hex')

/** The host reading a device's descriptors and configuring it. */
export function pluggedIn(
  address,
  { vendorId, productId, classCode = 3, protocol = 0, product, serial, injected },
) {
  const ids = `${word(vendorId)} ${word(productId)}`
  const string = (index, text) => ({
    setup: `80 06 ${index}03 0904 ff00`,
    data: word(0x302 + 2 * text.length) + Buffer.from(text, 'utf16le').toString('hex'),
  })
  const setting = `09 04 00 00 01 ${Buffer.from([classCode, 0, protocol]).toString('hex')} 00`
  return [
    {
      setup: '80 06 0001 0000 1200',
      data: `12 01 1001 000000 08 ${ids} 0001 00 02 ${serial ? '03' : '00'} 01`,
    },
    { setup: '80 06 0002 0000 1900', data: `09 02 1900 01 01 00 80 fa ${setting} 07 05 02 02 4000 00` },
    ...(product ? [string('02', product)] : []),
    ...(serial ? [string('03', serial)] : []),
    { setup: '00 09 0100 0000 0000' },
  ].map((transfer) => ({ ...transfer, address, injected }))
}

export function setFeature(address, data) {
  return { address, setup: `21 09 ${data.slice(0, 2)}03 0000 ${word(fromHex(data).length)}`, data }
}

export function getFeature(address, data) {
  return { address, setup: `a1 01 ${data.slice(0, 2)}03 0000 ${word(fromHex(data).length)}`, data }
}

export const bulkOut = (address, data) => ({ address, type: 'bulk', endpoint: 0x02, data })
export const interruptIn = (address, data) => ({ address, type: 'interrupt', endpoint: 0x81, data })
export const unplugged = (address) => ({ ...interruptIn(address, ''), gone: true })

/** A little-endian pcap file as `editcap -s` cuts it. */
export function snapped(file, length) {
  const parts = [file.subarray(0, 24)]
  for (let at = 24; at < file.length; at += 16 + file.readUInt32LE(at + 8)) {
    const kept = Math.min(length, file.readUInt32LE(at + 8))
    const record = Buffer.from(file.subarray(at, at + 16 + kept))
    record.writeUInt32LE(kept, 8)
    parts.push(record)
  }
  return Buffer.concat(parts)
}
