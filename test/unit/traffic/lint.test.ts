import { describe, expect, test } from 'vitest'
import { english } from '../../../shared/support/messages/english'
import { FIRICH, LCD, POS90, POSUA, ascii } from '../../support/profiles'
import { chunk, logOf } from './traffic'

function lint(name, ...chunks) {
  const log = logOf(name, ...chunks)
  log.end()
  return log.entries.flatMap(({ findings }) =>
    findings.map(({ rule, message }) => `${rule}: ${english(message)}`),
  )
}

const welcome = (text) => `02 05 4C 31 ${ascii(text)} 03`
const HID = { channel: 'hid' }
const RECEIVED = { direction: 'received' }

describe('pauses', () => {
  // Seven bytes take 7.3 ms at 9600 baud, and the manual asks for 200 ms after them.
  test('count from when the last byte has left the wire', () => {
    expect(lint(POSUA, chunk(welcome('Hi'), 0), chunk('0C', 203))).toEqual([
      expect.stringMatching(/^pause: These bytes came 196 ms after “Store welcome line”.*Wait 200 ms/),
    ])
    expect(lint(POSUA, chunk(welcome('Hi'), 0), chunk('0C', 208))).toEqual([])
  })

  test('are broken by bytes in the same write, and by a command that merely begins too early', () => {
    expect(lint(POSUA, chunk(`${welcome('Hi')} 0C`, 0))).toEqual([expect.stringMatching(/^pause/)])
    expect(lint(POSUA, chunk(welcome('Hi'), 0), chunk('1B', 100), chunk('11', 900))).toEqual([
      expect.stringMatching(/^pause/),
    ])
  })

  test('are not shortened by a wire that a pseudo-terminal does not have', () => {
    const stored = chunk(welcome('Twenty characters ok'), 0, RECEIVED)
    expect(lint(POSUA, stored, chunk('0C', 200, RECEIVED))).toEqual([])
    expect(lint(POSUA, stored, chunk('0C', 150, RECEIVED))).toHaveLength(1)
  })

  test('apply over HID too, and cannot be judged without times', () => {
    expect(lint(POSUA, chunk('01 86', 0, HID), chunk('03 41', 10, HID))).toEqual([
      expect.stringMatching(/Wait 80 ms/),
    ])
    expect(lint(POSUA, chunk(`${welcome('Hi')} 0C`))).toEqual([])
  })
})

test.each([
  [
    POSUA,
    '1B 2A 02',
    /^unknown: 1B 2A is not a known command .*\. It is “Set brightness” on Firich FV-2029 \(CD5220/,
  ],
  [FIRICH, '1F 24 01 01', /It is “Move cursor to position” on Firich FV-2029 \(Epson\)/],
  [
    FIRICH,
    welcome('Hi'),
    /02 05 4C is not a known command .*\. It is “Store welcome line” on Partner Tech CD-7220/,
  ],
  [LCD, '1B 99', /^unknown: 1B 99 is not a known command of Virtuos LCD/],
  [FIRICH, '1B 51 41 48 0D 1B 6C 01 01', /^ignored: .*in string mode/],
  [FIRICH, '1B 63 52 80 F0 F0 B0', /^uncertain: .*page 866 may not have F0 Ё, B0 ░\./],
  [`${POS90} cd5220`, '0C 01 14 01', /^unknown/],
  [`${FIRICH} aedex`, '0A', /^unknown/],
  [`${FIRICH} aedex`, '41', /^ignored: .*outside a command/],
  [FIRICH, '1B 6C 15 01', /^range: .*column: 01–14 = 1–20/],
  [FIRICH, `1B 51 41 ${'41'.repeat(21)} 0D`, /^range: .*more text than fits/],
  [`${FIRICH} dsp800`, '04 01 50 31 41', /^broken: “Move cursor to position”/],
  [FIRICH, '1B 6C 01', /^broken: The traffic ends/],
  [POSUA, welcome('Hi') + welcome('Hi'), /^repeat: .*same data again/],
  [FIRICH, '41 1B 53 31 1B 53 31', /^repeat: “Store screen as layer”/],
])('%s: %s', (name, hex, finding) => {
  expect(lint(name, chunk(hex))[0]).toMatch(finding)
})

test.each([
  [FIRICH, '41 1B 53 31 42 1B 53 31 1B 53 32'],
  [POSUA, `${welcome('Hi')} 02 05 07 31 03 ${welcome('Hi')} 02 05 07 31 03`],
  [FIRICH, '1B 51 41 48 0D 0C 1B 6C 01 01'],
  [`${FIRICH} epson`, '1B 3D 01 41 0A 1D 56 41 03 1B 3D 02'],
  [`${FIRICH} aedex`, '21 23 31 41 0D 0A 21 23 32 42 0D 0A'],
  [`${POS90} cd5220`, '1B 57 00 00 00 01 41 1B 57 00 01 14 02 1B 57 00 0C 1B 57 00'],
])('%s: %s is clean', (name, hex) => {
  expect(lint(name, chunk(hex))).toEqual([])
})

test('storing ever new data in one place is flagged from the eleventh time', () => {
  const totals = Array.from({ length: 12 }, (_, total) => chunk(welcome(`Total ${total}`)))
  expect(lint(POSUA, ...totals)).toEqual([
    expect.stringContaining('11 times'),
    expect.stringContaining('12 times'),
  ])
})

test('reports with a wrong length or value are flagged, and those that were read are not', () => {
  const findings = lint(
    POSUA,
    chunk('03 41 42', 0, HID),
    chunk('05 02 00 02 14 00', 5, HID),
    chunk('03 00', 9, { ...HID, direction: 'read' }),
  )
  expect(findings).toEqual([expect.stringMatching(/^broken/), expect.stringMatching(/^range/)])
})

test('a code that the page may not have is marked on the screen, and a user character there is not', () => {
  const uncertainAfter = (hex) => logOf(FIRICH, chunk(`1B 63 52 ${hex} 80 F0`)).display.frame().uncertain
  expect(uncertainAfter('')).toEqual([1])
  expect(uncertainAfter('1B 26 01 F0 F0 05 7F 7F 7F 7F 7F 1B 25 01')).toEqual([])
})

test('the coordinates after a cancelled window move nothing, however they arrive', () => {
  const chunks = '41 1B 57 00 01 0A 01 42'.split(' ').map((byte) => chunk(byte))
  expect(
    logOf(`${POS90} cd5220`, ...chunks)
      .display.frame()
      .lines[0].trim(),
  ).toBe('AB')
})
