import { describe, expect, it } from 'vitest'
import { artOf, bytes, display, observe, screenOf } from '../../support/emulator'
import { ALL_LIT, UPPER } from '../commands/cases/case'

const DARK = '..... ..... ..... ..... ..... ..... .....'
const UNDERLINE = '..... ..... ..... ..... ..... ..... #####'
const BLOCK = '##### ##### ##### ##### ##### ##### #####'

function screensAt(emulator, ...times) {
  return times.map((time) => screenOf(emulator, time))
}

function later(emulator, time, sent) {
  emulator.write(bytes(sent), time)
  return emulator
}

describe('marquees', () => {
  it('leaves at the left and comes back from the right', () => {
    const emulator = display('firich/cd5220', '0A "low" 1B 51 44 "Sale" 0D')
    expect(screensAt(emulator, 0, 250, 1000, 1250, 6000)).toEqual([
      'Sale|low',
      'ale|low',
      '|low',
      `${' '.repeat(19)}S|low`,
      'Sale|low',
    ])
  })

  it.each([
    ['firich/cd5220', 'X|low'],
    ['pos90/cd5220', 'X|low'],
    ['posua/cd5220', 'le|lowX'],
  ])('is ended by the next byte on %s', (name, screen) => {
    const emulator = later(display(name, '0A "low" 1B 51 44 "Sale" 0D'), 500, '"X"')
    expect(screensAt(emulator, 500, 5000)).toEqual([screen, screen])
    expect(emulator.isMoving(500)).toBe(false)
  })

  it('runs on in Aedex until the upper line is written', () => {
    const emulator = display('firich/aedex', '"!#4Sale" 0D "!#2low" 0D')
    expect(screenOf(emulator, 250)).toBe('ale|low')
    expect(screenOf(later(emulator, 300, '"!#1Tea" 0D'), 900)).toBe('Tea|low')
  })

  it('comes to rest after a single pass', () => {
    const emulator = display('firich/aedex', '"!#6Sale" 0D')
    expect(screensAt(emulator, 0, 750, 1000, 6000)).toEqual(['Sale|', 'e|', '|', '|'])
    expect([750, 2000].map((time) => emulator.isMoving(time))).toEqual([true, false])
  })

  it('goes on once UTC standard takes over, until its line is written', () => {
    expect(screenOf(display('pos90/utc-enhanced', '1B 75 44 "Sale" 0D 1B 0F 0D'), 500)).toBe('le|')
    expect(screenOf(display('pos90/utc-enhanced', '1B 75 44 "Sale" 0D 1B 0F 0D "Tea"'), 500)).toBe('Tea|')
  })
})

describe('cursor', () => {
  it.each([
    ['00', DARK, DARK],
    ['01', UNDERLINE, UNDERLINE],
    ['02', UNDERLINE, DARK],
    ['03', BLOCK, DARK],
  ])('has shape %s on POSUA', (shape, first, second) => {
    const emulator = display('posua/cd5220', `"A" 1B 5F ${shape}`)
    expect([artOf(emulator, 1, 0), artOf(emulator, 1, 500)]).toEqual([first, second])
    expect(emulator.isMoving(0)).toBe(first !== second)
  })

  it('uses the eighth row of the LCD', () => {
    expect(artOf(display('virtuos/cd5220', '1B 5F 01'))).toBe(`${DARK} #####`)
  })
})

describe('blinking', () => {
  it('is n × 50 ms on, then as long off, and outlasts other commands', () => {
    const emulator = display('pos90/epson', '1F 45 04 "A"')
    expect(screensAt(emulator, 0, 199, 200, 399, 400)).toEqual(['A|', 'A|', '|', '|', 'A|'])
  })

  it('has a whole period of n × 50 ms on POSUA, and ends with the next command', () => {
    const emulator = display('posua/dsp800', '"A" 04 01 46 04 17')
    expect(screensAt(emulator, 0, 99, 100, 199, 200)).toEqual(['A|', 'A|', '|', '|', 'A|'])
    expect(screenOf(later(emulator, 10, '0B'), 100)).toBe('A|')
  })

  it.each(['1F 45 04', '1F 45 FF'])('darkens the cursor and annunciators too after %s', (sent) => {
    const emulator = display('pos90/epson', `1F 43 01 1F 23 01 00 ${sent}`)
    expect(observe(emulator, 200)).toMatchObject({ firstCell: DARK, annunciators: [] })
  })

  it('keeps the text while the display is off', () => {
    expect(screenOf(display('pos90/epson', '"A" 1F 45 FF "B" 1F 45 00'))).toBe('AB|')
  })
})

