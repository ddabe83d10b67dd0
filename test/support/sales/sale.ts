import iconv from 'iconv-lite'
import { DISPLAYS, STYLES, type Display } from './programs'
import type { Random } from './random'

export interface Language {
  /** The code pages that have its letters. The first is the usual one on a display. */
  readonly pages: readonly string[]
  readonly goods: readonly string[]
  readonly greetings: readonly string[]
  readonly total: string
  readonly change: string
  /** With `0` in the place of the amount, and `.` or `,` after it. */
  readonly price: string
}

/** Everything that decides the bytes. A fault changes one part of it. */
export interface Sale {
  readonly display: Display
  readonly language: Language
  readonly charset?: string
  readonly start: string
  readonly encoding: string
  readonly style: keyof typeof STYLES
  readonly write: (upper: string, lower: string) => string
  readonly screens: readonly (readonly [string, string])[]
}

const LENGTHS = [1, 1, 2, 3, 5, 10, 40]

export function encode(text: string, encoding: string): string {
  return iconv.encode(text, encoding).toString('latin1')
}

function screenOf(random: Random, language: Language, width: number): [string, string] {
  const { goods, greetings, total, change, price } = language
  const amount = (most) =>
    price.replace(/0([.,])/, (_, point) => (random.between(20, most) / 100).toFixed(2).replace('.', point))
  const isJustified = random.isHeads()
  const line = (name, value) => {
    const room = width - value.length - 1
    return `${isJustified ? name.slice(0, room).padEnd(room) : name.slice(0, room).trim()} ${value}`
  }
  const lines = random.pick([
    () => [line(random.pick(goods), amount(2000)), line(total, amount(20_000))],
    () => [random.pick(goods), `${random.between(1, 9)} x ${amount(2000)}`],
    () => [random.pick(goods), line(total, amount(20_000))],
    () => [line(total, amount(20_000)), line(change, amount(2000))],
    () => [random.pick(greetings), random.pick(greetings)],
  ])()
  return [lines[0].slice(0, width), lines[1].slice(0, width)]
}

/** Traffic that the display shows as it was meant. */
export function goodSale(random: Random, languages: readonly Language[]): Sale {
  const display = random.pick(DISPLAYS)
  const ways = languages.flatMap((language) =>
    language.pages.filter((page) => page in display.pages).map((page) => ({ language, page })),
  )
  const { language, page } = random.pick(ways)
  const way = display.pages[page]
  const style = random.pick(display.styles)
  const inCapitals = random.fraction() < 0.25
  const screens = Array.from({ length: random.pick(LENGTHS) }, () =>
    screenOf(random, language, style === 'crlf' ? 19 : 20).map((line) =>
      inCapitals && isIn(line.toUpperCase(), page) && !line.includes('ß') ? line.toUpperCase() : line,
    ),
  )
  const selection =
    typeof way === 'string' ? { start: display.start + way } : { start: display.start, ...way }
  return { display, language, encoding: page, style, write: STYLES[style], screens, ...selection }
}

function isIn(text: string, encoding: string): boolean {
  return iconv.decode(iconv.encode(text, encoding), encoding) === text
}

/** One write for each screen. */
export function writesOf({ start, encoding, write, screens }: Sale): Buffer[] {
  return screens.map(([upper, lower], index) =>
    Buffer.from(
      (index === 0 ? start : '') + write(encode(upper, encoding), encode(lower, encoding)),
      'latin1',
    ),
  )
}
