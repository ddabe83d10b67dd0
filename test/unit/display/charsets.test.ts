import iconv from 'iconv-lite'
import { describe, expect, it } from 'vitest'
import { fontGlyph } from '../../../shared/display/font/font'
import { span } from '../../../shared/support/collections'
import { spacedHex } from '../../../shared/support/hex'
import { characterAt, codesByCharacter } from '../../../shared/display/text/charsets'
import { pageCharacter, trustedCodes } from '../../../shared/display/text/code-pages'
import {
  EPSON_NATIONAL_SETS,
  NATIONAL_CODES,
  NATIONAL_SETS,
  nationalCharacter,
} from '../../../shared/display/text/national-sets'

const IBM_PAGES = ['437', '850', '852', '858', '860', '863', '865', '866'] as const
const LATER_PAGES = '737 775 808 855 857 862 869 1250 1251 1252 1253 1254 1257'.split(' ')
const PAGES = [
  ...IBM_PAGES,
  ...LATER_PAGES,
  '813',
  '1255',
  '852-whole',
  '866-whole',
  'katakana',
  'katakana-kanji',
  'hd44780',
]
const NATIONALS = [...NATIONAL_SETS, ...EPSON_NATIONAL_SETS, 'hd44780'] as const
const shown = (page, codes) => codes.map((code) => pageCharacter(page, code) ?? '').join('')

describe('code pages', () => {
  it.each(IBM_PAGES)('%s is the standard page', (page) => {
    expect(shown(page, span(0x80, 0xff))).toBe(iconv.decode(Buffer.from(span(0x80, 0xff)), `cp${page}`))
  })

  it.each(LATER_PAGES)('%s is the standard page, with its empty codes empty', (page) => {
    const standard = iconv.decode(Buffer.from(span(0x80, 0xff)), `cp${page}`)
    expect(
      span(0x80, 0xff)
        .map((code) => pageCharacter(page, code) ?? '\ufffd')
        .join(''),
    ).toBe(standard)
  })

  it('has Greek without the later euro sign in 813, and Hebrew without its points in 1255', () => {
    expect(shown('813', [0xa4, 0xc1, 0xd9, 0xf2])).toBe('ΑΩς')
    expect(shown('1255', [0x80, 0xa4, 0xc0, 0xe0, 0xfa, 0xfe])).toBe('€₪\u05d0\u05ea')
  })

  it('has signs and kanji around the Katakana of POS90', () => {
    expect(shown('katakana-kanji', [...span(0x9a, 0xa1), ...span(0xdf, 0xff)])).toBe(
      '×÷±｡ﾟ½¼日月火水木金土年円分人大中小',
    )
    expect(pageCharacter('katakana-kanji', 0xf8)).toBe('円')
  })

  it('has JIS X 0201 as Katakana, and nothing around it', () => {
    expect(shown('katakana', span(0x80, 0xff))).toBe(iconv.decode(Buffer.from(span(0xa1, 0xdf)), 'shiftjis'))
    expect(pageCharacter('katakana', 0xb1)).toBe('ｱ')
  })

  it('has the A00 ROM for the LCD', () => {
    const codes = [0x5c, 0x7e, 0x7f, 0xb1, 0xe1, 0xe4, 0xef, 0xf4, 0xf5, 0xfd, 0xff]
    expect(codes.map((code) => characterAt({ national: 'hd44780', page: 'hd44780' }, code)).join('')).toBe(
      '¥→←ｱäμöΩü÷█',
    )
  })

  it('trusts only 80–AF and E0–EF of the Russia page', () => {
    expect(trustedCodes('866')).toEqual([...span(0x80, 0xaf), ...span(0xe0, 0xef)])
  })

  it('trusts the letters of the Slavonic page, and not its boxes or accents', () => {
    const trusted = shown('852', trustedCodes('852'))
    expect([...'ěščřžůďťňŁąęőűßĐ'].filter((char) => !trusted.includes(char))).toEqual([])
    expect(trusted).not.toMatch(/[─-▟ˇ˘˝]/)
  })
})

