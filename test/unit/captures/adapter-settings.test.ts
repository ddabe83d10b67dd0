import { describe, expect, test } from 'vitest'
import { settingsLabel } from '../../../shared/captures/port-settings'
import { readCapture } from '../../../shared/captures/read-capture'
import { dialectOf } from '../../../shared/models/dialect'
import { english } from '../../../shared/support/messages/english'
import { settingsNotes } from '../../../shared/traffic/settings-check'
import { FIRICH, POSUA, ascii } from '../../support/profiles'
import { bulkOut, pluggedIn, usbCapture } from '../../support/usb-capture'
import { logOf } from '../traffic/traffic'

// The requests are those of Linux's drivers/usb/serial and drivers/usb/class/cdc-acm.c.

const request = (setup, data = undefined) => ({ address: 5, setup, data })
const lineCoding = (data, port = '00') => request(`21 20 0000 ${port}00 0700`, data)
const toEndpoint = (endpoint, data = '0c41') => ({ ...bulkOut(5, data), endpoint })
const chunksOf = (transfers, options = {}, form = {}) => [
  ...readCapture(usbCapture(transfers, form), options).chunks,
]
const labelsOf = (...args) => chunksOf(...args).map(({ settings }) => settings && settingsLabel(settings))

const AT_2400 = {
  'CDC and PL2303': [lineCoding('60090000 00 00 08')],
  FTDI: [request('40 04 0800 0000 0000'), request('40 03 e204 0000 0000')],
  CH340: [request('40 9a 1213 81d9 0000'), request('40 9a 1825 c300 0000')],
  CP210x: [request('41 1e 0000 0000 0400', '60090000'), request('41 03 0008 0000 0000')],
}

test.each([
  ...Object.entries(AT_2400).map(([chip, requests]) => [chip, '2400 8N1', requests]),
  ['CDC', '19200 7E2', [lineCoding('004b0000 02 02 07')]],
  ['CDC after a hang-up', '9600 8O1', [lineCoding('80250000 00 00 08'), lineCoding('00000000 00 01 08')]],
  ['PL2303HX with a divisor', '250000 8N1', [lineCoding('80030080 00 00 08')]],
  ['PL2303TA with a divisor', '10000 8N1', [lineCoding('b0440180 00 00 08')]],
  ['FT232R', '9600 7E1', [request('40 04 0702 0000 0000'), request('40 03 3841 0000 0000')]],
  ['FT232R', '19200', [request('40 03 9c80 0000 0000')]],
  ['FT232R', '38400', [request('40 03 4ec0 0000 0000')]],
  ['FT232R', '57600', [request('40 03 34c0 0000 0000')]],
  ['FT232R', '115200', [request('40 03 1a00 0000 0000')]],
  ['FT232R', '14400', [request('40 03 d000 0100 0000')]],
  ['FT232R', '300', [request('40 03 1027 0000 0000')]],
  ['FT232H', '9600', [request('40 03 e204 0102 0000')]],
  ['FT232H', '115200', [request('40 03 68c0 0102 0000')]],
  ['FTDI during a break', '8O2', [request('40 04 0851 0000 0000')]],
  ['CH340', '9600 7E1', [request('40 9a 1213 82b2 0000'), request('40 9a 1825 da00 0000')]],
  ['CH340', '115200 8O2', [request('40 9a 1213 83cc 0000'), request('40 9a 1825 cf00 0000')]],
  ['CH340 with the doubled clock', '921600', [request('40 9a 1213 87f3 0000')]],
  ['CH340 in one request', '19200 8S1', [request('40 a1 9cfb 82d9 0000')]],
  ['CH340 with an old driver', '9600', [request('40 9a 1825 5000 0000'), request('40 9a 1213 02b2 0000')]],
  ['CP210x', '38400 7O2', [request('41 1e 0000 0000 0400', '00960000'), request('41 03 1207 0000 0000')]],
  ['CP2102N, given the rate that it really makes', '115200', [request('41 1e 0000 0000 0400', 'b8c20100')]],
  ['CP2101 with a divisor', '9600', [request('41 01 8001 0000 0000')]],
  ['another maker’s request 3', undefined, [request('40 03 0100 0000 0000')]],
  ['a port that was open before the capture', undefined, []],
])('%s: %s', (_, label, requests) => {
  for (const linkType of [220, 249])
    expect(labelsOf([...requests, toEndpoint(2)], {}, { linkType })).toEqual([label])
})

test('usbmon text has the settings too', () => {
  const text = `f1 1000 S Co:1:005:0 s 41 1e 0000 0000 0004 4 = 004b0000
f1 1100 C Co:1:005:0 0 4 >
f2 2000 S Bo:1:005:1 -115 2 = 0c41
f2 2100 C Bo:1:005:1 0 2 >`
  expect([...readCapture(Buffer.from(text)).chunks]).toMatchObject([{ settings: { baud: 19200 } }])
})

