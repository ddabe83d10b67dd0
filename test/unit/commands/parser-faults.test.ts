import { describe, expect, it } from 'vitest'
import { decode } from '../../../shared/emulator/decode'
import { traceArguments, traceName } from '../../../shared/emulator/trace'
import { bytes, dialectNamed, display, screenOf } from '../../support/emulator'

const TWENTY = 'ABCDEFGHIJKLMNOPQRST'

describe('a fault is reported at its offset, and what follows is obeyed', () => {
  it.each([
    ['firich/cd5220', '"A" 07 "B"', ['1 unknown'], 'AB|'],
    ['firich/cd5220', '"A" 1B 7A "B"', ['1 unknown'], 'AB|'],
    ['firich/cd5220', '"A" 1B 5B 5A "B"', ['1 unknown'], 'AB|'],
    ['firich/cd5220', '"A" 1B 1B 6C 01 02 "B"', ['1 unknown'], 'A|B'],
    ['firich/cd5220', '"A" 1B 6C 15 01 "B"', ['1 out-of-range'], 'AB|'],
    ['firich/cd5220', '"A" 1B 6C 00 0C "B"', ['1 out-of-range'], 'AB|'],
    ['firich/cd5220', '1B 57 01 05 04 01 "B"', ['0 out-of-range'], 'B|'],
    ['firich/cd5220', '1B 51 41 "lost" 1B 51 42 "B" 0D', ['0 malformed'], '|B'],
    [
      'firich/cd5220',
      `1B 51 41 "${TWENTY}xyz" 0D 1B 51 42 "B" 0D`,
      ['0 too-long', '23 overflow'],
      `${TWENTY}|B`,
    ],
    ['firich/cd5220', `1B 51 41 "${TWENTY}xyz" 0C "B"`, ['0 too-long', '23 overflow'], 'B|'],
    ['firich/cd5220', '1B 26 01 42 41 "B"', ['0 out-of-range'], 'B|'],
    ['firich/cd5220', '1B 26 01 41 41 06 "B"', ['0 out-of-range'], 'B|'],
    ['firich/cd5220', '"A" 1B 6C 01', ['1 incomplete'], 'A|'],
    ['firich/epson', '"A" 1B 57 05 01 01 01 0C 02 "B"', ['1 out-of-range'], 'AB|'],
    ['firich/epson', '"A" 1B 57 05 00 "B"', ['1 out-of-range'], 'AB|'],
    ['firich/epson', '1F 54 18 00 "B"', ['0 out-of-range'], 'B|'],
    ['firich/epson', '1F 45 00 "B"', ['0 out-of-range'], 'B|'],
    ['firich/epson', '1B 26 01 42 42 00 1B 25 01 "B"', ['0 out-of-range'], 'B|'],
    ['firich/dsp800', '04 01 50 59 17 "B"', ['0 out-of-range'], 'B|'],
    ['firich/dsp800', '04 01 50 45 "B"', ['0 malformed'], 'B|'],
    ['firich/dsp800', '04 "B"', ['0 unknown'], 'B|'],
    ['firich/aedex', '"!#524:00" 0D "!#1B" 0D', ['0 out-of-range'], 'B|'],
    ['firich/aedex', '"!#51!#1B" 0D', ['0 malformed'], 'B|'],
    ['firich/aedex', '"!#!#1B" 0D', ['0 unknown'], 'B|'],
    ['pos90/epson', '1B 26 01 7F 7F 05 0C 0C 0C 0C 0C "B"', ['0 out-of-range'], 'B|'],
    ['pos90/epson', '"A" 1B 26 01 42 42 02 0C 0C 1B 25 01 "B"', ['1 out-of-range'], 'AB|'],
    ['pos90/ld220', '1B 45 41 31 "B"', ['0 out-of-range'], 'B|'],
    ['posua/cd5220', '02 05 42 38 03 "B"', ['0 out-of-range'], 'B|'],
    ['posua/cd5220', '1B 2A 02 "Tea"', ['0 unknown', '2 unknown'], 'Tea|'],
    ['posua/epson', '1F 58 04 "Tea"', ['0 unknown', '2 unknown'], 'Tea|'],
  ])('%s: %s', (name, sent, faults, screen) => {
    const trace = decode(dialectNamed(name), bytes(sent))
    expect(trace.flatMap(({ offset, fault }) => (fault ? `${offset} ${fault}` : []))).toEqual(faults)
    expect(screenOf(display(name, sent))).toBe(screen)
  })

  it('names the command and its arguments', () => {
    const [wrong, right] = decode(dialectNamed('firich/cd5220'), bytes('1B 6C 15 01 1B 6C 03 01'))
    expect(traceName(wrong)).toBe('Argument out of range: Move cursor to position')
    expect(traceArguments(right)).toBe('column 3, row 1')
  })
})

describe('a frame that never ends', () => {
  it.each([
    ['firich/cd5220', '1B 51 41', '0C "B"', 'B|'],
    ['firich/aedex', '"!#9"', '0D "!#9B" 0D', 'B|'],
    ['pos90/utc-enhanced', '1B 75 44', '1B 75 41 "B" 0D', 'B|'],
    ['posua/cd5220', '02 05 4C 31', '03 "B"', 'B|'],
    ['posua/cd5220', '1B 26 01 20 FF', '0C "B"', 'B|'],
  ])('holds little on %s after %s', (name, opening, next, screen) => {
    const emulator = display(name, opening)
    const isGlyphs = opening.startsWith('1B 26')
    const chunk = new Uint8Array(7).fill(isGlyphs ? 0x05 : 0x41)
    let most = 0
    for (let sent = 0; sent < 100_000; sent += chunk.length) {
      emulator.write(chunk)
      most = Math.max(most, emulator.heldBytes)
    }
    expect(most).toBeLessThan(isGlyphs ? 5 + 224 * 6 : 50)
    emulator.write(bytes(next))
    expect(screenOf(emulator)).toBe(screen)
  })

  it('does not depend on a buffer that the caller reuses', () => {
    const emulator = display('firich/cd5220')
    const buffer = Buffer.from(bytes('1B 51 41 "Tea"'))
    emulator.write(buffer)
    emulator.write(buffer.fill(0x0d).subarray(0, 1))
    expect(screenOf(emulator)).toBe('Tea|')
  })
})
