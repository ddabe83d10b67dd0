import { expect, test } from 'vitest'
import { entryDetails, entryName } from '../../../shared/traffic/entry'
import { MOST_ENTRIES, TrafficLog } from '../../../shared/traffic/traffic-log'
import { Emulator } from '../../../shared/emulator/emulator'
import { SerialSide } from '../../../shared/emulator/serial-side'
import { parseHex } from '../../../shared/support/hex'
import { anyCommand, sale, seeded, stream } from '../../benchmarks/traffic'
import { distinctDialectNames, dialectNamed } from '../../support/emulator'
import { FIRICH, POSUA, ascii, padLines } from '../../support/profiles'
import { chunk, logOf } from './traffic'

const rows = (log) =>
  log.entries.map((entry) => [Math.round(entry.atMs), entryName(entry), entryDetails(entry)])

test('names commands across chunks, timed by their first byte, with text in the page in force', () => {
  const log = logOf(FIRICH, chunk('1B 6C', 0), chunk('03 02 1B 63 52', 40), chunk('84 A0', 90))
  expect(rows(log)).toEqual([
    [0, 'Move cursor to position', 'column 3, row 2'],
    [42, 'Select code page', 'page 866'],
    [90, 'Text', '“Да”'],
  ])
  expect(log.display.frame().lines).toEqual(padLines('', '  Да'))
})

test('text that trickles in from a port is one entry', () => {
  const log = logOf(
    FIRICH,
    ...['To', 't', 'al'].map((text, at) => chunk(ascii(text), at, { direction: 'received' })),
  )
  expect(rows(log)).toEqual([[0, 'Text', '“Total”']])
  expect(log.displayAfter(0).frame().lines).toEqual(padLines('Total'))
})

test('feature reports are named and shown', () => {
  const log = logOf(
    POSUA,
    ...['05 01 02 02 14 00', '03 41', '03 42'].map((hex, at) => chunk(hex, at, { channel: 'hid' })),
  )
  expect(rows(log).slice(0, 2)).toEqual([
    [0, 'Cursor position report', 'row 1, column 2'],
    [1, 'Character report', 'code 41'],
  ])
  expect(log.displayAfter(1).frame().lines).toEqual(padLines('', '  A'))
})

test.each(distinctDialectNames())(
  '%s: stepping from a checkpoint gives what reading from the start gives',
  (name) => {
    const dialect = dialectNamed(name)
    const random = seeded()
    const noise = () => [random(256), random(32)]
    const recode = () =>
      dialect.has('attention') ? [0x21, 0x23, 0x38, 0x21, 0x24, 0x0d, 0x21, 0x24, 0x31, 0x41, 0x0d] : []
    const bytes = stream(
      4000,
      () => [sale, anyCommand, anyCommand, noise, recode][random(5)](dialect, random),
      4000,
    )

    const frames = new Map()
    const straight = new Emulator(dialect)
    const endOf = ({ offset, bytes }) => offset + bytes.length
    straight.onTrace = (event) => frames.set(endOf(event), straight.frame())
    const log = new TrafficLog(dialect)
    for (let start = 0; start < bytes.length; start += 7) {
      straight.write(bytes.subarray(start, start + 7))
      log.add({ ...chunk(''), bytes: bytes.subarray(start, start + 7) })
    }

    expect(log.entries.length).toBeGreaterThan(200)
    for (let index = log.entries.length - 1; index >= 0; index -= 5)
      expect(log.displayAfter(index).frame()).toEqual(frames.get(endOf(log.entries[index].event)))
    expect(log.display.frame()).toEqual(straight.frame())
  },
)

test('stops at its limit', () => {
  const log = logOf(FIRICH, { ...chunk(''), bytes: new Uint8Array(2 * MOST_ENTRIES).fill(0x09) })
  expect(log.entries).toHaveLength(MOST_ENTRIES)
  expect(log.isFull).toBe(true)
})

test('bytes handed over all at once are lost only within a pause', () => {
  const lostWhen = (...deliveries) => {
    const serial = new SerialSide(new Emulator(logOf(POSUA).dialect))
    for (const [hex, at] of deliveries) serial.receiveAtOnce(parseHex(hex), at)
    return serial.lostBytes
  }
  const stored = `${'41'.repeat(500)} 1B 53 31`
  expect(lostWhen([stored, 0], ['41 42', 200], ['43', 200])).toBe(0)
  expect(lostWhen([stored, 0], ['41 42', 100])).toBe(2)
  // 200 ms is 192 bytes at 9600 baud.
  expect(lostWhen([stored + '20'.repeat(300), 0])).toBeCloseTo(192, -1)
})
