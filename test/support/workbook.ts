import { strToU8, zipSync } from 'fflate'

// Workbooks written out by hand as Excel writes them, so that the reader is not tested against its own library.

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships'
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml'
const FIRST_CUSTOM_FORMAT = 164

function relationships(targets) {
  const list = targets.map(
    ([type, path], index) => `<Relationship Id="rId${index}" Type="${RELATIONS}/${type}" Target="${path}"/>`,
  )
  return `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${list.join('')}</Relationships>`
}

/** A cell is text, a number, `{ value, format }` with a format's code or built-in id, or `{ type, xml }`. */
export function workbook(
  sheets,
  { hidden = [], rowAttributes = {}, beforeRows = '', afterRows = '', extraFiles = {} } = {},
) {
  const formats = [0]
  function cellXml(cell, address) {
    if (typeof cell === 'string') return `<c r="${address}" t="inlineStr"><is><t>${cell}</t></is></c>`
    if (cell.xml) return `<c r="${address}" t="${cell.type}">${cell.xml}</c>`
    return `<c r="${address}" s="${cell.format ? formats.push(cell.format) - 1 : 0}"><v>${cell.value ?? cell}</v></c>`
  }
  const rowXml = (cells, index) =>
    `<row r="${index + 1}" ${rowAttributes[index + 1] ?? ''}>${cells.map((cell, column) => cellXml(cell, `${'ABCDEFGHIJ'[column]}${index + 1}`)).join('')}</row>`
  const names = Object.keys(sheets)
  const paths = names.map((_, index) => `worksheets/sheet${index + 1}.xml`)
  const worksheets = names.map((name, index) => [
    `xl/${paths[index]}`,
    `<worksheet ${MAIN}>${beforeRows}<sheetData>${sheets[name].map(rowXml).join('')}</sheetData>${afterRows}</worksheet>`,
  ])
  const ids = formats.map((format, index) =>
    typeof format === 'string' ? FIRST_CUSTOM_FORMAT + index : format,
  )
  const codes = formats.map((format, index) =>
    typeof format === 'string' ? `<numFmt numFmtId="${ids[index]}" formatCode="${format}"/>` : '',
  )
  const tabs = names.map(
    (name, index) =>
      `<sheet name="${name}" sheetId="${index + 1}" state="${hidden.includes(name) ? 'hidden' : 'visible'}" r:id="rId${index}"/>`,
  )
  const parts = [
    ['workbook.xml', 'sheet.main'],
    ['styles.xml', 'styles'],
    ...paths.map((path) => [path, 'worksheet']),
  ]
  const files = {
    '[Content_Types].xml': `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">${parts.map(([path, type]) => `<Override PartName="/xl/${path}" ContentType="${TYPE}.${type}+xml"/>`).join('')}</Types>`,
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    'xl/_rels/workbook.xml.rels': relationships([
      ...paths.map((path) => ['worksheet', path]),
      ['styles', 'styles.xml'],
    ]),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets>${tabs.join('')}</sheets></workbook>`,
    'xl/styles.xml': `<styleSheet ${MAIN}><numFmts>${codes.join('')}</numFmts><cellXfs>${ids.map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`,
    ...Object.fromEntries(worksheets),
    ...extraFiles,
  }
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)]))),
  )
}
