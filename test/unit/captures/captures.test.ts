import { describe, expect, test } from 'vitest'
import { captureLines } from '../../../shared/captures/capture-file'
import { readCapture } from '../../../shared/captures/read-capture'
import { replayBursts } from '../../../shared/traffic/pacing'
import { dialectOf } from '../../../shared/models/dialect'
import { compactHex } from '../../../shared/support/hex'
import { POSUA } from '../../support/profiles'
import { chunk } from '../traffic/traffic'

const HEADER = `{"format":"poledisplay-capture","version":1,"model":"${POSUA}"}`
const read = (content) => [...readCapture(Buffer.from(content)).chunks]

describe('files', () => {
  const line = { baud: 19200, parity: 'even' }
  const chunks = [
    chunk('1B 40', 0),
    chunk('41', 120.5, { direction: 'received', line, settings: { ...line, dataBits: 8, stopBits: 1 } }),
    chunk('04 01 00 00', 130, { channel: 'hid', direction: 'read' }),
  ]
  const text = [...captureLines({ model: POSUA }, chunks)].join('')

  test('are one JSON value to a line', () => {
    expect(text.split('\n').slice(0, 2)).toEqual([HEADER, '{"atMs":0,"hex":"1b40"}'])
  })

  test.each([
    ['as saved', text],
    ['pasted with a fence and a remark', `\`\`\`json\n// Desk 2\n${text}\`\`\``],
    ['with a byte-order mark and CRLF', `\ufeff${text.replaceAll('\n', '\r\n\r\n')}`],
    ['in UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['in big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ])('open %s', (_, content) => {
    expect(read(content)).toEqual(chunks)
  })

  test.each(['1b401b7400 546561', '1f4300 0c 41', '1b7400 1b5200', '00 41 42 43', 'fffe 80f8 00e0 78f8'])(
    'the zero bytes in %s are no sign of Unicode text',
    (hex) => {
      expect(readCapture(Buffer.from(hex.replaceAll(' ', ''), 'hex'))).toMatchObject({
        format: 'raw',
        notes: [],
      })
    },
  )

  test.each(['Tea 2.50', '\ufeffЧай'])('%s in UTF-16 gets a note', (content) => {
    expect(readCapture(Buffer.from(content, 'utf16le')).notes).toEqual([{ key: 'capture.unicodeText' }])
  })

  test('without the header are raw bytes', () => {
    const [only] = read('{"hex":"41"}')
    expect([Buffer.from(only.bytes).toString(), only.atMs]).toEqual(['{"hex":"41"}', undefined])
  })

  test.each([
    [`${HEADER}\n{"atMs":1,"hex":"41"}\n{"atMs":2,"hex":"1G"}`, /Line 3: “1G” is not hexadecimal/],
    [`${HEADER}\n{"atMs":5,"hex":"41"}\n{"atMs":2,"hex":"41"}`, /Line 3: .*order of time/],
    [`${HEADER}\n{"atMs":5,"hex":"41"}\n{"hex":"41"}`, /Line 3: Some lines/],
    [`${HEADER}\n{"atMs":5,"he`, /^Line 2/],
    [HEADER.replace(':1', ':2'), /format version 2/],
    [HEADER.replace(POSUA, 'other'), /other/],
  ])('are refused with the place and the cause: %s', (content, reason) => {
    expect(() => read(content)).toThrow(reason)
  })
})

describe('replay', () => {
  const replay = (...chunks) =>
    replayBursts(dialectOf({ model: POSUA }), 'serial', chunks).map(({ bytes, waitMs }) => [
      compactHex(bytes),
      Math.round(waitMs),
    ])

  test('keeps the time from one write to the next, even where that is too short', () => {
    expect(replay(chunk('41'.repeat(48), 0), chunk('1B 53 31', 500), chunk('0C', 523))).toEqual([
      ['41'.repeat(48), 450],
      ['1b5331', 20],
      ['0c', 0],
    ])
  })

  test('keeps a pause that a program made on a pseudo-terminal', () => {
    const received = { direction: 'received' }
    expect(replay(chunk(`${'41'.repeat(45)} 1B 53 31`, 0, received), chunk('0C', 205, received))[0][1]).toBe(
      200,
    )
  })

  test('gives raw bytes the manual’s pauses, even across chunks', () => {
    expect(replay(chunk('41 1B 53'), chunk('31 42'))).toEqual([
      ['411b53', 0],
      ['31', 200],
      ['42', 0],
    ])
  })

  test('refuses reports on a serial port, and more than it could send in reasonable time', () => {
    expect(() => replay(chunk('03 41', 0, { channel: 'hid' }))).toThrow(/HID reports/)
    expect(() => replay({ ...chunk(''), bytes: new Uint8Array(2 ** 20 + 1) })).toThrow(/too long/)
  })
})
