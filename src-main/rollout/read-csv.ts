import Papa from 'papaparse'
import { msg } from '../../shared/support/messages/message'
import {
  MOST_ROWS,
  MOST_TITLE_ROWS,
  headerOf,
  knownHeadings,
  tidy,
  tooManyRows,
  type Cell,
  type SheetRow,
} from '../../shared/rollout/table'
import { lowest } from '../../shared/support/collections'
import { Refusal } from '../../shared/support/errors'

/** The tab comes first, so that a sheet of one column keeps the commas in its text. */
const DELIMITERS = ['\t', ';', ',', '|']
const SEPARATOR_LINE = /^"?sep=([,;\t|])"?[,;\t ]*\n/i
const FORMULA_ERROR = /^#(N\/A|REF!|VALUE!|NAME\?|DIV\/0!|NUM!|NULL!|Н\/Д)$/
const HEAD_CHARACTERS = 256 * 1024

/** People type `a, "b"`, where a CSV parser would take the quotes for text. */
function closeUpQuotes(text: string, delimiter: string): string {
  const quoted = new RegExp(`(^|[${delimiter}]) *("[^"]*(?:""[^"]*){0,99}") *(?=[${delimiter}]|$)`, 'gm')
  return text.replace(quoted, '$1$2')
}

/** `="01"` is how exports keep a zero from Excel. */
function cellOf(field: string): Cell {
  const text = tidy(field).replace(/^="([^"]*)"$/, '$1')
  return FORMULA_ERROR.test(text) ? msg('sheet.errorValue', { shown: text }) : text
}

/** Stops after `most` filled rows, or at a row whose quotes do not pair up. */
function parse(text: string, delimiter: string, most: number): { rows: SheetRow[]; brokenRow?: number } {
  const rows: SheetRow[] = []
  let row = 0
  let brokenRow: number | undefined
  Papa.parse<string[]>(closeUpQuotes(text, delimiter), {
    delimiter,
    newline: '\n',
    fastMode: false,
    step({ data, errors }, parser) {
      row++
      const cells = data.map(cellOf)
      if (errors.length > 0) brokenRow = row
      else if (cells.some(Boolean)) rows.push({ row, cells })
      if (brokenRow !== undefined || rows.length >= most) parser.abort()
    },
  })
  return { rows, brokenRow }
}

/** The one that gives the best header. Counting delimiters would be misled by titles and by text. */
function findDelimiter(text: string, known: ReadonlySet<string>): string {
  const head = text.slice(0, HEAD_CHARACTERS)
  const best = lowest(DELIMITERS, (delimiter) => {
    const header = headerOf(parse(head, delimiter, MOST_TITLE_ROWS + 1).rows, known)
    return known.size - knownHeadings(header, known) + 1 / (2 + (header?.cells.length ?? 0))
  })
  return best ?? ','
}

export function readCsv(source: string, known: ReadonlySet<string>): SheetRow[] {
  const whole = source.replace(/\r\n?/g, '\n')
  // Excel hides this line, so it has no row number.
  const [separatorLine = '', declared] = SEPARATOR_LINE.exec(whole) ?? []
  const text = whole.slice(separatorLine.length)
  const most = 2 * MOST_ROWS
  const { rows, brokenRow } = parse(text, declared ?? findDelimiter(text, known), most)
  if (brokenRow !== undefined) throw new Refusal(msg('sheet.openQuote', { row: brokenRow }))
  if (rows.length >= most) throw tooManyRows()
  return rows
}
