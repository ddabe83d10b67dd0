import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { Refusal } from '../../../shared/support/errors'
import { english } from '../../../shared/support/messages/english'
import { CAPTURE_FORMATS } from '../../../shared/captures/capture'
import { readCapture } from '../../../shared/captures/read-capture'
import fixture from '../../fixtures/dumps.json'
import { POSUA } from '../../support/profiles'
import { bulkOut, pluggedIn, setFeature, usbCapture } from '../../support/usb-capture'

function read(content, options = {}) {
  const { format, notes, chunks } = readCapture(Buffer.from(content), {
    target: { model: POSUA },
    ...options,
  })
  const all = [...chunks]
  const hex = Buffer.concat(all.map(({ bytes }) => bytes)).toString('hex')
  return { format, hex, notes: notes.map(english).join(' '), times: all.map(({ atMs }) => atMs) }
}

const SAVED_AS = {
  'as printed': (text) => text,
  'with CRLF, a byte-order mark and no trailing spaces': (text) => `\ufeff${text.replace(/ *\n/g, '\r\n')}`,
  'in UTF-16, as PowerShell redirects it': (text) =>
    Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
}

describe.each(fixture.dumps)('$command', ({ format, command, text }) => {
  // Without offsets, spaces at the end are lost with the trailing blanks, and a heading cannot be told from a row.
  const isBare = command.endsWith('-An -c')

  test('is read, however it was saved', () => {
    for (const [name, save] of Object.entries(SAVED_AS).filter(
      ([name]) => !(isBare && name.includes('trailing')),
    ))
      expect(read(save(text)), name).toMatchObject({ format, hex: fixture.hex })
  })

  if (!isBare)
    test('is read under the command that printed it', () => {
      expect(read(`$ ${command} till.bin\n${text}`).hex).toBe(fixture.hex)
    })
})

// Initialise, clear and "Tea".
const TEA = '1b400c546561'
const USBMON = `ffff8800 4095999000 S Bo:1:005:2 -115 3 = 1b400c
ffff8800 4095999900 C Bo:1:005:2 0 3 >
ffff8801 100 C Ii:1:002:1 0:8 8 = 00000400 00000000
ffff8800 4000 S Bo:1:005:2 -115 3 = 546561`

test.each([
  ['hex', '1B 40 0C 54 65 61'],
  ['hex', '1b400c546561'],
  ['hex', '1B-40-0C-54-65-61'],
  ['hex', '1b:40:0c:54:65:61'],
  ['hex', '<1B><40><0C><54><65><61>'],
  ['hex', '1Bh 40h  // initialise\n# and then\n0Ch 54h 65h 61h'],
  ['hex', '0x1B, 0x40, 0xC, 0x54, 0x65, 0x61'],
  ['c', "const char tea[6] = { /* ESC @ */ 033, '@', '\\f', // text\n (char) 0x54, 101, 'a' };"],
  ['c', 'port.write(bytes([27, 64, 12]))\nport.write(bytes([84, 101, 97]))'],
  ['escapes', '\\x1b@\\x0cTea\n'],
  ['escapes', '\\033@\\f\r\nTea'],
  ['escapes', '<ESC>@<FF>T<65>a\n'],
  ['escapes', "b'\\x1b@\\x0cTea'"],
  ['escapes', 'port = open("COM3")\nport.write("\\u001b@" + "\\fTea")'],
  ['escapes', "$ printf '\\e@\\014Tea' > /dev/ttyUSB0"],
  ['escapes', 'echo -ne "\\0033@\\fTea" > /dev/ttyUSB0'],
  ['hexdump', '0000   1b 40 0c 54 65 61                                 .@.Tea'],
  [
    'hexdump',
    '   Path: C:\\till.bin\n\n           00 01 02 03 04 05\n\n00000000   1B 40 0C 54 65 61    .@.Tea',
  ],
  [
    'portmon',
    '1\t0.00003\tpos.exe\tIRP_MJ_WRITE\tSerial0\tSUCCESS\tLength 6: 1B 40 0C 54 65 61 \t\n2\t0.1\tpos.exe\tIRP_MJ_READ\tSerial0\tSUCCESS\tLength 1: 41',
  ],
  [
    'portmon',
    '0  0.00000000  My POS.exe  IRP_MJ_WRITE  Serial0  Length 6: 1B 40 0C 54 65 61\n0  0.00003  SUCCESS',
  ],
  ['usbmon', USBMON],
  ['hex', "['0x1b', '0x40', '0xc', '0x54', '0x65', '0x61']"],
  ['strace', '4086<dd> write(1, "\\33@\\fTea", 6) = 6'],
  ['strace', '[pid 157<pos>] 08:36:35.576531 [   1] [00007fcb71c4b350] write(1, "\\33@\\fTea", 6) = 6'],
])('%s: %j', (format, text) => {
  expect(read(text)).toMatchObject({ format, hex: TEA, notes: expect.stringMatching(/^Read as/) })
})

