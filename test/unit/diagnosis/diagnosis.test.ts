import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { MODELS } from '../../../shared/models/registry'
import { hexByte } from '../../../shared/support/hex'
import clients from '../../fixtures/clients.json'
import programs from '../../fixtures/programs.json'
import { FIRICH, POS90, POSUA, ascii, padLines } from '../../support/profiles'
import { chunk } from '../traffic/traffic'
import { diagnosed, inPage, utf8 } from './diagnosed'

const FULL = 'Coffee          2.40'
const TOTAL = 'Total           2.40'

test.each([
  [POSUA, [`0C ${utf8('Käse')}`], 'utf-8', ['Käse'], /“Käse” comes out as “K├ñse”.*choose code page 437/],
  [
    `${POSUA} cd5220 russia`,
    [`0C ${utf8('Итого к оплате').slice(0, 42)}`],
    'utf-8',
    ['Итого к опл'],
    /page 866/,
  ],
  [POSUA, [`0C ${utf8('4.50 €')}`], 'utf-8', ['4.50 €'], /page 858.*Store the character set/],
  [POSUA, [`0C ${utf8('寿司')}`], 'utf-8', ['寿司'], /plain Latin letters/],
  [
    `${POSUA} cd5220 russia`,
    [`0C ${inPage('1251', 'Чай')}`],
    'code-page',
    ['Чай'],
    /1251.*“╫рщ”.*choose code page 866/,
  ],
  [`${FIRICH} epson`, [`1B 74 06 0C ${inPage('1251', 'итого 450')}`], 'code-page', ['итого 450'], /1251/],
  [POSUA, [`0C ${inPage('1251', 'ИТОГО')}`], 'code-page', ['ИТОГО'], /choose code page 866.*“Russia”/],
  [POSUA, [`0C ${inPage('866', 'Хлеб 45')}`], 'code-page', ['Хлеб 45'], /Store the character set “Russia”/],
  [
    FIRICH,
    [`0C ${inPage('852', 'Děkujeme')}`],
    'code-page',
    ['Děkujeme'],
    /switches to the character set “Slavonic”/,
  ],
  [POSUA, [`0C ${inPage('1250', 'Žluťoučký kůň')}`], 'code-page', ['Žluťoučký kůň'], /1250/],
  [POSUA, [`0C ${inPage('852', '120 Kč')}`], 'code-page', ['120 Kč'], /852/],
  [POSUA, [`0C ${inPage('852', 'Šunka')}`], 'code-page', ['Šunka'], /852/],
  [`${POSUA} cd5220 slavonic`, [`0C ${inPage('1250', '120 Kč')}`], 'code-page', ['120 Kč'], /1250/],
  [`${POSUA} cd5220 slavonic`, [`0C ${inPage('1250', 'Vráceno')}`], 'code-page', ['Vráceno'], /Vrßceno/],
  ['epson-dm-d110', [`1B 51 41 ${ascii('Tea')} 0D`], 'command-set', ['Tea'], /uses the CD5220/],
  ['', [`1B 3D 01 0C ${ascii('Total')}`], 'deselected', ['Total'], /1B 3D 02/],
  ['', [`0C ${inPage('1251', 'Итого')}`], 'code-page', ['Итого'], /1251.*choose code page 866/],
  [POSUA, [`0C ${inPage('1252', 'Café')}`], 'code-page', ['Café'], /1252.*choose code page 437/],
  [POSUA, [`0C ${inPage('1252', '£4.50')}`], 'code-page', ['£4.50'], /1252/],
  [
    `${FIRICH} epson`,
    [`1B 74 13 0C ${inPage('858', '4.50 €')}`],
    'code-page',
    ['4.50 €'],
    /1B 74 13.*1B 74 02/,
  ],
  [`${POS90} epson`, [`1B 74 02 0C ${inPage('850', 'Käse')}`], 'code-page', ['Käse'], /is in katakana/],
  [
    FIRICH,
    [`0C ${ascii('Tea')} 1F 24 01 02 ${ascii('Total')}`],
    'command-set',
    ['Tea', 'Total'],
    /uses the Epson.*switches to this command set: Epson/,
  ],
  [`${FIRICH} epson`, [`${ascii('!#1Tea')} 0D`], 'command-set', ['Tea'], /uses the Aedex/],
  [`${FIRICH} aedex`, [`1B 51 41 ${ascii('Tea')} 0D`], 'command-set', ['Tea'], /uses the CD5220/],
  [POSUA, [`0C ${ascii('Tea')} 0A ${ascii('Total')}`], 'line-feed', ['Tea', 'Total'], /CR LF/],
  [POSUA, [`0C ${ascii(FULL)} 0D 0A ${ascii('Total')}`], 'line-feed', [FULL, 'Total'], /after a full line/],
  [
    POSUA,
    [`1B 12 0C ${ascii('Tea')} 0D 0A ${ascii('Total')} 0D 0A`],
    'scroll-mode',
    ['Tea', 'Total'],
    /vertical.*1B 11/,
  ],
  [`${FIRICH} epson`, [`1F 03 0C ${ascii(FULL + TOTAL)}`], 'scroll-mode', [FULL, TOTAL], /horizontal.*1F 01/],
  [
    POSUA,
    [`0B ${ascii('Cappuccino 3.20')} 0B ${ascii('Tea 1.20')}`],
    'never-cleared',
    ['Tea 1.20'],
    /Send 0C/,
  ],
  [POSUA, [ascii('Coffee 2.40'), ascii('Tea 1.20')], 'never-cleared', ['Tea 1.20'], /Send 0C/],
  [FIRICH, [`1B 3D 01 0C ${ascii('Total')}`], 'deselected', ['Total'], /1B 3D 02/],
  [FIRICH, [`1B 51 41 ${ascii('Tea')} 0D ${ascii('Total')}`], 'string-mode', ['Total'], /0C first/],
])('%s: %j is %s', (name, writes, id, meant, words) => {
  const found = diagnosed(name, ...writes)
  expect(found).toMatchObject({ ids: [id], meant: padLines(...meant), words: expect.stringMatching(words) })
  expect(found.shown).not.toEqual(found.meant)
})