describe('clock', () => {
  const showing = (time) => `|            ${time}`

  it('passes midnight', () => {
    expect(screenOf(display('firich/epson', '1F 54 17 3B'), 61_000)).toBe(showing('00:00:01'))
  })

  it('stays while the upper line is written, and goes when the cursor reaches the lower', () => {
    expect(screenOf(display('firich/epson', '1F 54 0C 00 "Tea"'))).toBe(`Tea${showing('12:00:00')}`)
    for (const sent of ['0A', '1F 42', '1F 24 01 02'])
      expect(screenOf(display('firich/epson', `1F 54 0C 00 ${sent}`))).toBe('|')
  })

  it('runs while hidden, and counts from the last initialising', () => {
    const emulator = display('firich/epson', '1F 54 0C 00 0A')
    expect(screenOf(later(emulator, 7000, '1F 55'))).toBe(showing('12:00:07'))
    expect(screenOf(later(emulator, 9000, '1B 40 1F 55'), 12_000)).toBe(showing('00:00:03'))
  })

  it('shows digits when asked about a moment before it started', () => {
    expect(screenOf(later(display('firich/epson'), 5000, '1B 40 1F 55'), 4000)).toBe(showing('00:00:00'))
  })
})

describe('macros', () => {
  const DEFINED = '1F 3A "AB" 0A "C" 1F 3A 0C "old text"'

  it('writes a character at a time, holds, and starts again', () => {
    const emulator = display('pos90/epson', `${DEFINED} 1F 5E 02 0A`)
    expect(screensAt(emulator, 0, 100, 200, 799, 800)).toEqual(['A|', 'AB|', 'AB|  C', 'AB|  C', 'A|'])
  })

  it('leaves its finished screen and cursor to the next byte', () => {
    expect(screenOf(later(display('pos90/epson', `${DEFINED} 1F 5E 02 0A`), 50, '"D"'))).toBe('AB|  CD')
  })

  it('carries out its settings', () => {
    expect(display('pos90/epson', '1F 3A 1F 58 01 1F 3A 1F 58 04 1F 5E 00 00').frame().brightness).toBe(1)
  })

  it('holds 80 bytes', () => {
    const emulator = display('pos90/epson', `1F 3A "${UPPER.repeat(4)}123" 1F 3A 1F 5E 00 00`)
    expect(screenOf(emulator)).toBe(`${UPPER}|${UPPER}`)
  })

  it.each([
    ['none was defined', ''],
    ['it was emptied', `${DEFINED} 1F 3A 1F 3A`],
    ['the display was initialised', `${DEFINED} 1B 40`],
  ])('does nothing when %s', (_, before) => {
    expect(screenOf(display('pos90/epson', `${before} 0C "X" 1F 5E 00 00`))).toBe('X|')
  })
})

describe('layers', () => {
  const STORED = '"one" 1B 53 31 0C "two" 1B 53 32 0C 0A "five" 1B 53 35 0C'

  it('take turns by the period on POSUA, and stop where the next command finds them', () => {
    const emulator = display('posua/cd5220', `${STORED} 1B 44 13 02`)
    expect(screensAt(emulator, 0, 99, 100, 200, 300)).toEqual(['one|', 'one|', 'two|', '|five', 'one|'])
    expect(screenOf(later(emulator, 150, '0B'), 200)).toBe('two|')
  })

  it.each([
    ['31', `${' '.repeat(10)}two|`, `${' '.repeat(10)}one|`],
    ['32', '|two', '|one'],
    ['33', `${' '.repeat(10)}two|`, '|one'],
  ])('move with effect %s on Firich', (effect, first, second) => {
    const emulator = display('firich/cd5220', `${STORED} 1B 44 03 ${effect}`)
    expect(screensAt(emulator, 0, 2500, 3000, 5500)).toEqual(['one|', first, 'two|', second])
  })
})

describe('self-test', () => {
  it('lights everything, then leaves an initialised display', () => {
    const emulator = display('pos90/epson', '"A" 1F 58 01 1F 23 01 03 1F 40')
    expect(screensAt(emulator, 0, 2000)).toEqual([ALL_LIT, '|'])
    expect(observe(emulator)).toMatchObject({ brightness: 4, annunciators: [] })
    expect([0, 3000].map((time) => emulator.isMoving(time))).toEqual([true, false])
  })
})
