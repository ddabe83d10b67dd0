import { COLUMNS, type Row } from '../display/geometry'
import { span, sum } from '../support/collections'
import { GLYPH_WIDTH, buildGlyph, type Glyph } from '../display/glyph'

/** Four bytes a pixel: red, green, blue and opacity. */
export interface Picture {
  readonly width: number
  readonly height: number
  readonly data: ArrayLike<number>
}

export interface Slicing {
  readonly cells: number
  readonly lines: Row
  /** How much of a dot must be ink for it to light, in percent. */
  readonly threshold: number
  /** The light parts are the ink, rather than the dark ones. */
  readonly invert: boolean
  /** Trims the margins and skips what falls between cells. Off for a picture drawn dot for dot. */
  readonly fit: boolean
}

interface Area {
  readonly left: number
  readonly top: number
  readonly width: number
  readonly height: number
}

/** The dark space between cells and between lines, in dots. */
const GAP = { across: 2, down: 3 }
/** Fainter than this is noise or paper. */
const FAINT = 0.1

function opacityAt({ data }: Picture, pixel: number): number {
  return (data[pixel * 4 + 3] ?? 0) / 255
}

function lightnessAt({ data }: Picture, pixel: number): number {
  const at = pixel * 4
  return (0.299 * (data[at] ?? 0) + 0.587 * (data[at + 1] ?? 0) + 0.114 * (data[at + 2] ?? 0)) / 255
}

/** From 0 to 1 for each pixel, where 1 is the picture's strongest. A transparent pixel is never ink. */
function inkOf(picture: Picture, invert: boolean): Float32Array {
  const ink = new Float32Array(picture.width * picture.height).map((_, pixel) => {
    const lightness = lightnessAt(picture, pixel)
    return opacityAt(picture, pixel) * (invert ? lightness : 1 - lightness)
  })
  const strongest = ink.reduce((most, value) => Math.max(most, value), FAINT)
  return ink.map((value) => value / strongest)
}

function inkedArea({ width, height }: Picture, ink: Float32Array): Area {
  let left = width
  let top = height
  let right = 0
  let bottom = 0
  ink.forEach((value, pixel) => {
    if (value < FAINT) return
    const x = pixel % width
    const y = Math.floor(pixel / width)
    left = Math.min(left, x)
    top = Math.min(top, y)
    right = Math.max(right, x + 1)
    bottom = Math.max(bottom, y + 1)
  })
  return right > left
    ? { left, top, width: right - left, height: bottom - top }
    : { left: 0, top: 0, width, height }
}

/** The mean ink of a square, each pixel weighed by how much of it is inside. Beyond the picture there is none. */
function meanInk(
  { width, height }: Picture,
  ink: Float32Array,
  left: number,
  top: number,
  size: number,
): number {
  const overlap = (pixel: number, start: number): number =>
    Math.min(pixel + 1, start + size) - Math.max(pixel, start)
  let total = 0
  for (let y = Math.max(Math.floor(top), 0); y < Math.min(top + size, height); y++) {
    for (let x = Math.max(Math.floor(left), 0); x < Math.min(left + size, width); x++)
      total += (ink[y * width + x] ?? 0) * overlap(x, left) * overlap(y, top)
  }
  return total / size ** 2
}

/** The picture centred on the cells in its own proportions, as `[line][cell]`. */
export function slicePicture(picture: Picture, slicing: Slicing, glyphHeight: number): Glyph[][] {
  const { cells, lines, threshold, invert, fit } = slicing
  const ink = inkOf(picture, invert)
  const area = fit
    ? inkedArea(picture, ink)
    : { left: 0, top: 0, width: picture.width, height: picture.height }
  const cellPitch = GLYPH_WIDTH + (fit ? GAP.across : 0)
  const linePitch = glyphHeight + (fit ? GAP.down : 0)
  const across = (cells - 1) * cellPitch + GLYPH_WIDTH
  const down = (lines - 1) * linePitch + glyphHeight
  const dot = Math.max(area.width / across, area.height / down)
  // Margins are whole dots, or sharp edges would blur across two.
  const margin = (dots: number, pixels: number): number => Math.floor((dots - pixels / dot) / 2 + 0.01)

  return span(0, lines - 1).map((line) =>
    span(0, cells - 1).map((cell) =>
      buildGlyph(glyphHeight, (column, row) => {
        const x = cell * cellPitch + column - margin(across, area.width)
        const y = line * linePitch + row - margin(down, area.height)
        return meanInk(picture, ink, area.left + x * dot, area.top + y * dot, dot) * 100 >= threshold
      }),
    ),
  )
}

/** Light on a dark ground, or light on a transparent one. */
function isLightInk(picture: Picture): boolean {
  const { width, height } = picture
  const border = [
    ...span(0, width - 1).flatMap((x) => [x, (height - 1) * width + x]),
    ...span(0, height - 1).flatMap((y) => [y * width, (y + 1) * width - 1]),
  ]
  const opacity = (pixels: number[]): number => sum(pixels.map((pixel) => opacityAt(picture, pixel)))
  const lightness = (pixels: number[]): number =>
    sum(pixels.map((pixel) => lightnessAt(picture, pixel) * opacityAt(picture, pixel))) / opacity(pixels)
  const hasGround = opacity(border) > border.length * (1 - FAINT)
  return hasGround ? lightness(border) < 0.25 : lightness(span(0, width * height - 1)) > 0.6
}

/** A first try: dot for dot if the picture is that small, or else as large as the free codes allow. */
export function suggestSlicing(picture: Picture, glyphHeight: number, freeCodes: number): Slicing {
  const base = { threshold: 50, invert: isLightInk(picture) }
  const { width, height } = picture
  if (height <= 2 * glyphHeight && width <= COLUMNS * GLYPH_WIDTH)
    return { ...base, fit: false, cells: Math.ceil(width / GLYPH_WIDTH), lines: height > glyphHeight ? 2 : 1 }

  const area = inkedArea(picture, inkOf(picture, base.invert))
  const cellsFor = (down: number): number =>
    Math.max(Math.round(((down * area.width) / area.height + GAP.across) / (GLYPH_WIDTH + GAP.across)), 1)
  const onTwoLines = cellsFor(2 * glyphHeight + GAP.down)
  if (onTwoLines <= Math.min(COLUMNS, freeCodes / 2))
    return { ...base, fit: true, cells: onTwoLines, lines: 2 }
  return {
    ...base,
    fit: true,
    cells: Math.min(cellsFor(glyphHeight), COLUMNS, Math.max(freeCodes, 1)),
    lines: 1,
  }
}
