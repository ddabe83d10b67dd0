import { expect, test } from 'vitest'
import { comPortOf } from '../../../shared/devices/com-port'

test.each([
  'COM3',
  'com3',
  'COM3:',
  ' com 3 ',
  'COM03',
  'COM-3',
  'COM\u00a03',
  '\u200eCOM3',
  'COM port #3',
  'COM-порт №3',
  'ＣＯＭ３',
  '\u0421\u041e\u041c3',
  'C\u041eM3',
  'ком 3',
  '\\\\.\\COM3',
  '\\\\.\\com3:',
  '//./COM3',
  '3',
  '03',
  '3,00',
  'Prolific USB-to-Serial Comm Port (COM3)',
  'Последовательный порт (COM3)',
  'USB Serial (CH340) (COM3)',
  'COM3 (USB Serial Device)',
])('%j means COM3', (spelling) => expect(comPortOf(spelling)).toBe('COM3'))

test('keeps every digit that counts', () => {
  expect(['COM30', 'com 010', '256', 'COM0'].map(comPortOf)).toEqual(['COM30', 'COM10', 'COM256', 'COM0'])
})

test.each([
  '',
  'COM',
  '0',
  '3.5',
  '9600',
  'COM3, COM4',
  'COM3 (COM4)',
  'COM1 2',
  'COM3:9600,n,8,1',
  'telecom3',
  'CNCA0',
  'virtual',
  '/dev/ttyUSB3',
  './com3',
  '/tmp/link (COM3)',
  'hid:3',
])('%j means no COM port', (spelling) => expect(comPortOf(spelling)).toBeUndefined())
