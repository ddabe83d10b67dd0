import { describe, expect, it } from 'vitest'
import { parseDotArt } from '../../../shared/display/font/dot-art'

const block = (header: string, row: string, height = 7) =>
  [header, ...Array<string>(height).fill(row)].join('\n')

describe('parseDotArt', () => {
  it('reads glyphs side by side and block after block, leftmost dot in bit 4', () => {
    const glyphs = parseDotArt(`\n${block('a b', '#....  ...##')}\n\n${block('c', '..#..')}\n`, 'test')
    expect([...glyphs]).toEqual([
      ['a', Array(7).fill(16)],
      ['b', Array(7).fill(3)],
      ['c', Array(7).fill(4)],
    ])
  })

  it('takes tokens, astral characters and the dot characters themselves as headers', () => {
    const glyphs = parseDotArt(block('U+0020 💳 # .', '..... '.repeat(4)), 'test')
    expect([...glyphs.keys()]).toEqual([' ', '💳', '#', '.'])
  })

  it.each([
    ['line 1: expected 7 rows under the header, found 6', block('a', '.....', 6)],
    ['line 1: expected 7 rows under the header, found 8', block('a', '.....', 8)],
    ['line 2: expected 2 glyphs, found 1', block('a b', '.....')],
    ['line 2: "a" needs 5 dots of # or ., found "...."', block('a', '....')],
    ['line 2: "a" needs 5 dots of # or ., found "..o.."', block('a', '..o..')],
    ['line 1: "ab" is not one character', block('ab', '.....')],
    ['line 1: "U+110000" is not one character', block('U+110000', '.....')],
    ['line 1: "U+00020" is not one character', block('U+00020', '.....')],
    ['line 10: "U+0061" is drawn twice', `${block('a', '.....')}\n\n${block('U+0061', '.....')}`],
    ['line 1: a block holds at most 12 glyphs', block([...'abcdefghijklm'].join(' '), '..... '.repeat(13))],
  ])('reports %s', (message, art) => {
    expect(() => parseDotArt(art, 'test')).toThrow(`Dot art "test", ${message}`)
  })
})
