import { describe, expect, it } from 'vitest'
import { display, observe, screenOf } from '../../support/emulator'
import { FULL, LOWER, UPPER } from '../commands/cases/case'

const BOTH = `${UPPER}|${LOWER}`
const CD5220 = { overwrite: '1B 11', vertical: '1B 12', horizontal: '1B 13', to: '1B 6C', up: '1B 5B 41' }
const EPSON = { overwrite: '1F 01', vertical: '1F 02', horizontal: '1F 03', to: '1F 24', up: '1F 0A' }

describe.each([
  ['firich/cd5220', CD5220],
  ['posua/cd5220', CD5220],
  ['pos90/cd5220', CD5220],
  ['virtuos/cd5220', CD5220],
  ['firich/epson', EPSON],
  ['posua/epson', EPSON],
  ['pos90/epson', EPSON],
])('edge rules in %s', (name, say) => {
  it.each([
    ['overwrite', '05 01', 'up', BOTH, [5, 2]],
    ['overwrite', '05 02', '0A', BOTH, [5, 1]],
    ['overwrite', '14 01', '09', BOTH, [1, 2]],
    ['overwrite', '14 02', '09', BOTH, [1, 1]],
    ['overwrite', '01 01', '08', BOTH, [20, 2]],
    ['overwrite', '01 02', '08', BOTH, [20, 1]],
    ['overwrite', '14 02', '"12"', `2${UPPER.slice(1)}|${LOWER.slice(0, 19)}1`, [2, 1]],
    ['vertical', '05 01', 'up', `|${UPPER}`, [5, 1]],
    ['vertical', '05 02', 'up', BOTH, [5, 1]],
    ['vertical', '05 02', '0A', `${LOWER}|`, [5, 2]],
    ['vertical', '05 01', '0A', BOTH, [5, 2]],
    ['vertical', '14 01', '09', BOTH, [1, 2]],
    ['vertical', '14 02', '09', `${LOWER}|`, [1, 2]],
    ['vertical', '01 02', '08', BOTH, [20, 1]],
    ['vertical', '01 01', '08', `|${UPPER}`, [20, 1]],
    ['vertical', '14 02', '"t"', BOTH, [20, 2]],
    ['vertical', '14 02', '"t1"', `${LOWER}|1`, [2, 2]],
    ['vertical', '14 02', '"t" 0D 0A "1"', `${LOWER}|1`, [2, 2]],
    ['horizontal', '05 01', 'up', BOTH, [5, 1]],
    ['horizontal', '05 02', '0A', BOTH, [5, 2]],
    ['horizontal', '05 01', '0A', BOTH, [5, 2]],
    ['horizontal', '14 01', '09', `${UPPER.slice(1)}|${LOWER}`, [20, 1]],
    ['horizontal', '01 02', '08', `${UPPER}| ${LOWER.slice(0, 19)}`, [1, 2]],
    ['horizontal', '14 01', '"T"', BOTH, [20, 1]],
    ['horizontal', '14 01', '"T12"', `${UPPER.slice(2)}12|${LOWER}`, [20, 1]],
    ['horizontal', '14 02', '"t" 0A "1"', `${UPPER}|${LOWER.slice(1)}1`, [20, 2]],
  ])('%s mode at %s, then %s', (mode, place, sent, screen, cursor) => {
    const emulator = display(name, `${FULL} ${say[mode]} ${say.to} ${place} ${say[sent] ?? sent}`)
    expect(observe(emulator)).toMatchObject({ screen, cursor })
  })

  it('keeps the mode through a clear, and loses it on initialising', () => {
    expect(screenOf(display(name, `${say.horizontal} 0C ${FULL}`))).toBe(`${LOWER}|`)
    expect(screenOf(display(name, `${say.horizontal} 1B 40 ${FULL}`))).toBe(BOTH)
  })
})

describe.each(['firich/cd5220', 'posua/cd5220', 'pos90/cd5220', 'virtuos/cd5220'])(
  'string mode in %s',
  (name) => {
    const STRINGS = '1B 13 1B 51 42 "two" 0D 1B 51 41 "one" 0D'

    it.each([
      ['ignores text', '"X"', 'one|two'],
      ['ignores initialising', '1B 40 "X"', 'one|two'],
      ['ignores a change of mode', '1B 11 "X"', 'one|two'],
      ['pads a shorter string', '1B 51 42 "2" 0D', 'one|2'],
      ['gives way to overwrite mode on CLR', `0C ${FULL}`, BOTH],
      ['clears the line last changed on CAN', '18', '|two'],
      ['follows which line that is', '1B 51 42 "2" 0D 18', 'one|'],
      ['gives way to overwrite mode on CAN', `18 "${UPPER}T"`, `${UPPER}|Two`],
    ])('%s', (_, sent, screen) => {
      expect(screenOf(display(name, `${STRINGS} ${sent}`))).toBe(screen)
    })
  },
)

describe('windows', () => {
  const SCROLL = `${FULL} 1B 57 01 03 05 02`
  const BOX = `${FULL} 1B 57 01 01 03 01 05 02`
  const lower = (inside) => `${UPPER}|ab${inside}${LOWER.slice(5)}`
  const boxed = (top, bottom) => `AB${top}${UPPER.slice(5)}|ab${bottom}${LOWER.slice(5)}`

  it.each([
    ['firich/cd5220', `${SCROLL} 1B 13 1B 6C 03 02 "12345"`, lower('345')],
    ['firich/cd5220', `${SCROLL} 1B 13 1B 6C 05 02 09`, lower('de ')],
    ['firich/cd5220', `${SCROLL} 1B 13 1B 6C 03 02 08`, lower(' cd')],
    ['firich/cd5220', `${SCROLL} 1B 13 1B 6C 05 02 0D "1"`, lower('1de')],
    ['firich/cd5220', `${SCROLL} 1B 13 "123456"`, `123456${UPPER.slice(6)}|${LOWER}`],
    ['firich/cd5220', `${SCROLL} 1B 6C 03 02 "1234"`, `${UPPER}|ab1234${LOWER.slice(6)}`],
    ['firich/cd5220', `${SCROLL} 1B 40 1B 13 0A "12345"`, '|12345'],
    ['pos90/epson', `${BOX} 1F 24 03 01 "1234567"`, boxed('723', '456')],
    ['pos90/epson', `${BOX} 1F 02 1F 24 03 01 "1234567"`, boxed('456', '7  ')],
    ['pos90/epson', `${BOX} 1F 03 1F 24 03 01 "12345"`, boxed('345', 'cde')],
    ['pos90/epson', '1B 57 01 01 01 01 02 01 1B 57 02 01 01 02 03 02 "123" 1F 24 01 02 "4567"', '32|756'],
  ])('%s: %s', (name, sent, screen) => {
    expect(screenOf(display(name, sent))).toBe(screen)
  })
})

describe('LD220', () => {
  it.each([
    ['starts in shift mode', FULL, `${LOWER}|`],
    ['ignores movement outside overwrite mode', '"AB" 08 0D 09 1B 43 44 05 "C"', 'ABC|'],
    ['returns to shift mode on initialising', `1B 45 58 34 1B 44 1B 40 ${FULL}`, `${LOWER}|`],
    ['keeps a mode for each line', `1B 45 55 34 ${FULL} "!"`, `${UPPER}|${LOWER.slice(1)}!`],
  ])('%s', (_, sent, screen) => {
    expect(screenOf(display('pos90/ld220', sent))).toBe(screen)
  })
})
