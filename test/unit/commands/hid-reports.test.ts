import { describe, expect, it } from 'vitest'
import { HidSide } from '../../../shared/emulator/hid-side'
import { posuaHid } from '../../../shared/commands/hid/posua'
import * as reports from '../../../shared/commands/hid/posua-reports'
import { DeviceFault } from '../../../shared/support/errors'
import { spacedHex } from '../../../shared/support/hex'
import { artOf, bytes, display, observe, screenOf } from '../../support/emulator'
import { F } from './cases/case'

const F_ROWS = '1F 10 10 1E 10 10 10'
const NO_ROWS = '00 00 00 00 00 00 00'
const WRITE_F = `06 41 ${F_ROWS} 05 07 01`
const SET_ON = `06 00 ${NO_ROWS} 05 07 02`

function after(...sent) {
  const emulator = display('posua/cd5220')
  const side = new HidSide(emulator)
  const send = (...more) => more.forEach((report) => side.set(bytes(report)))
  send(...sent)
  return { emulator, send, read: (id, length) => spacedHex(side.get(id, length)) }
}

describe('building reports', () => {
  it.each([
    ['01 22', reports.attributesReport(2, '858', false), false],
    ['01 86', reports.attributesReport(0, '866', true), true],
    ['02 01 00 00', reports.controlReport(true, 'overwrite'), false],
    ['02 00 01 00', reports.controlReport(false, 'vertical-scroll'), false],
    ['02 00 00 01', reports.controlReport(false, 'horizontal-scroll'), false],
    ['03 41', reports.characterReport(0x41), false],
    ['05 01 13 02 14 01', reports.cursorReport(39, true), false],
    [WRITE_F, reports.fontReport(reports.FONT_FLAG.write, 0x41, F.rows), true],
    [SET_ON, reports.fontReport(reports.FONT_FLAG.setOn), false],
    [`06 41 ${NO_ROWS} 05 07 08`, reports.fontReport(reports.FONT_FLAG.undefine, 0x41), true],
    [`06 41 ${NO_ROWS} 05 07 20`, reports.fontReport(reports.FONT_FLAG.read, 0x41), false],
  ])('%s', (hex, report, stored) => {
    expect([spacedHex(report), posuaHid.storedAction(report) !== undefined]).toEqual([hex, stored])
  })

  it('has no number for the sets that would spill into the EEPROM flag', () => {
    const sets = ['spain', 'japan', 'norway', 'denmark-2', 'slavonic', 'russia'] as const
    expect(sets.map(reports.hidNationalNumber)).toEqual([7, undefined, undefined, undefined, 0, 0])
  })
})

describe('the display', () => {
  it.each([
    ['01 22', '[╒|'],
    ['01 A2', 'Ä€|'],
  ])('takes report %s, and keeps it only with bit 7', (report, afterRestart) => {
    const { emulator, send, read } = after(report, '03 5B', '03 D5')
    expect([screenOf(emulator), read(1, 2)]).toEqual(['Ä€|', '01 22'])
    emulator.powerCycle()
    send('03 5B', '03 D5')
    expect(screenOf(emulator)).toBe(afterRestart)
  })

  it.each([
    ['02 00 00 00', `B|${' '.repeat(19)}A`],
    ['02 00 01 00', `${' '.repeat(19)}A|B`],
    ['02 00 00 01', `|${' '.repeat(18)}AB`],
  ])('takes the mode in report %s', (report, screen) => {
    const { emulator, read } = after(report, '05 01 13 02 14 00', '03 41', '03 42')
    expect([screenOf(emulator), read(2, 4)]).toEqual([screen, report])
  })

  it('clears, and then reports the cursor at 0, 0', () => {
    const { emulator, read } = after('03 41', '02 01 00 00')
    expect([screenOf(emulator), read(5, 6)]).toEqual(['|', '05 00 00 02 14 00'])
  })

  it('places a blinking cursor', () => {
    const { emulator, read } = after('05 01 02 00 00 01')
    expect(observe(emulator)).toMatchObject({ cursor: [3, 2], cursorShape: 'blinking-underline' })
    expect(read(5, 6)).toBe('05 01 02 02 14 01')
  })

  it.each([
    ['03 41', '04 01 00 00'],
    ['03 0C', '04 01 01 00'],
    [WRITE_F, '04 01 00 00'],
    [`06 41 ${F_ROWS} 06 07 01`, '04 01 00 01'],
    [`06 41 ${F_ROWS} 05 08 01`, '04 01 00 01'],
  ])('answers %s with status %s', (report, status) => {
    expect(after(report).read(4, 4)).toBe(status)
  })

  it('shows a user character, and reads it back after power-off', () => {
    const { emulator, send, read } = after(WRITE_F, SET_ON, '03 41')
    expect(artOf(emulator)).toBe(F.art)
    emulator.powerCycle()
    send(`06 41 ${NO_ROWS} 00 00 20`)
    expect(read(6, 12)).toBe(`06 41 ${F_ROWS} 05 07 00`)
  })

  it.each(['04', '08'])('returns to the built-in character after font flag %s', (flag) => {
    expect(screenOf(after(WRITE_F, SET_ON, `06 41 ${NO_ROWS} 05 07 ${flag}`, '03 41').emulator)).toBe('A|')
  })

  it.each(['00 00', '07 00', '01', '02 01', '03 41 42', '04 00', '05 00 00', `06 41 ${F_ROWS}`])(
    'refuses %s',
    (report) => {
      expect(() => after(report)).toThrow(DeviceFault)
    },
  )
})