test.each([
  '12 50',
  '10 20 30',
  'CAFE 1250',
  'BEEF',
  '4006381333931',
  '0000 1250',
  '$12 $50',
  'Tea [1, 2]',
  'Total [12, 50]',
  'Seat 1A 12 50 20 10',
  '1C 2026',
  '000000 12 50',
  'C:\\new\\eggs',
  '\f1B 40 0C',
])('%j stays text', (text) => {
  expect(read(text)).toMatchObject({ format: 'raw', hex: Buffer.from(text).toString('hex') })
})

test('Python’s bytes need no control code to be known', () => {
  expect(read("b'Tea\\r\\n'\n")).toMatchObject({ format: 'escapes', hex: '5465610d0a' })
})

test('the format can be chosen, and a doubt is told', () => {
  expect(read('12 50', { format: 'hex' }).hex).toBe('1250')
  expect(read('1B 40 0C', { format: 'raw' }).hex).toBe(Buffer.from('1B 40 0C').toString('hex'))
  expect(read('10 00 54').notes).toMatch(/choose the format “hex”/)
})

describe('strace', () => {
  test('gives the serial port’s writes, as far as each was taken', () => {
    const log = String.raw`[pid 7] 23:59:59.900 openat(AT_FDCWD, "/dev/ttyUSB0", O_RDWR) = 3
[pid 7] 23:59:59.900 write(1, "starting the till, and so on and"..., 90) = 90
[pid 7] 23:59:59.950 write(3, "\33@\fTea", 6) = 2
[pid 7] 23:59:59.960 write(3, "\fTea", 4) = -1 EAGAIN (Resource temporarily unavailable)
[pid 7] 23:59:59.970 read(3, "no", 9) = 2
[pid 7] 00:00:00.050 writev(3, [{iov_base="\f", iov_len=1}, {iov_base="Tea", iov_len=3}], 2 <unfinished ...>
[pid 8] 00:00:00.051 write(4, "\f", 1) = 1
[pid 7] 00:00:00.052 <... writev resumed>) = 4`
    expect(read(log)).toMatchObject({
      hex: TEA,
      times: [0, 100],
      notes: expect.stringContaining('/dev/ttyUSB0'),
    })
  })

  test('finds the display among descriptors by its traffic, or asks', () => {
    const log = String.raw`write(1, "ready\n", 6) = 6
write(5, "\33@\fTea", 6) = 6`
    expect(read(log).hex).toBe(TEA)
    const two = `${log}\nwrite(6, "\\fA", 2) = 2`
    expect(() => read(two)).toThrow(/--source 5 for descriptor 5\n--source 6/)
    expect(read(two, { source: '6' }).hex).toBe('0c41')
  })
})

test('times are kept in socat’s two spellings, and across the turn of usbmon’s clock', () => {
  const log = (first, second) =>
    `> 2026/01/02 07:03:30.${first}  length=1 from=0 to=0\n 0c\n> 2026/01/02 07:03:30.${second}  length=1 from=1 to=1\n 41`
  expect(read(log('000266000', '000366000')).times).toEqual([0, 100])
  expect(read(log('266000000', '366000000')).times).toEqual([0, 100])
  expect(read(USBMON).times).toEqual([0, 5])
})

const dumpBy = (command) => fixture.dumps.find((dump) => dump.command === command).text

