import sax from 'sax'
import { MOST_ROWS, columnLetters, tidy, type Cell } from '../../shared/rollout/table'
import { msg } from '../../shared/support/messages/message'
import { sizeMeter } from './unpack'
import { MOST_COLUMNS, fillMerged, type Merge, type Worksheet } from './worksheets'

// The xlsx library reads ods too, but it expands repeated rows without a limit, and does not say what is hidden.

type Attributes = Readonly<Record<string, string | undefined>>

/** Their text is a comment, a drawing's caption or a copy of linked data, and no part of a cell. */
const SKIPPED = /^(?:office:annotation|draw:.*|table:(?:shapes|tracked-changes|dde-links))$/
const CELLS = ['table:table-cell', 'table:covered-table-cell']
/** A program that writes an ods may give a value and leave the formatting to the spreadsheet. */
const VALUES = ['office:string-value', 'office:value', 'office:date-value', 'office:boolean-value']
const ERROR = /^(?:#[A-Z/0]+[!?]|#N\/A|Err:\d+)$/

function countOf(attribute: string | undefined): number {
  return Math.max(1, Math.floor(Number(attribute)) || 1)
}

function shownCell(address: string, attributes: Attributes, paragraphs: readonly string[]): Cell {
  const shown = tidy(paragraphs.join('\n'))
  const isFormula = attributes['table:formula'] !== undefined
  if (attributes['calcext:value-type'] === 'error' || (isFormula && ERROR.test(shown)))
    return msg('sheet.errorCell', { address, shown })
  const number = Number(attributes['office:value'])
  // A long telephone number should not lose its digits.
  if (/^[\d.,]+E\+\d+$/.test(shown) && Number.isSafeInteger(number)) return String(number)
  if (paragraphs.length > 0) return shown
  const value = VALUES.map((name) => attributes[name]).find((given) => given !== undefined)
  if (value !== undefined) return tidy(value)
  if (attributes['office:time-value']) return msg('sheet.regionalCell', { address })
  return isFormula ? msg('sheet.uncalculated', { address }) : ''
}

/** Collects one worksheet. A file writes equal neighbours once, with a count, and ends with a million empty rows. */
class WorksheetBuilder {
  private readonly rows = new Map<number, Cell[]>()
  private readonly hiddenRows = new Set<number>()
  private readonly merges: Merge[] = []
  private cells: Cell[] = []
  private row = 0
  private column = 0

  constructor(private readonly countSize: (size: number) => void) {}

  addCell(attributes: Attributes, paragraphs: readonly string[] | undefined): void {
    const { row, column } = this
    this.column += countOf(attributes['table:number-columns-repeated'])
    if (!paragraphs || column >= MOST_COLUMNS) return
    const cell = shownCell(`${columnLetters(column)}${row + 1}`, attributes, paragraphs)
    if (!cell) return
    for (let index = column; index < Math.min(this.column, MOST_COLUMNS); index++) this.cells[index] = cell
    const span = countOf(attributes['table:number-rows-spanned'])
    if (span > 1) this.merges.push({ column, firstRow: row, lastRow: row + span - 1 })
  }

  endRow(attributes: Attributes): void {
    const count = countOf(attributes['table:number-rows-repeated'])
    // The sheet is refused with this many rows already.
    const kept = this.cells.length > 0 ? Math.min(count, MOST_ROWS + 2) : 0
    const size = this.cells.reduce((total, cell) => total + (typeof cell === 'string' ? cell.length : 0), 0)
    this.countSize(kept * (size + this.cells.length))
    for (let index = this.row; index < this.row + kept; index++) {
      this.rows.set(index, this.cells.slice())
      if ((attributes['table:visibility'] ?? 'visible') !== 'visible') this.hiddenRows.add(index)
    }
    this.row += count
    this.column = 0
    this.cells = []
  }

  build(name: string): Worksheet {
    fillMerged(this.rows, this.merges)
    const rows = [...this.rows].map(([index, cells]) => ({
      row: index + 1,
      cells,
      hidden: this.hiddenRows.has(index),
    }))
    return { name, rows }
  }
}

/** The visible worksheets in an ods file's `content.xml`. Each cell is the text that the spreadsheet showed. */
export function readOds(xml: string): Worksheet[] {
  const countSize = sizeMeter()
  const worksheets: Worksheet[] = []
  const hiddenStyles = new Set<string | undefined>()
  const open: Attributes[] = []
  let builder = new WorksheetBuilder(countSize)
  let paragraphs: string[] = []
  let isInParagraph = false
  let skippedDepth = 0

  const append = (text: string): void => {
    if (isInParagraph && skippedDepth === 0) paragraphs.push((paragraphs.pop() ?? '') + text)
  }

  const parser = sax.parser(true)
  parser.onerror = (error) => {
    throw error
  }
  parser.ontext = (text) => append(text.replace(/[\t\r\n]+ */g, ' '))
  parser.oncdata = append
  parser.onopentag = (tag) => {
    const { name, attributes } = tag as sax.Tag
    if (skippedDepth > 0 || SKIPPED.test(name)) return void skippedDepth++
    if (name === 'style:table-properties' && attributes['table:display'] === 'false')
      hiddenStyles.add(open.at(-1)?.['style:name'])
    open.push(attributes)
    if (name === 'table:table') builder = new WorksheetBuilder(countSize)
    else if (CELLS.includes(name)) paragraphs = []
    else if (name === 'text:p') {
      paragraphs.push('')
      isInParagraph = true
    } else if (name === 'text:line-break') append('\n')
    else if (name === 'text:tab') append('\t')
    else if (name === 'text:s') {
      countSize(countOf(attributes['text:c']))
      append(' '.repeat(countOf(attributes['text:c'])))
    }
  }
  parser.onclosetag = (name) => {
    if (skippedDepth > 0) return void skippedDepth--
    const attributes = open.pop() ?? {}
    if (name === 'text:p') isInParagraph = false
    // A covered cell may still hold the text that it had before the merge.
    else if (CELLS.includes(name))
      builder.addCell(attributes, name === 'table:table-cell' ? paragraphs : undefined)
    else if (name === 'table:table-row') builder.endRow(attributes)
    else if (name === 'table:table' && !hiddenStyles.has(attributes['table:style-name'] ?? ''))
      worksheets.push(builder.build(attributes['table:name'] ?? ''))
  }
  parser.write(xml).close()
  return worksheets
}
