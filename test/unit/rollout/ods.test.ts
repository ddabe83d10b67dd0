import { strToU8, unzipSync, zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { english } from '../../../shared/support/messages/english'
import { readSheet } from '../../../src-main/rollout/read-sheet'
import { POSUA, profile } from '../../support/profiles'
import { workbook } from '../../support/workbook'

// The markup follows OpenDocument 1.3, in the forms that LibreOffice writes.

const SHOP = profile(POSUA, { welcome: ['{store}', '{desk}'] })
const cell = (text, attributes = '') =>
  `<table:table-cell ${attributes}><text:p>${text}</text:p></table:table-cell>`
const row = (cells, attributes = '') =>
  `<table:table-row ${attributes}>${cells.map((each) => (each.startsWith('<table:') ? each : cell(each))).join('')}<table:table-cell table:number-columns-repeated="16381"/></table:table-row>`
const HEADER = row(['Port', 'Store', 'Desk'])
const table = (rows, name = 'Shops', style = 'ta1') =>
  `<table:table table:name="${name}" table:style-name="${style}">${rows.join('')}${row([], 'table:number-rows-repeated="1048570"')}</table:table>`

function ods(tables, files = {}) {
  const content = `<?xml version="1.0" encoding="UTF-8"?><office:document-content><office:automatic-styles>
<style:style style:name="ta2" style:family="table"><style:table-properties table:display="false"/></style:style>
</office:automatic-styles><office:body><office:spreadsheet>${tables}</office:spreadsheet></office:body></office:document-content>`
  const all = { mimetype: 'application/vnd.oasis.opendocument.spreadsheet', 'content.xml': content, ...files }
  return zipSync(Object.fromEntries(Object.entries(all).map(([name, text]) => [name, strToU8(text)])))
}

async function read(file) {
  const { rows, notes } = await readSheet(file, SHOP, { locale: 'en-US' })
  const shown = (each) => (typeof each === 'string' ? each : english(each))
  return {
    rows: rows.map(({ row, cells }) => [row, ...cells.map(shown)]),
    notes: notes.map((note) => english(note)),
  }
}

test.each([
  [cell('01', 'office:value-type="float" office:value="1"'), '01'],
  [cell('1.1.2024', 'office:value-type="date" office:date-value="2024-01-01"'), '1.1.2024'],
  [cell('4.2E+11', 'office:value-type="float" office:value="420123456789"'), '420123456789'],
  [cell('A<text:s text:c="2"/>&amp; <text:span>Plzeň</text:span>'), 'A  & Plzeň'],
  [cell('a</text:p><text:p>b'), 'a\nb'],
  [
    '<table:table-cell><office:annotation><text:p>Ask</text:p></office:annotation><text:p>2</text:p></table:table-cell>',
    '2',
  ],
  ['<table:table-cell office:value-type="float" office:value="7"/>', '7'],
  [
    cell('#DIV/0!', 'table:formula="of:=1/0" calcext:value-type="error"'),
    expect.stringContaining('C2 shows the error #DIV/0!'),
  ],
  ['<table:table-cell table:formula="of:=1+1"/>', expect.stringContaining('C2 has a formula with no result')],
])('an ods cell %s', async (xml, shown) => {
  expect((await read(ods(table([HEADER, row(['COM3', 'Brno', xml])])))).rows).toEqual([
    [2, 'COM3', 'Brno', shown],
  ])
})

test('repeated rows and cells count as many, and keep the spreadsheet’s row numbers', async () => {
  const twice = row(
    ['COM3', cell('1', 'table:number-columns-repeated="2"')],
    'table:number-rows-repeated="2"',
  )
  expect((await read(ods(table([HEADER, row([], 'table:number-rows-repeated="3"'), twice])))).rows).toEqual([
    [5, 'COM3', '1', '1'],
    [6, 'COM3', '1', '1'],
  ])
})

test('merged cells, hidden rows and hidden worksheets are treated as in xlsx', async () => {
  const merged = row(['COM3', cell('Brno', 'table:number-rows-spanned="2"'), '1'])
  const covered = '<table:covered-table-cell><text:p>Old</text:p></table:covered-table-cell>'
  const shops = table([HEADER, merged, row(['COM4', covered, '2'], 'table:visibility="filter"')])
  const others = table([row(['Read me'])], 'Notes') + table([HEADER, row(['COM1', 'a', '1'])], 'Old', 'ta2')
  expect(await read(ods(others + shops))).toEqual({
    rows: [
      [2, 'COM3', 'Brno', '1'],
      [3, 'COM4', 'Brno', '2'],
    ],
    notes: [expect.stringContaining('“Shops”'), expect.stringMatching(/^Row 3 is hidden/)],
  })
})

const MILLION = 'table:number-rows-repeated="1000000"'
test.each([
  [/more than 10,000 rows/, ods(table([HEADER, row(['COM3', 'a', '1'], MILLION)]))],
  [
    /10 MB unpacked/,
    ods(table([HEADER, row([cell('abc', 'table:number-columns-repeated="9999"')], MILLION)])),
  ],
  [/10 MB unpacked/, ods(table([HEADER, row(['<text:s text:c="999999999"/>'])]))],
  [/password/, ods('', { 'META-INF/manifest.xml': '<manifest:encryption-data/>' })],
  [/damaged/, ods('<table:table>')],
  [/not a CSV, xlsx or ods/, ods('', { 'content.xml': '<office:text/>' })],
])('an ods file is refused with %s', (reason, file) => expect(read(file)).rejects.toThrow(reason))

test.each([
  ['backslashes', (name) => name.replaceAll('/', '\\')],
  ['a leading slash', (name) => `/${name}`],
])('an xlsx file with %s in its part names is read', async (_, renamed) => {
  const parts = Object.entries(
    unzipSync(
      workbook({
        Shops: [
          ['Port', 'Store'],
          ['COM3', 'Brno'],
        ],
      }),
    ),
  )
  const file = zipSync(Object.fromEntries(parts.map(([name, content]) => [renamed(name), content])))
  expect((await read(file)).rows).toEqual([[2, 'COM3', 'Brno']])
})