test.each([
  [`1B 12 0C ${ascii(FULL)} 0D 0A ${ascii(TOTAL)}`, 'scroll-mode', /after a full line/],
  [`1B 12 0C ${ascii('One\r\nTwo\r\nThree')}`, 'scroll-mode', /more than two lines/],
  [`1B 3D 02 41 1B 3D 01 ${ascii('Total')}`, 'deselected', /1B 3D 02/],
  ['1B 74 13 41', 'code-page', /not affected.*1B 74 02/],
])('%s is %s too', (hex, id, words) => {
  expect(diagnosed(POSUA, hex)).toMatchObject({ ids: [id], words: expect.stringMatching(words) })
})

test('text in a page that no display has is named too', () => {
  expect(diagnosed(`${POSUA} cd5220 russia`, `0C ${inPage('koi8-r', 'Хлеб белый Итого')}`)).toMatchObject({
    ids: ['code-page'],
    words: expect.stringMatching(/KOI8-R.*choose code page 866/),
  })
})

test('with no display named, text is shown in the stored set that it calls for', () => {
  expect(diagnosed('', `0C ${inPage('866', 'Итого')}`)).toMatchObject({
    ids: [],
    shown: padLines('Итого'),
    summary: expect.stringMatching(/character set “Russia”/),
  })
})

test('another set’s command is found however late it comes', () => {
  const sales = `0C ${ascii(FULL + TOTAL)} `.repeat(200)
  expect(diagnosed(FIRICH, sales, `0C 1F 24 01 02 ${ascii('Total')}`)).toMatchObject({
    ids: ['command-set'],
    best: 'epson',
  })
})

test('several mistakes are each named, and the meant screen has none of them', () => {
  expect(diagnosed(FIRICH, `1F 43 00 0C ${utf8('Käse')} 0A ${ascii('Total')}`)).toMatchObject({
    ids: ['command-set', 'utf-8', 'line-feed'],
    meant: padLines('Käse', 'Total'),
  })
})

test('an earlier screen is shown where the last one is right', () => {
  expect(diagnosed(POSUA, `0C ${utf8('Käse')}`, `0C ${ascii('Thanks')}`).shown).toEqual(padLines('K├ñse'))
})

test('feature reports are diagnosed too', () => {
  const reports = ['4B', 'C3', 'A4'].map((code) => chunk(`03 ${code}`, 0, { channel: 'hid' }))
  expect(diagnosed(POSUA, ...reports)).toMatchObject({ ids: ['utf-8'], best: 'hid', meant: padLines('Kä') })
  expect(diagnosed(FIRICH, ...reports).ids).toEqual(['command-set'])
})

test.each([
  [POSUA, `0C ${inPage('866', 'Хлеб')}`, { charset: 'russia' }],
  [POSUA, `1B 74 00 0C ${inPage('866', 'Хлеб')}`, undefined],
  [FIRICH, '0C 1F 24 01 02 41', { commandSet: 'epson' }],
  [`${POS90} ld220`, ascii(FULL + TOTAL), { displayMode: 'overwrite' }],
  [POSUA, `1B 12 ${ascii('Tea')} 0D 0A ${ascii('Total')} 0D 0A`, undefined],
])('%s: %s is mended on the display by %j', (name, hex, mend) => {
  expect(diagnosed(name, hex)).toMatchObject({ ids: [expect.any(String)], mend })
})

describe('a printer', () => {
  const receipt = `${ascii('RECEIPT')} 0A 1D 56 41 03`

  test.each([
    [`1B 3D 01 ${receipt} 1B 3D 02 0C 41`, ['printer']],
    [`1B 3D 02 41 1B 3D 01 ${receipt}`, ['printer']],
    [`1B 3D 02 41 1B 3D 01 ${receipt} 0C 42`, ['deselected', 'printer']],
    [`1B 40 1B 61 01 ${receipt}`, ['printer']],
  ])('%s gives %j', (hex, ids) => {
    expect(diagnosed(`${FIRICH} epson`, hex).ids).toEqual(ids)
  })
})

