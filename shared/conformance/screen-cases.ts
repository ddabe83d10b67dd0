import { valueWords } from '../commands/terms'
import { CELLS, COLUMNS, SPACE, cellAt, padded } from '../display/geometry'
import { EMULATOR_ASSUMPTIONS } from '../emulator/assumptions'
import { FULL_ROW } from '../display/glyph'
import { msg, type Message } from '../support/messages/message'
import { span } from '../support/collections'
import { hexByte } from '../support/hex'
import { codesByCharacter, type Repertoire } from '../display/text/charsets'
import { trustedCodes } from '../display/text/code-pages'
import { NATIONAL_CODES } from '../display/text/national-sets'
import type { Case } from './case'
import type { Script } from './script'
import { SerialScript } from './serial-script'

/** Gives a script that has brought the display to its known state. */
export type Begin = () => Script

const LAST_ASCII = 0x7e
const EDGES = { left: cellAt(1, 1), right: cellAt(COLUMNS, 2), up: cellAt(9, 1), down: cellAt(9, 2) } as const

export function wrapCases(begin: Begin): Case[] {
  const { offers, hasCursor, dialect } = begin()
  if (!hasCursor) return []
  const modes = offers.modes.length > 0 ? offers.modes : [dialect.set.defaultMode ?? 'overwrite']
  return modes.flatMap((mode): Case[] => {
    const name = msg(`mode.${mode}`)
    // Only these screens would look different if the last cell scrolled at once.
    const lastCell = dialect.set.edges ? undefined : EMULATOR_ASSUMPTIONS['Last cell']
    const assumed = mode === 'horizontal-scroll' ? lastCell : undefined
    const at = (cell: number): Script => begin().ruler().place(cell).setMode(mode)
    // From the first cell, since not every set can place the cursor.
    const written = (length: number): Script =>
      begin().setMode(mode).text('ABCDEFGHIJKLMNOPQRSTabcdefghijklmnopqrst12345'.slice(0, length))
    const movesHere = mode === 'overwrite' || !dialect.set.movesOnlyInOverwrite
    const moves = Object.entries(EDGES).flatMap(([edge, cell]) => {
      const script = at(cell)
      const move = { op: 'move', to: edge as keyof typeof EDGES } as const
      if (!(script instanceof SerialScript && movesHere && dialect.can(move))) return []
      return script
        .send(move)
        .text('*')
        .toCase(
          'wraps',
          msg('case.moveOffEdge', { mode: name, edge }),
          edge === 'right' ? assumed : undefined,
        )
    })
    const pastScreen = written(CELLS + 5).toCase('wraps', msg('case.pastScreen', { mode: name }), assumed)
    return [
      written(COLUMNS + 5).toCase('wraps', msg('case.pastLine', { mode: name }), assumed),
      mode === 'overwrite' || modes.length === 1 ? { ...pastScreen, op: 'text' } : pastScreen,
      ...(mode === 'vertical-scroll'
        ? [written(CELLS).toCase('wraps', msg('case.fullScreen', { mode: name }), lastCell)]
        : []),
      ...moves,
    ]
  })
}

export function chartCases(begin: Begin): Case[] {
  const { offers, font } = begin()
  const chart = (title: Message, shown: Repertoire, codes: readonly number[]): Case =>
    begin()
      .selectFont(shown)
      .fill(padded(codes, CELLS, SPACE))
      .toCase('charts', title)
  const charts = (codes: readonly number[], shown: Repertoire, page?: string): Case[] =>
    span(0, Math.ceil(codes.length / CELLS) - 1).map((part) => {
      const some = codes.slice(part * CELLS, (part + 1) * CELLS)
      const range = { first: hexByte(some[0] ?? 0), last: hexByte(some.at(-1) ?? 0) }
      return chart(
        page ? msg('case.page', { page: valueWords('page', page), ...range }) : msg('case.ascii', range),
        shown,
        some,
      )
    })

  const pages = offers.pages.length > 0 ? offers.pages : [font.page]
  return [
    ...charts(span(SPACE, LAST_ASCII), font),
    ...offers.nationals.map((national) =>
      chart(
        msg('case.national', { national: valueWords('set', national) }),
        { ...font, national },
        NATIONAL_CODES,
      ),
    ),
    ...pages.flatMap((page) => charts(trustedCodes(page), { ...font, page }, page)),
  ]
}

/** Lights every dot with the built-in block, or else with a user character. Some sets have neither. */
function lightAllDots(script: Script): Script | undefined {
  const filled = (code: number): Script => script.fill(padded([], CELLS, code))
  const [block] = codesByCharacter(script.font.national, script.font.page).get('█') ?? []
  if (block !== undefined) return filled(block)
  if (!(script instanceof SerialScript)) return undefined
  const first = script.offers.glyphCodes.at(-1)
  if (first === undefined) return undefined
  const dots = padded([], script.dialect.model.glyphHeight, FULL_ROW)
  script.send({ op: 'defineGlyphs', first, glyphs: [dots] }).attempt({ op: 'useGlyphs', on: true })
  return filled(first)
}

export function dotCases(begin: Begin): Case[] {
  const allOn = lightAllDots(begin())?.toCase('dots', msg('case.allOn'))
  return [...(allOn ? [allOn] : []), begin().ruler().screen('').toCase('dots', msg('case.allOff'))]
}

export function brightnessCases(begin: () => SerialScript): Case[] {
  const levels = begin().offers.brightness
  return levels.map((level) =>
    begin()
      .screen(`Brightness ${level}`, 'H'.repeat(COLUMNS))
      .send({ op: 'brightness', level })
      .toCase('brightness', msg('case.brightness', { level, levels: levels.length })),
  )
}