test.each([
  ['', /empty/],
  ['\ufeff\r\n', /empty/],
  [`{"format":"poledisplay-capture","version":1,"model":"${POSUA}"}\n`, /empty/],
  ['read(3, "\\fTea", 9) = 4', /empty/],
  ['{\n  "format": "poledisplay-profile"\n}', /not the header of a saved capture/],
  [Buffer.from('1f8b0800', 'hex'), /Unpack/],
  ['1B 40 0C 54 6G 61', /Line 1: “6G”/],
  ['\\x1b@\n\\q', /Line 2: “\\q”/],
  ['{ 0x1b, 0x40, 300 }', /“300”/],
  ['{ 0x1b, 0x40,', /Line 1/],
  [dumpBy('xxd').replace(/\n.*/, ''), /Line 2: The offset/],
  [dumpBy('hexdump -C').replace(/\*[^]*/, '*'), /No offset follows/],
  [' 1b 40 0c 20 20\n*\n 41', /Line 2: .*-v/],
  [` 033${'   @'.repeat(15)}\n*\n   A`, /Line 2: .*-v/],
  ['0000000 2020 2020\n*\nffffff0', /more than 50 MB/],
  ['write(3, "\\33@\\fTea"..., 40) = 40', /Line 1: .*-s 65535/],
  ['> 2026/01/02 07:03:30.000266019  length=6 from=0 to=5\n.@\\fTea', /socat again with -x/],
  ['1\t0.1\tpos.exe\tIRP_MJ_WRITE\tSerial0\tSUCCESS\tLength 6: .@.Tea', /Show Hex/],
  ['ffff8800 1 S Bo:1:005:2 -115 40 = 1b400c54', /only in part/],
])('%j is refused', (content, reason) => {
  expect(() => read(content)).toThrow(reason)
})

describe('a cut or corrupt file is read or refused, and nothing else', () => {
  const transfers = [
    ...pluggedIn(3, { vendorId: 0, productId: 0x0132, product: 'VFD' }),
    setFeature(3, '0341'),
    bulkOut(3, TEA),
  ]
  const samples = {
    dumps: fixture.dumps.map(({ text }) => text),
    logs: [USBMON, '1\t0.1\tpos\tIRP_MJ_WRITE\tSerial0\tSUCCESS\tLength 2: 1B 40', 'echo -e "\\033@\\u00e4"'],
    captures: ['pcap', 'pcapng'].flatMap((container) =>
      [189, 220, 249].map((linkType) => usbCapture(transfers, { container, linkType })),
    ),
  }
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('\0\n "\\*09f')))
  const edits = fc.array(fc.tuple(fc.nat(), byte), { maxLength: 6 })
  const format = fc.option(fc.constantFrom(...CAPTURE_FORMATS), { nil: undefined, freq: 2 })

  test.each(Object.keys(samples))('%s', (kind) => {
    const property = fc.property(
      fc.constantFrom(...samples[kind]),
      edits,
      fc.option(fc.nat(), { freq: 2 }),
      format,
      (sample, changes, cut, chosen) => {
        const file = Buffer.from(sample)
        for (const [at, value] of changes) file[at % file.length] = value
        try {
          const { chunks } = readCapture(file.subarray(0, cut === null ? undefined : cut % file.length), {
            format: chosen,
            target: { model: POSUA },
          })
          let total = 0
          for (const { bytes, atMs = 0 } of chunks) {
            expect(atMs).toBeGreaterThanOrEqual(0)
            if ((total += bytes.length) > 100_000) break
          }
        } catch (error) {
          expect(error).toBeInstanceOf(Refusal)
        }
      },
    )
    fc.assert(property, { seed: 11, numRuns: 1000 })
  })
})

test.each([
  ['hex', '1B 40 0C 54 65 61 '],
  ['packed hex', '1b400c546561'],
  ['rows with CRLF', '1B 40 0C 54 65 61\r\n'],
  ['escapes', '\\x1b@\\x0cTea'],
  ['names', '<ESC>@<FF>Tea'],
])('a long file of %s is read across its blocks', (_, text) => {
  expect(read(text.repeat(15_000)).hex).toBe(TEA.repeat(15_000))
})

test('a line that cannot be read in parts is refused beyond 1 MB', () => {
  expect(() => read(`write(3, "${'x'.repeat(1_100_000)}", 1100000) = 1100000`)).toThrow(
    /Line 1 is longer than 1 MB/,
  )
})
