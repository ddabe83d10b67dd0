import iconv from 'iconv-lite'
import { describe, expect, it } from 'vitest'
import { aliases } from '../../../shared/display/font/aliases'
import { fontCharacters, fontGlyph } from '../../../shared/display/font/font'

const range = (first: number, last: number) => Array.from({ length: last - first + 1 }, (_, i) => first + i)
const missing = (text: string) => [...text].filter((char) => !fontGlyph(char))

function sharedShapes(characters: string[]): string[] {
  const byShape = new Map<string, string>()
  for (const char of characters) {
    const shape = String(fontGlyph(char))
    byShape.set(shape, (byShape.get(shape) ?? '') + char)
  }
  return [...byShape.values()].filter((group) => group.length > 1)
}

describe('coverage', () => {
  it.each(['cp437', 'cp850', 'cp858', 'cp860', 'cp863', 'cp865', 'cp852', 'cp866'])(
    'has all of %s',
    (page) => {
      const bytes = Buffer.from([...range(0x20, 0x7e), ...range(0x80, 0xff)])
      expect(missing(iconv.decode(bytes, page))).toEqual([])
    },
  )

  it.each(
    Object.entries({
      Ukrainian: 'абвгґдеєжзиіїйклмнопрстуфхцчшщьюяʼ',
      'Russian and Belarusian': 'ёіўъыэ',
      Kazakh: 'әғқңөұүһі',
      'Serbian and Macedonian': 'ђјљњћџѓѕќѐѝ',
      Lithuanian: 'ąčęėįšųūž',
      Latvian: 'āčēģīķļņōŗšūž',
      Estonian: 'äõöüšž',
      Romanian: 'ăâîșțşţ',
      Turkish: 'çğıöşü',
      French: 'œÿ',
      'most Vietnamese': 'ảạẻẽẹỉĩịỏọơủũụưỷỹỵờớợừứự',
      Greek: 'αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋ',
    }),
  )('has the %s letters in both cases', (_, letters) => {
    expect(missing(letters + letters.toUpperCase())).toEqual([])
  })

  it.each(
    Object.entries({
      'letters with no simple case partner': 'İẞΐΰ',
      'half-width Katakana': String.fromCodePoint(...range(0xff61, 0xff9f)),
      'ESC/POS national sets': '£¤§°¨¥₧¡¿₩àçéùèÄÖÜäöüßÆØÅæøåÉòìÑñáíóúŽŠĐĆČžšđćč',
      'HD44780 A00 extras': '→←αäβεμσρ√¢ñöθ∞ΩüΣπ÷█千万円',
      'currency signs': '€₴₽₸₹₺₩₪₫₱₿₾₼฿',
      'typographic signs': '‘’‚“”„–—…•‹›№™‰↑↓♥★✓☺♪',
    }),
  )('has the %s', (_, text) => {
    expect(missing(text)).toEqual([])
  })
})

describe('shapes', () => {
  const all = fontCharacters()

  it('lists each character once, ASCII first, with seven 5-bit rows', () => {
    expect(new Set(all).size).toBe(all.length)
    expect(all.slice(0, 95).join('')).toBe(String.fromCodePoint(...range(0x20, 0x7e)))
    for (const char of all)
      expect(
        fontGlyph(char)?.map((row) => row >> 5),
        char,
      ).toEqual(Array(7).fill(0))
  })

  it('leaves only spaces blank', () => {
    expect(all.filter((char) => fontGlyph(char)?.every((row) => row === 0))).toEqual([' ', '\u00a0'])
  })

  it('draws no shape twice, apart from three plain rules', () => {
    expect(sharedShapes(all.filter((char) => !aliases.has(char)))).toEqual(['=═', '|│', '─—'])
  })

  it.each([
    ['Latin', ['ĐÐ']],
    ['Cyrillic', []],
    ['Greek', []],
    ['Katakana', []],
  ])('tells %s letters apart', (script, alike) => {
    const pattern = new RegExp(`\\p{Script=${script}}`, 'u')
    expect(sharedShapes(all.filter((char) => pattern.test(char)))).toEqual(alike)
  })

  it('gives rows top first with bit 4 leftmost', () => {
    expect(fontGlyph('F')).toEqual([0b11111, 0b10000, 0b10000, 0b11110, 0b10000, 0b10000, 0b10000])
    expect(fontGlyph('É')).toEqual([0b00010, 0b00100, 0b11111, 0b10000, 0b11110, 0b10000, 0b11111])
    expect(fontGlyph('€')).toEqual([0b00111, 0b01000, 0b11110, 0b01000, 0b11110, 0b01000, 0b00111])
  })
})

describe('fontGlyph', () => {
  it('returns one frozen array per shape', () => {
    expect(fontGlyph('Ж')).toBe(fontGlyph('Ж'))
    expect(fontGlyph('\u0410')).toBe(fontGlyph('A'))
    expect(Object.isFrozen(fontGlyph('Ж'))).toBe(true)
  })

  it.each(['', 'AB', '\n', '漢', '💳', '\ud83d'])('has nothing for %j', (text) => {
    expect(fontGlyph(text)).toBeUndefined()
  })
})
