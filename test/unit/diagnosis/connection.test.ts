import { describe, expect, test } from 'vitest'
import { FIRICH, ascii, padLines } from '../../support/profiles'
import { overWire } from '../../support/sales/wire'
import { chunk } from '../traffic/traffic'
import { diagnosed, inPage, utf8 } from './diagnosed'

const GENERIC = 'generic-escpos'
const SALE = '\fCheesecake 4.10\r\nTotal 9.30\fThank you\r\nTotal 13.40'
const SENT_AT_19200_READ_AT_9600 =
  'e99d48793ae8edac4869fa99bcdd9d9c0d2b4a09bf9f0d2a4bb9ac0caa58593ae8edac6869fac9be88beac58493ae8ed' +
  'ac7869fa99cebd0e9a0d2a7a09bf9f0d2b4b89efbf0e2a5b09bf9f0d2b4bb9bd0e5e0a2a5b09bf9f0d2a4b99adbd0d2b' +
  '5a09bf9f0d2a4bc99c0d2a5a09bf9f0d4a69faf9eccd48793ae8edac582a4bd99d0e2a7a09bf9f0d4a69fae99c9dd8fd' +
  '09bf9f0d5a69fa'
const INVERTED = 'e771212137bf25211b232d2331a7bf211f3523bfbf1523172d27bf192d0fbf1721373d0d'

function received(text, wire) {
  return overWire(Buffer.from(text), { gap: 0, onFramingError: 'byte', ...wire }).toString('hex')
}

function expectOnlyConnection(found, words, meant = undefined) {
  expect(found).toMatchObject({ ids: ['line-settings'], words: expect.stringMatching(words), meant })
}

describe.each([GENERIC, 'wincor-ba63', `${FIRICH} aedex`, ''])('on the display “%s”', (display) => {
  test('another baud rate gives only that hint, and no screen as meant', () => {
    expectOnlyConnection(diagnosed(display, SENT_AT_19200_READ_AT_9600), /Choose the same.*baud rate/)
  })

  test('an inverted signal may be TTL', () => {
    expectOnlyConnection(diagnosed(display, INVERTED), /seems to be inverted: perhaps a TTL signal/)
  })
})

test.each([1 / 12, 1 / 4, 1 / 2, 2 / 3, 3 / 2, 2, 4])('a sender at %d times the speed', (speed) => {
  expectOnlyConnection(diagnosed(GENERIC, received(SALE.repeat(3), { speed })), /baud rate/)
})

test('7 data bits with parity: the meant screen has bit 7 cleared', () => {
  const found = diagnosed(GENERIC, '0c d4 65 e1 a0 b2 2e 35 30 8d 0a d4 6f 74 e1 6c a0 b2 2e b4 30')
  expectOnlyConnection(found, /7 data bits with even parity/, padLines('Tea 2.50', 'Total 2.40'))
})

test.each(['even', 'odd'])('7 data bits with %s parity, over several screens', (parity) => {
  const found = diagnosed(GENERIC, received(SALE, { parity }))
  expectOnlyConnection(found, new RegExp(`7 data bits with ${parity}`), padLines('Thank you', 'Total 13.40'))
})

test('a few odd bytes are too few to blame the connection', () => {
  expect(diagnosed(GENERIC, 'F8 00 1E')).toMatchObject({ ids: [], verdict: 'not-recognised' })
})

test('noise after readable text is blamed on nothing', () => {
  const found = diagnosed(GENERIC, ascii(SALE), SENT_AT_19200_READ_AT_9600)
  expect(found).toMatchObject({ ids: [], verdict: 'not-recognised' })
})

describe('the settings in a USB capture', () => {
  const sentWith = (settings, hex = `0C ${ascii('Total 12.50')}`) =>
    chunk(hex, 0, { settings: { baud: 9600, dataBits: 8, parity: 'none', stopBits: 1, ...settings } })

  test('a baud rate that the display lacks is the only hint', () => {
    const found = diagnosed(FIRICH, sentWith({ baud: 115_200 }, `0C ${utf8('Käse')}`))
    expectOnlyConnection(found, /does not support 115200/)
  })

  test('on a generic model the baud rate is only not known, so other mistakes are named too', () => {
    expect(diagnosed(GENERIC, sentWith({ baud: 230_400 }, `0C ${utf8('Käse')}`))).toMatchObject({
      ids: ['line-settings', 'utf-8'],
      words: expect.stringMatching(/not known whether Generic ESC\/POS supports 230400/),
    })
  })

  test('7 data bits cannot carry a letter beyond ASCII', () => {
    const sent = sentWith({ dataBits: 7, parity: 'even' }, `0C ${inPage('437', 'Käse')}`)
    expectOnlyConnection(diagnosed('epson-dm-d110', sent), /84 arrives as 04/)
  })

  test('settings that the display has, or with no display named, give no hint', () => {
    expect(diagnosed(FIRICH, sentWith({})).ids).toEqual([])
    expect(diagnosed('', sentWith({ baud: 115_200 })).ids).toEqual([])
  })
})
