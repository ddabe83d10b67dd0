import { PNG } from 'pngjs'
import { describe, expect, it } from 'vitest'
import { fromArt, toArt } from '../../../shared/display/glyph'
import { addLogo, fitsBesideText, placeLogo } from '../../../shared/characters/logo'
import { checkedPictureHeader } from '../../../shared/characters/picture-header'
import { slicePicture, suggestSlicing } from '../../../shared/characters/slice-picture'
import { rehearseMessage } from '../../../shared/planner/preview'
import { HEART, LCD, LETTER_F, POSUA, padLines, profile } from '../../support/profiles'
import { workpiece } from './workpiece'

const [BLACK, WHITE, GREY, CLEAR] = [
  [0, 0, 0, 255],
  [255, 255, 255, 255],
  [153, 153, 153, 255],
  [0, 0, 0, 0],
]

/** Each mark of the art becomes a square of `scale` pixels. */
function picture(rows, colours, scale = 1) {
  const data = rows.flatMap((row) =>
    Array(scale)
      .fill([...row].flatMap((mark) => Array(scale).fill(colours[mark])))
      .flat(2),
  )
  return { width: rows[0].length * scale, height: rows.length * scale, data }
}

const slice = (source, change = {}) =>
  slicePicture(source, { ...suggestSlicing(source, 7, 100), ...change }, 7).map((line) => line.map(toArt))
const sideBySide = (gap) => LETTER_F.map((row, index) => row + gap + HEART[index])
const framed = (rows) => ['', '', ...rows, '', ''].map((row) => `...${row}`.padEnd(rows[0].length + 6, '.'))

describe('slicePicture', () => {
  it('takes a small picture dot for dot', () => {
    expect(slice(picture(sideBySide(''), { '#': BLACK, '.': WHITE }))).toEqual([[LETTER_F, HEART]])
    expect(slice(picture([...HEART, ...LETTER_F], { '#': BLACK, '.': WHITE }))).toEqual([[HEART], [LETTER_F]])
  })

  it.each([
    ['dark on light', BLACK, WHITE],
    ['light on dark', WHITE, BLACK],
    ['dark on transparent', BLACK, CLEAR],
    ['light on transparent', WHITE, CLEAR],
    ['pale on light', GREY, WHITE],
  ])('finds the ink of a large picture, %s, without its margins and gaps', (_, ink, ground) => {
    const source = picture(framed(sideBySide('##')), { '#': ink, '.': ground }, 6)
    expect(slice(source, { cells: 2, lines: 1 })).toEqual([[LETTER_F, HEART]])
  })

  it('follows the threshold and inverts, but never lights what is transparent', () => {
    const source = picture(['#g.- '], {
      '#': BLACK,
      g: GREY,
      '.': WHITE,
      '-': CLEAR,
      ' ': [255, 255, 255, 0],
    })
    const middleRow = (change) => slice(source, { invert: false, ...change })[0][0][3]
    expect(middleRow({ threshold: 50 })).toBe('#....')
    expect(middleRow({ threshold: 30 })).toBe('##...')
    expect(middleRow({ invert: true })).toBe('.##..')
  })

  it('suggests no more cells than there are codes', () => {
    const { cells, lines } = suggestSlicing(picture(['########'], { '#': GREY }, 40), 8, 8)
    expect(cells * lines).toBeLessThanOrEqual(8)
  })
})

describe('a logo', () => {
  const [f, heart, blank] = [fromArt(LETTER_F), fromArt(HEART), [0, 0, 0, 0, 0, 0, 0]]
  const cells = [
    [f, heart, f],
    [blank, f, blank],
  ]
  const shown = (placed) =>
    rehearseMessage(placed, {})
      .frame()
      .lines.map((line) => line.replaceAll('\ufffd', '#'))

  it('spends no code on blank, repeated or known cells', () => {
    const logo = addLogo(workpiece(profile(LCD, { glyphs: [{ code: 0, char: '♥', rows: HEART }] })), cells)
    expect(logo.lines).toEqual(['①♥①', ' ① '])
    expect(logo.profile.glyphs).toHaveLength(2)
  })

  it('stays in one piece in a centred profile, whose text stays centred', () => {
    const centred = profile(POSUA, {
      welcome: ['Welcome!', 'Open'],
      layers: [null, ['Sale']],
      align: 'centre',
    })
    const logo = addLogo(workpiece(centred), cells)
    expect(shown(placeLogo(logo, 'beside', {}))).toEqual(padLines('###     Welcome!', ' #        Open'))
    expect(shown(placeLogo(logo, 'instead', {}))).toEqual(padLines('        ###', '         #'))
    expect(placeLogo(logo, 'beside', {}).layers).toEqual([null, ['        Sale']])
    expect(placeLogo(logo, 'nowhere', {}).welcome).toEqual(centred.welcome)
  })

  it('knows when the text leaves no room', () => {
    const logo = addLogo(workpiece(profile(POSUA, { welcome: ['{name}'] })), [[f, heart]])
    expect(fitsBesideText(logo, { name: 'x'.repeat(17) })).toBe(true)
    expect(fitsBesideText(logo, { name: 'x'.repeat(18) })).toBe(false)
  })
})

describe('checkedPictureHeader', () => {
  function headerOnly(width, height) {
    const bytes = PNG.sync.write(new PNG({ width: 1, height: 1 }))
    bytes.writeUInt32BE(width, 16)
    bytes.writeUInt32BE(height, 20)
    return bytes
  }

  it('refuses more than 20 megapixels, and what is no picture', () => {
    expect(checkedPictureHeader('a.png', headerOnly(5000, 4000)).width).toBe(5000)
    expect(() => checkedPictureHeader('a.png', headerOnly(5001, 4000))).toThrow(
      /5,001 × 4,000.*20 megapixels/,
    )
    expect(() => checkedPictureHeader('a.png', Buffer.from('Hello'))).toThrow(
      /could not be read as a picture/,
    )
  })
})