test('noise is blamed on the connection settings', () => {
  expect(diagnosed(POSUA, 'F8 00 80 1E 78 00 E6 06 98 00 1C 80 00 9E 03')).toMatchObject({
    ids: ['line-settings'],
    words: expect.stringMatching(/baud rate/),
  })
})

describe('good traffic gets no hints', () => {
  test.each(clients)('$name', ({ model, commandSet, hex }) => {
    expect(diagnosed(`${model} ${commandSet}`, hex).words).toBe('')
    expect(diagnosed('', hex).words).toBe('')
  })

  // One program passes a receipt through the display, and one selects a code page that POSUA does not list.
  const RIGHT_HINTS = { 'report-passthrough': ['printer'], 'unicenta-escpos-posua': ['code-page'] }

  test.each(programs)('$name', ({ name, model, commandSet, hex }) => {
    const { ids, verdict } = diagnosed(`${model} ${commandSet}`, chunk(hex))
    expect(ids).toEqual(RIGHT_HINTS[name] ?? [])
    expect(verdict).not.toBe('not-recognised')
  })

  test.each([
    '********************====================',
    'Need a bag? 0.10',
    'Really??',
    'shop.example/?q=tea',
    'XKCD-4471 #88',
    'Thank you for shopping with us',
    '████████░░░░░░░░',
  ])('%s', (text) => {
    expect(diagnosed('epson-dm-d110', `0C ${inPage('437', text)}`)).toMatchObject({
      ids: [],
      verdict: 'nothing-found',
    })
  })

  test.each([
    ['usa', '437', 'Käse Größe Café ½ 25°C £4 ¿Qué? ██▌ ═══ 10 Ω 5µg'],
    ['france', '858', 'Crème brûlée 4,50€ São João Smørrebrød'],
    ['slavonic', '852', 'Příští nákup Żółć Łódź Köszönjük'],
    ['russia', '866', 'чай'],
    ['russia', '866', 'Итого 450 р. 2 шт кВт СДАЧА Coca-Cola'],
    ['japan', 'shift_jis', 'ﾃｽﾄ ｺﾞｳｹｲ'],
  ])('in %s: %s %s', (charset, page, text) => {
    for (const words of [text.slice(0, 40), ...text.split(' ')])
      expect(diagnosed(`${POSUA} cd5220 ${charset}`, `0C ${inPage(page, words)}`).words).toBe('')
  })

  test('goods with a few odd names', () => {
    const goods = ['Сыр РССК', 'Молоко ПЭТ', 'Сoк яблочный', 'Чай мкрн', 'Масло ГхК', 'Итого к оплате']
    const sales = goods.map((name) => `0C ${inPage('866', name)}`)
    expect(diagnosed(`${POSUA} cd5220 russia`, ...sales).words).toBe('')
  })

  test.each([
    ['a ticker', [`1B 12 0C ${ascii('Tea')}`, `0D 0A ${ascii('Milk')}`, `0D 0A ${ascii('Bread')}`]],
    ['a clock that changes only its digits', [`0C ${ascii('12:59')}`, `0B ${ascii('13')}`]],
    ['a price placed before its name', [`0C 1B 6C 04 01 ${ascii('1.20')} 0D ${ascii('Tea')}`]],
    ['a user character', [`1B 26 01 D5 D5 05 7F 7F 7F 7F 7F 1B 25 01 ${ascii('4.50 ')} D5`]],
  ])('%s', (_, writes) => {
    expect(diagnosed(POSUA, ...writes).words).toBe('')
  })
})

test('any traffic on any display gets a diagnosis in words', () => {
  const names = MODELS.flatMap(({ id, commandSets }) => commandSets.map((set) => `${id} ${set.id}`))
  const commands = [
    '0C',
    '0A',
    '0D',
    '0B',
    '1B 3D 01',
    '1B 74 13',
    '1F 02',
    '1B 51 41',
    '1D 56',
    'C3 A4',
    'E0 E9',
    ascii(FULL),
  ]
  const piece = fc.oneof(fc.constantFrom(...commands), fc.nat(255).map(hexByte))
  const property = fc.property(
    fc.constantFrom(...names),
    fc.array(piece, { minLength: 1, maxLength: 20 }),
    (name, pieces) => {
      const { words, summary } = diagnosed(name, pieces.join(' '))
      expect(words + summary).not.toMatch(/undefined|\{\w+\}|send {2}|with \./)
    },
  )
  fc.assert(property, { seed: 13, numRuns: 150 })
})

test('the summary names the sets and their models', () => {
  expect(diagnosed('', '0C 1F 24 01 02 41').summary).toMatch(/^This traffic fits Epson.*, as on POSUA/)
  expect(diagnosed('', '41 42').summary).toMatch(/text with no commands/)
})