describe('national sets', () => {
  const REPLACED = [0x23, 0x24, 0x40, 0x5b, 0x5c, 0x5d, 0x5e, 0x60, 0x7b, 0x7c, 0x7d, 0x7e]

  it.each([
    [0, 'usa', '# $ @ [ \\ ] ^ ` { | } ~'],
    [1, 'france', '# $ à ° ç § ^ ` é ù è ¨'],
    [2, 'germany', '# $ § Ä Ö Ü ^ ` ä ö ü ß'],
    [3, 'uk', '£ $ @ [ \\ ] ^ ` { | } ~'],
    [4, 'denmark-1', '# $ @ Æ Ø Å ^ ` æ ø å ~'],
    [5, 'sweden', '# ¤ É Ä Ö Å Ü é ä ö å ü'],
    [6, 'italy', '# $ @ ° \\ é ^ ù à ò è ì'],
    [7, 'spain', '₧ $ @ ¡ Ñ ¿ ^ ` ¨ ñ } ~'],
    [8, 'japan', '# $ @ [ ¥ ] ^ ` { | } ~'],
    [9, 'norway', '# ¤ É Æ Ø Å Ü é æ ø å ü'],
    [10, 'denmark-2', '# $ É Æ Ø Å Ü é æ ø å ü'],
    [11, 'slavonic', '# $ @ [ \\ ] ^ ` { | } ~'],
    [12, 'russia', '# $ @ [ \\ ] ^ ` { | } ~'],
  ] as const)('set %i is %s, and otherwise ASCII', (number, set, characters) => {
    expect(NATIONAL_SETS[number]).toBe(set)
    expect(REPLACED.map((code) => nationalCharacter(set, code)).join(' ')).toBe(characters)
    const others = span(0x20, 0x7e).filter((code) => !REPLACED.includes(code))
    expect(others.map((code) => nationalCharacter(set, code)).join('')).toBe(String.fromCharCode(...others))
  })
})

it.each([
  [0x0b, 'spain-2', '# $ á ¡ Ñ ¿ é ` í ñ ó ú'],
  [0x0c, 'latin-america', '# $ á ¡ Ñ ¿ é ü í ñ ó ú'],
  [0x0d, 'korea', '# $ @ [ ₩ ] ^ ` { | } ~'],
])('Epson’s own set %i is %s', (number, set, characters) => {
  expect(EPSON_NATIONAL_SETS[number]).toBe(set)
  expect(NATIONAL_CODES.map((code) => nationalCharacter(set, code)).join(' ')).toBe(characters)
})

describe('finding codes', () => {
  it.each([
    ['Grüße', 'usa', '858', '47 72 81 E1 65'],
    ['Grüße', 'germany', '858', '47 72 81 E1 65'],
    ['Grüße', 'germany', undefined, '47 72 7D 7E 65'],
    ['Привет', 'russia', '866', '8F E0 A8 A2 A5 E2'],
    ['€', 'usa', '858', 'D5'],
    ['Ёё№', 'usa', '866-whole', 'F0 F1 FC'],
  ] as const)('%s in %s and %s', (text, national, page, hex) => {
    expect(spacedHex([...text].map((char) => codesByCharacter(national, page).get(char)[0]))).toBe(hex)
  })

  it.each([
    ['€', 'usa', '437'],
    ['€', 'usa', '850'],
    ['[', 'germany', '858'],
    ['Ё', 'russia', '866'],
    ['ё', 'russia', '866'],
    ['\\', 'hd44780', 'hd44780'],
  ] as const)('%s is missing in %s and %s', (char, national, page) => {
    expect(codesByCharacter(national, page).has(char)).toBe(false)
  })

  it('offers only codes that show the character, and the font can draw it', () => {
    const wrongIn = (national, page) =>
      [...codesByCharacter(national, page)].filter(
        ([char, codes]) =>
          !fontGlyph(char) || codes.some((code) => characterAt({ national, page }, code) !== char),
      )
    expect(NATIONALS.flatMap((national) => PAGES.flatMap((page) => wrongIn(national, page)))).toEqual([])
  })
})
