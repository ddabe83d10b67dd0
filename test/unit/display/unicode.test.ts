import { describe, expect, it } from 'vitest'
import { codePointLabel, isControl, toCells } from '../../../shared/display/text/normalise'
import { replacementsFor } from '../../../shared/display/text/replacements'

describe('normalising', () => {
  it.each([
    ['joins combining accents', 'Cafe\u0301 и\u0306', 'Café й'],
    ['makes every space plain', '1\u00a0000\u202f€\u3000', '1 000 € '],
    ['drops what is invisible', '\ufeffa\u200bb\u00adc♥\ufe0f', 'abc♥'],
    ['joins across what is invisible', 'e\u200d\u0301', 'é'],
    ['narrows Katakana, with a cell for each voicing mark', 'ガパン・「ー」', 'ｶﾞﾊﾟﾝ･｢ｰ｣'],
    ['keeps what has no narrow form', 'ヵあ', 'ヵあ'],
    ['keeps quotes, dashes and controls for later', '“a”–\t', '“a”–\t'],
    ['gives one cell to a character beyond 16 bits', '😀', '😀'],
  ])('%s', (_, text, cells) => {
    expect(toCells(text)).toEqual([...cells])
  })

  it('knows control characters', () => {
    expect([...'\x00\n\x1b\x7f\x85\u2028 aé'].map(isControl)).toEqual([
      ...Array(6).fill(true),
      false,
      false,
      false,
    ])
  })

  it('labels code points', () => {
    expect(['\n', '€', '😀'].map(codePointLabel)).toEqual(['U+000A', 'U+20AC', 'U+1F600'])
  })
})

describe('replacements', () => {
  it.each([
    ['’', ["'"]],
    ['«', ['"']],
    ['—', ['-']],
    ['→', ['>']],
    ['€', ['EUR', 'E']],
    ['₴', ['грн', 'UAH']],
    ['ě', ['e']],
    ['Ł', ['L']],
    ['ș', ['ş', 's']],
    ['Ж', []],
    ['ẩ', ['â', 'ả', 'a']],
    ['ự', ['ư', 'ụ', 'u']],
    ['💚', ['♥', '<3']],
    ['🙂', ['☺', ':)']],
    ['🏽', ['']],
    ['\u0e31', []],
    ['¨', []],
    ['½', ['1/2']],
    ['Ａ', ['A']],
    ['\u0301', ['']],
    ['ش', []],
    ['中', []],
    ['>', []],
  ])('for %s are %j', (char, replacements) => {
    expect(replacementsFor(char)).toEqual(replacements)
  })

  it.each([
    ['Ё', 'Е'],
    ['І', 'I'],
    ['Ґ', 'Г'],
    ['…', '...'],
  ])('for %s start with %s', (char, closest) => {
    expect(replacementsFor(char)[0]).toBe(closest)
  })
})
