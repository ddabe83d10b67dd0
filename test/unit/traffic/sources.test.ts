import { expect, test } from 'vitest'
import { bytes } from '../../support/emulator'
import { chunk, logOf } from './traffic'

// What makers' manuals list and what drivers send. The lint must find nothing in either.

const LD9000 = 'logic-controls-ld9000'
const FULL_LINE = `"${'x'.repeat(20)}"`

function rulesBroken(name, script) {
  const log = logOf(name, chunk(Buffer.from(bytes(script)).toString('hex')))
  log.end()
  return log.entries.flatMap(({ findings }) => findings.map(({ rule }) => rule))
}

test.each([
  [LD9000, 'every code page', '1B 25 00 1B 25 01 1B 25 02 1B 25 04 1B 25 05 1B 25 06 1B 25 03 "5" D5'],
  [LD9000, 'the manual’s user character', '1F 11 14 03 7E 2E 46 17 A3 03 10 27 7E 04 60'],
  [LD9000, 'scrolling in parts', '1B 15 "Tea" 1C "Milk" 0D 1B 14 "A" 1C "B" 0D'],
  [LD9000, 'the clock and the sides', '1B 1A "09:30" 1B 0E "A" 1B 0F "B" 1B 0C'],
  ['ibm-surepos', 'the driver’s start and screen', `1F 00 01 11 10 00 ${FULL_LINE} 10 14 ${FULL_LINE} 14`],
  [
    'ibm-surepos',
    'a user character, kept over a reset',
    '00 01 03 15 F8 08 08 78 08 08 08 00 1F 00 01 11 15',
  ],
  ['ibm-surepos ibm', 'brightness, scrolling and the test', '1F 00 01 04 40 02 03 05 "Tea" 0D 0F 00 01'],
  ['posiflex-pd2600', 'a rouble sign', '1B 40 1B 74 06 1B 26 A0 4E CA 27 9E C0 1B 25 01 1F 24 01 02 97 A0'],
  ['wincor-ba63', 'a code page and then a national set', '1B 52 31 1B 52 01 1B "[2J" 1B "[1;1H" "Caf" 7B'],
  ['wincor-ba63', 'identifying, and the other pages', '1B "[0c" 1B 52 63 1B 52 73 1B 52 34 1B "[H" 1B "[0K"'],
  ['bixolon-bcd1100', 'a browser driver’s start', '1B 40 1B 13 1B 5F 00 0C 1B 74 11 97 A0 A9'],
])('%s: %s', (name, _, script) => {
  expect(rulesBroken(name, script)).toEqual([])
})