test('settings hold from their request until the next one, or until the adapter is plugged in again', () => {
  const adapter = pluggedIn(5, { vendorId: 0x067b, productId: 0x2303, classCode: 0xff })
  const [write, slow, fast] = [
    toEndpoint(2),
    ...['60090000', '00c20100'].map((rate) => lineCoding(`${rate} 000008`)),
  ]
  const transfers = [...adapter, write, slow, write, write, fast, write, ...adapter, write]
  expect(labelsOf(transfers, { source: '1.5' })).toEqual([undefined, '2400 8N1', '2400 8N1', '115200 8N1'])
  expect(labelsOf(transfers, { source: '1.5-2' })).toEqual([undefined])
})

describe('an adapter with two ports', () => {
  const writes = [toEndpoint(2), toEndpoint(4)]
  const each = (transfers, ids = ['1.5.2', '1.5.4']) =>
    ids.flatMap((source) => labelsOf(transfers, { source }))

  test('FT2232: each port has its own settings', () => {
    expect(each([request('40 03 3841 0100 0000'), request('40 03 e204 0200 0000'), ...writes])).toEqual([
      '9600',
      '2400',
    ])
  })

  test('FT2232: the settings of a silent port are not given to the other port', () => {
    expect(labelsOf([request('40 03 e204 0200 0000'), toEndpoint(2)])).toEqual([undefined])
  })

  test('CP2105', () => {
    const transfers = [request('41 1e 0000 0100 0400', '60090000'), toEndpoint(1), toEndpoint(2)]
    expect(each(transfers, ['1.5.1', '1.5.2'])).toEqual([undefined, '2400'])
  })

  test('CDC: only the descriptors say which port was set', () => {
    const port = (control, data, endpoint) =>
      `0904 ${control} 00 00 02 02 01 00 0904 ${data} 00 01 0a 00 00 00 0705 ${endpoint} 02 4000 00`
    const descriptors = request(
      '80 06 0002 0000 3b00',
      `0902 3b00 04 01 00 80 32 ${port('00', '01', '02')} ${port('02', '03', '04')}`,
    )
    const transfers = [lineCoding('60090000 000008', '02'), ...writes]
    expect(each([descriptors, ...transfers])).toEqual([undefined, '2400 8N1'])
    expect(each(transfers)).toEqual([undefined, undefined])
  })
})

describe('the lint', () => {
  const lint = (model, transfers) =>
    logOf(model, ...chunksOf(transfers, { target: { model } })).entries.flatMap(({ findings }) =>
      findings.map(({ rule, message }) => `${rule}: ${english(message)}`),
    )
  const at = (atMs, data) => ({ ...toEndpoint(2, data), atMs })
  // 25 bytes take 104 ms at 2400 baud, and the manual asks for 200 ms after them.
  const greeting = `02054c31 ${ascii('Hello'.padEnd(20))} 03`

  test.each(Object.entries(AT_2400))('counts a pause from the end of the wire on %s', (_, requests) => {
    expect(lint(POSUA, [...requests, at(100, greeting), at(340, '0c')])).toEqual([
      expect.stringMatching(/^pause/),
    ])
    expect(lint(POSUA, [...requests, at(100, greeting), at(405, '0c')])).toEqual([])
  })

  test('lets a write wait in the adapter behind the one before it', () => {
    const queued = [...AT_2400.FTDI, at(100, '20'.repeat(24)), at(102, greeting)]
    expect(lint(POSUA, [...queued, at(450, '0c')])).toEqual([expect.stringMatching(/^pause/)])
    expect(lint(POSUA, [...queued, at(505, '0c')])).toEqual([])
  })

  test('counts no wire for a display in its own CDC mode', () => {
    const display = pluggedIn(5, {
      vendorId: 0,
      productId: 1,
      classCode: 10,
      product: 'POSua LPOS-II-VFD USB CDC',
    })
    expect(lint(POSUA, [...display, ...AT_2400['CDC and PL2303'], at(100, greeting), at(340, '0c')])).toEqual(
      [],
    )
  })

  test.each([
    [FIRICH, '00c20100 00 00 08', /^settings: .*115200 8N1.*does not support 115200 baud.*9600 8N1/],
    [FIRICH, '80250000 00 02 07', /^settings: .*does not support 7 data bits, even parity/],
    ['generic-escpos', '40380000 00 00 08', /^settings: .*not known whether .* 14400 baud/],
    ['epson-dm-d110', '80250000 00 02 07', /^settings: With 7 data bits, the byte 84 arrives as 04/],
  ])('names once what %s lacks in %s', (model, coding, finding) => {
    const transfers = [lineCoding(coding), toEndpoint(2, '0c4184'), toEndpoint(2)]
    expect(lint(model, transfers)).toEqual([expect.stringMatching(finding)])
  })
})

test('the notes name the settings, and warn only if they are not the model’s usual ones', () => {
  const notes = (...used) =>
    settingsNotes(used, dialectOf({ model: FIRICH }).model).map((note) => english(note))
  expect(notes()).toEqual([])
  expect(notes({ baud: 9600 })).toEqual(['The connection settings in the capture are 9600.'])
  expect(notes({ baud: 9600 }, { baud: 19200 })).toEqual([
    expect.stringContaining('change during the capture: 9600, 19200'),
    expect.stringContaining('usually works at 9600 8N1'),
  ])
})
