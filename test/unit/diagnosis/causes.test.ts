import { describe, expect, test } from 'vitest'
import { FIRICH, padLines } from '../../support/profiles'
import { diagnosed, inPage } from './diagnosed'

const EPSON = 'epson-dm-d110'
const ESC_POS = 'generic-escpos'
const CD5220 = 'generic-cd5220'

const bytes = (text) => inPage('latin1', text)

// prettier-ignore
test.each([
  [EPSON, '\fRye bread with sunflower\r\n42.00', 'too-long', /too long/, ['Rye bread with sunfl', '42.00']],
  [EPSON, '\fTea\r\nTotal to pay today:1234.50', 'too-long', /20 characters/, ['Tea', 'Total to pay today:1']],
  [FIRICH, '\x1bQARye bread with sunflower\r', 'too-long', /20 characters/, undefined],
  [CD5220, '\x1b@\f\x1bs1\x1bQA4.50\r\f\x1bs2\x1bQA9.00\r\f\x1bs4\x1bQA1.00\r', 'unknown-command', /1B 73\. .*not known/, undefined],
  [ESC_POS, '\x1b@\x1bH\x00Tea\x1bH\x142.50', 'unknown-command', /sends 1B 48\. .*not known/, undefined],
  ['wincor-ba63', '\x17[2J\x17[1;1HTea\x17[2;1H2.50', 'unknown-command', /17 where 1B/, ['Tea', '2.50']],
  ['wincor-ba63', "'[2J'[1;1HTea", 'unknown-command', /27 where 1B/, ['Tea']],
  [EPSON, '\f\vTea\x1fB2.50', 'line-feed', /1F 42, which goes to the last cell.*1F 24 01 02/, ['Tea', '2.50']],
  [EPSON, '\fTea\r2.50', 'line-feed', /0D alone/, ['Tea', '2.50']],
  [CD5220, '\f\x1bQATea\x1bQB2.50', 'unfinished-command', /1B 51 41 with 0D/, ['Tea', '2.50']],
  [CD5220, '\x1bQATea\n\x1bQB2.50\n', 'unfinished-command', /with 0D/, ['Tea', '2.50']],
  [`${FIRICH} dsp800`, '\x04\x01P1Tea\x04\x01PE2.50', 'unfinished-command', /04 01 50 with 17/, ['Tea', '2.50']],
  [EPSON, '\f??? ? ???????\r\n45.00', 'question-marks', /encoding lacks those letters/, undefined],
  [EPSON, '\fK?se 2.50', 'question-marks', /“K\?se”/, undefined],
  [EPSON, '\fTotal 4.50 ?', 'question-marks', /“4.50 \?”/, undefined],
  [EPSON, '\f\0T\0e\0a\0 \x002\0', 'utf-8', /UTF-16/, ['Tea 2']],
  [`${FIRICH} aedex`, 'Tea 2.50', 'command-set', /ignores text outside a command/, ['Tea 2.50']],
  [ESC_POS, '\x1bQATea\r', 'command-set', /not known whether your display also has CD5220/, ['Tea']],
])('%s: %j is only %s', (display, text, id, words, meant) => {
  const found = diagnosed(display, bytes(text))
  expect(found).toMatchObject({ ids: [id], words: expect.stringMatching(words), meant: meant && padLines(...meant) })
})

describe('another command set', () => {
  test('is one that the display has, though another takes more bytes as text', () => {
    const traffic = `\x11\x1e\x14\x10\x00${'CORNER SHOP'.padEnd(20)}\x10\x14${'TILL READY'.padEnd(20)}`
    expect(diagnosed('hp-ld220', bytes(traffic))).toMatchObject({
      ids: ['command-set'],
      best: 'logic-controls',
      words: expect.stringMatching(/uses the Logic Controls.*VFD_Setup/),
    })
  })

  test.each([
    ['partner-cd7220', { commandSet: 'epson' }],
    ['hp-ld220 cd5220', undefined],
    [CD5220, undefined],
  ])('on %s is a setting only if this program can change it', (display, mend) => {
    expect(diagnosed(display, bytes('\f\x1f$\x01\x02Tea'))).toMatchObject({ ids: ['command-set'], mend })
  })
})

describe('a code page that is not known', () => {
  test('is named by its number, and the text is read', () => {
    const found = diagnosed(ESC_POS, `1B 40 1B 74 01 0C ${inPage('850', 'PÃO FRANCÊS\r\nCartão 4,20')}`)
    expect(found).toMatchObject({
      ids: ['code-page'],
      meant: padLines('PÃO FRANCÊS', 'Cartão 4,20'),
      wordToFind: 'PÃO',
    })
    expect(found.words).toMatch(/Code page 01 is not known for Generic ESC\/POS/)
    expect(found.words).not.toMatch(/unknown|cannot/)
  })

  test('is no mistake while the text is plain', () => {
    expect(diagnosed(ESC_POS, bytes('\x1bt\x13\fTea 2.50'))).toMatchObject({
      ids: [],
      verdict: 'nothing-found',
    })
  })

  test.each([
    ['1251', 'Сирене краве', 'Сума: 8.40 лв'],
    ['1251', 'Хліб', 'Дякуємо'],
    ['1253', 'Καφές', 'Σύνολο 2.50'],
    ['1254', 'Çay', 'Teşekkürler'],
    ['1255', 'שלום', 'תודה רבה'],
  ])('may be on the display, so “Find my letters” is offered: %s %s', (page, upper, lower) => {
    const found = diagnosed(
      ESC_POS,
      `1B 40 0C 1F 24 01 01 ${inPage(page, upper)} 1F 24 01 02 ${inPage(page, lower)}`,
    )
    expect(found).toMatchObject({ ids: ['code-page'], meant: padLines(upper, lower) })
    expect(`${upper} ${lower}`).toContain(found.wordToFind)
    expect(found.words).toMatch(/not known whether.*Find my letters.*choose their encoding/)
    expect(found.words).not.toMatch(/Latin|cannot/)
  })

  test('is not looked for without a command that selects one', () => {
    expect(diagnosed(CD5220, `0C ${inPage('866', 'Хлеб')}`)).toMatchObject({
      ids: ['code-page'],
      wordToFind: undefined,
    })
  })

  test('is known once the profile names it', () => {
    const display = { model: ESC_POS, quirks: { pages: { 7: '866' } } }
    const text = `0C ${inPage('866', 'Хлеб')}`
    expect(diagnosed(display, `1B 74 07 ${text}`)).toMatchObject({ ids: [], shown: padLines('Хлеб') })
    expect(diagnosed(display, text).words).toMatch(/select the code page with 1B 74 07/)
  })
})

test.each([
  ['a position that the screen lacks', bytes('\fTea\x1f$\x01\x03Total'), ['range']],
  ['a position in digits', bytes('\fTea\x1f$12Total'), ['range']],
  ['a command that is cut off', bytes('\fTea\x1f$\x01'), ['broken']],
  ['commands that are spelt out', bytes('\\x1b@Tea 2.50'), []],
  ['an encoding that is not known', `0C ${inPage('gbk', '合计 2.50\r\n谢谢光临')}`, []],
])('the cause is not recognised for %s', (_, hex, rules) => {
  expect(diagnosed(EPSON, hex)).toMatchObject({
    ids: [],
    meant: undefined,
    rules,
    summary: expect.stringMatching(/The cause is not recognised\.$/),
  })
})
