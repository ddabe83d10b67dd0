import { CELLS, COLUMNS, SPACE, padded } from '../../display/geometry'
import { Emulator } from '../../emulator/emulator'
import type { Frame } from '../../emulator/frame'
import { factoryEeprom } from '../../emulator/state'
import type { Dialect } from '../../models/dialect'
import { visibleCodes, type WholeFont } from '../text/fonts'
import type { PosTextEffect } from './effect'

/** What POS programs print, in the languages of the stored sets. */
const POS_LINES = [
  'Итого 120 руб',
  'Děkujeme, 120 Kč',
  'Größe: 2 Stück',
  'Café crème 2,50',
  'Smørrebrød 45 kr',
  'Año 2, niño',
  'ｺﾞｳｹｲ ¥120',
  'Order #12',
  'Total $12.50',
  'Total 12,50 €',
  'Total £12.50',
  '2 @ 6.25',
]
const PLAIN_LINE = 'Total 12.50'

function codesFor(font: WholeFont, text: string): (number | undefined)[] {
  return Array.from(
    text,
    (char) => visibleCodes(font, char)[0] ?? font.overlay?.find((glyph) => glyph.char === char)?.code,
  )
}

function frameIn(dialect: Dialect, { national, page, overlay }: WholeFont, codes: readonly number[]): Frame {
  const emulator = new Emulator(dialect, {
    ...factoryEeprom(dialect.model),
    repertoire: { national, page },
    userSet: overlay !== undefined,
    glyphs: new Map(overlay?.map(({ code, dots }) => [code, dots])),
  })
  emulator.perform({ op: 'writeScreen', codes })
  return emulator.frame()
}

/** The same bytes from a POS program, before and after: a line that it might print, and the characters that change. */
export function posTextSample(
  dialect: Dialect,
  { before, after, changes }: PosTextEffect,
): { before: Frame; after: Frame } {
  const changed = changes.map(({ code }) => code)
  const printable = POS_LINES.map((text) => codesFor(before, text)).filter(
    (codes) => !codes.includes(undefined),
  )
  const line =
    printable.find((codes) => changed.some((code) => codes.includes(code))) ?? codesFor(before, PLAIN_LINE)
  const upper = padded(
    line.map((code) => code ?? SPACE),
    COLUMNS,
    SPACE,
  )
  const codes = padded([...upper, ...changed.slice(0, COLUMNS)], CELLS, SPACE)
  return { before: frameIn(dialect, before, codes), after: frameIn(dialect, after, codes) }
}
