import iconv from 'iconv-lite'
import { describe, expect, it } from 'vitest'
import { DEFAULT_LINE } from '../../../shared/display/line-settings'
import { english } from '../../../shared/support/messages/english'
import { objectionsTo } from '../../../shared/rollout/rollout'
import { checkSheet } from '../../../src-main/rollout/check-sheet'
import { guessEncoding } from '../../../src-main/rollout/guess-encoding'
import { readSheet } from '../../../src-main/rollout/read-sheet'
import { profileFiles } from '../../../src-main/storage/documents'
import { FIRICH, POSUA, profile } from '../../support/profiles'
import { workbook } from '../../support/workbook'

const SHOP = profile(POSUA, { welcome: ['{store}', '{till no}'], missing: 'draw' })

async function check(content, { encoding = undefined, ...rules } = {}) {
  const sheet = await readSheet(Buffer.from(content), SHOP, { encoding, locale: 'en-US' })
  const checked = await checkSheet(SHOP, sheet, { line: DEFAULT_LINE, ...rules })
  const read = checked.rows.map(({ row, port, welcome }) => [row, port, ...welcome])
  return {
    ...checked,
    sheet,
    read,
    objections: objectionsTo(checked).map(english),
    notes: sheet.notes.map(english),
  }
}

describe('a CSV sheet', () => {
  const PLAIN = 'port,store,till no\nCOM3,Plzeň,01\n'
  it.each([
    ['commas', PLAIN, 2],
    ['semicolons and CRLF', 'port;store;till no\r\nCOM3;Plzeň;01\r\n', 2],
    ['tabs and bare CR', 'port\tstore\ttill no\rCOM3\tPlzeň\t01', 2],
    ['a byte-order mark', `\ufeff${PLAIN}`, 2],
    ['UTF-16', iconv.encode(PLAIN, 'utf-16le', { addBOM: true }), 2],
    ['unmarked UTF-16 under a Cyrillic title', iconv.encode(`Кассы\n${PLAIN}`, 'utf-16be'), 3],
    ['Windows-1250', iconv.encode(PLAIN, 'windows-1250'), 2],
    [
      'a title with commas, and empty rows',
      'Store, port, and more\n\nport;store;till no\n;;\n \nCOM3;Plzeň;01\n\n',
      6,
    ],
    ['headings in any case and spacing', ' COM Port ,{STORE},Till_No\n COM3 , "Plzeň" ,01', 2],
    ['a sep= line, which Excel does not count', 'sep=|\nport|store|till no\nCOM3|Plzeň|01', 2],
    ['a line break in a column that is not used', 'note,port,store,till no\n,,,\n"a\nb",COM3,Plzeň,="01"', 3],
    [
      'trailing delimiters and a repeated header',
      'port,store,till no,\nport,store,till no\nCOM3,Plzeň,01,,\x1a',
      3,
    ],
  ])('is read with %s', async (_, content, row) => {
    const { read, objections } = await check(content)
    expect(objections).toEqual([])
    expect(read).toEqual([[row, 'COM3', 'Plzeň', '01']])
  })

  it('names every bad row with its cause', async () => {
    const { objections } = await check(
      [
        'port,store,till no,baud,parity',
        'COM3,Brno,1,"19,200",E',
        'com3,Brno,2',
        'COM4,,3',
        'COM5,Brno, Mitte,4,9600,none',
        'COM6,"Two\nlines",5',
        ',Brno,6,9601,evn',
        'COM7,A name of over twenty letters,#N/A',
      ].join('\n'),
    )
    for (const cause of [
      /^Row 3: The port COM3 is already in row 2/,
      /^Row 4: The cell for “store” is empty/,
      /^Row 5: “none” is in a column without a heading/,
      /^Row 6: The cell for “store” has a line break/,
      /^Row 7: The port is empty/,
      /^Row 7: “9601” is not a baud rate/,
      /^Row 7: “evn” is not a parity/,
      /^Row 8: Welcome line 1 is too long/,
      /^Row 8: .* error #N\/A/,
    ])
      expect(objections).toContainEqual(expect.stringMatching(cause))
    expect(objections.join()).not.toContain('Row 2:')
  })

  it('names 50 bad rows and counts the rest', async () => {
    const { objections } = await check(`port,store,till no\n${'COM3,a,b\n'.repeat(61)}`)
    expect(objections).toHaveLength(51)
    expect(objections[50]).toBe('10 more rows have problems.')
  })

  it('names a placeholder without a column, unless it has a default', async () => {
    const sheet = 'port,store,till\nCOM3,Brno,1'
    expect((await check(sheet)).objections).toEqual([
      expect.stringMatching(/uses \{till no\}.*Row 1 has: port, store, till\./),
    ])
    expect((await check(sheet, { defaults: { TillNo: '7', store: 'x' } })).read).toEqual([
      [2, 'COM3', 'Brno', '7'],
    ])
  })

  it('takes empty cells when told to', async () => {
    const { read, objections } = await check('port,store,till no\nCOM3,Brno', { allowEmpty: true })
    expect([read, objections]).toEqual([[[2, 'COM3', 'Brno', '']], []])
  })

  it.each(['store,till no\na,1\nb,2', 'port,store,till no\nCOM1,a,1\nCOM1,b,2'])(
    'needs no ports for one cable',
    async (sheet) => {
      const { rows, objections } = await check(sheet, { port: 'COM9' })
      expect([rows.map(({ port }) => port), objections]).toEqual([['COM9', 'COM9'], []])
    },
  )

  it.each([
    ['COM', 'x'],
    ['Speed', '100 Mbit'],
    ['Связь', 'Wi-Fi'],
  ])('passes over a column %s that is about something else', async (heading, cell) => {
    const { objections, notes } = await check(`port,store,till no,${heading}\nCOM3,a,1,${cell}`)
    expect([objections, notes]).toEqual([[], [`This column is not used: ${heading}.`]])
  })

  it.each([
    ['Speed', '19201'],
    ['Baud rate', 'fast'],
  ])('still refuses a slip under %s', async (heading, cell) => {
    const { objections } = await check(`port,store,till no,${heading}\nCOM3,a,1,${cell}`)
    expect(objections).toEqual([expect.stringMatching(/is not a baud rate/)])
  })

  it('lets a profile have a {charset} of its own', async () => {
    const labelled = profile(POSUA, { welcome: ['Page {charset}'] })
    const sheet = await readSheet(Buffer.from('port,charset\nCOM3,CP866'), labelled, { locale: 'en-US' })
    expect(objectionsTo(await checkSheet(labelled, sheet, {}))).toEqual([])
  })

  it.each([
    ['', /is empty/],
    ['port,store,till no,STORE\nCOM3,a,b,c', /row 1, the headings “store” and “STORE” mean the same/],
    ['port,speed,Скорость\nCOM3,9600,19200', /“speed” and “Скорость” mean the same/],
    ['port,store,till no\nCOM3,a,1\nCOM4,"b,2\nCOM5,c,3', /Row 3: a quotation mark is not closed/],
    [Buffer.from('d0cf11e0a1b11ae1', 'hex'), /old \.xls/],
    [Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'), /not a CSV, xlsx or ods/],
    [
      Buffer.concat([Buffer.from('port,store\nCOM3,Žďár Třešť\nCOM4,Plze'), Buffer.of(0xf2)]),
      /Line 3 is not valid Unicode/,
    ],
    [`port,store,till no\n${'COM3,a,b\n'.repeat(10_001)}`, /more than 10,000 rows/],
  ])('is refused as a whole (%#)', (content, cause) => expect(check(content)).rejects.toThrow(cause))
})

describe('the columns of a sheet', () => {
  it.each([
    ['port,Baud rate (bps),Parita', '19200,even'],
    ['Sériový port,Přenosová rychlost [Bd],PARITA', '19 200 Bd,Sudá'],
    ['COM,Prenosova rychlost,parity:', '19200 bps,suda'],
    ['Порт,"Скорость, бод",Чётность', '19200,чёт'],
    ['СОМ-порт,Скорость порта,Четность', '19200 бод,Четная'],
    ['Port no.,Line settings', '19200 8E1'],
    ['port,Connection settings', '19200 8E1'],
    ['port,Связь', '"19200,e,8,1"'],
    ['port,speed,parity', '19200-8-E-1,E'],
  ])('are known by the headings %s', async (headings, cells) => {
    const { rows, objections, notes } = await check(`store,till no,${headings}\nBrno,1,COM3,${cells}`)
    expect([objections, notes]).toEqual([[], []])
    expect(rows).toMatchObject([{ port: 'COM3', line: { baud: 19200, parity: 'even' } }])
  })

  it('are named where they are not used', async () => {
    const { rows, notes } = await check('port,store,till no,Baud (new),,Manager\nCOM3,Brno,1,19200,odd,Eva')
    expect(rows[0].line).toEqual(DEFAULT_LINE)
    expect(notes).toEqual(['These columns are not used: Baud (new), Manager, E.'])
  })

  it('may not give a line setting that the model lacks without a word', async () => {
    const firich = profile(FIRICH, { welcome: ['Hi'] })
    const text = 'port,baud,parity\nCOM3,19200\nCOM4,1200\nCOM5,9600,odd'
    const sheet = await readSheet(Buffer.from(text), firich, { locale: 'en-US' })
    const { rows } = await checkSheet(firich, sheet, { line: DEFAULT_LINE })
    expect(rows.map(({ notes }) => notes.filter(({ topic }) => topic === 'line').map(english))).toEqual([
      [],
      [expect.stringMatching(/does not work at 1200 baud.*9600, 19200/)],
      [expect.stringContaining('has no parity “Odd”')],
    ])
  })

  it('go to a placeholder of the same name first', async () => {
    const offer = profile(POSUA, { welcome: ['{speed}'] })
    const sheet = await readSheet(Buffer.from('port,speed\nCOM3,300'), offer, { locale: 'en-US' })
    const { rows } = await checkSheet(offer, sheet, { line: DEFAULT_LINE })
    expect(rows).toMatchObject([{ line: DEFAULT_LINE, welcome: ['300', ''] }])
  })

  it.each([
    ['baud,parity', '9600 8N1,even', /“even” contradicts/],
    ['line settings', '9600 7E1', /“9600 7E1” are not connection settings/],
    ['baud', '9600 8N2', /is not a baud rate/],
  ])('refuse line settings that cannot be followed: %s %s', async (headings, cells, cause) => {
    const { objections } = await check(`port,store,till no,${headings}\nCOM3,Brno,1,${cells}`)
    expect(objections).toEqual([expect.stringMatching(cause)])
  })
})

describe('a port cell', () => {
  const withPorts = (...ports) =>
    check(`port;store;till no\n${ports.map((port) => `${port};a;1`).join('\n')}`)

  it.each(['3', 'com 3', 'COM3:', 'СОМ3', 'COM03', 'USB Serial Port (COM3)'])('%s is COM3', async (port) => {
    expect((await withPorts(port)).read).toEqual([[2, 'COM3', 'a', '1']])
    expect((await withPorts('COM3', port)).objections).toEqual([expect.stringMatching(/^Row 3: .* in row 2/)])
  })

  it.each(['n/a', 'Total', 'Итого', '-', '?', 'COM', 'COM3/COM4', 'USB', 'LPT1', '10.0.0.5', 'ttyUSB0'])(
    '%s is no port',
    async (port) => {
      expect((await withPorts(port)).objections).toEqual([expect.stringContaining(`“${port}” is not a port`)])
    },
  )

  it('may name a port that this computer does not have', async () => {
    const ports = ['/dev/serial/by-id/usb-none', './link', 'CNCA0', 'virtual']
    expect((await withPorts(...ports)).objections).toEqual([])
  })
})

describe('a legacy encoding', () => {
  const WORDS = {
    'windows-1250': [
      'Plzeň',
      'Přerov',
      'České Budějovice',
      'Žďár',
      'Łódź',
      'Wrocław',
      'Třebíč',
      'Děčín',
      'Kroměříž',
    ],
    'windows-1251': ['Москва', 'Уфа', 'Київ', 'Санкт-Петербург', 'Касса №1', 'Омск'],
    'windows-1252': ['Crème brûlée', 'Århus', 'Tromsø Bærum', 'São João', 'Genève'],
  }
  it.each(Object.entries(WORDS))(
    'is told from one name in %s, whatever the system’s language',
    (encoding, names) => {
      const wrong = ['en-US', 'cs-CZ', 'ru_RU.UTF-8'].flatMap((locale) =>
        names
          .filter(
            (name) =>
              iconv.decode(
                iconv.encode(name, encoding),
                guessEncoding(iconv.encode(name, encoding), locale),
              ) !== name,
          )
          .map((name) => `${name} ${locale}`),
      )
      expect(wrong).toEqual([])
    },
  )

  it.each(['España', 'Liège'])('goes by the system’s language where %s could be either', (name) => {
    const bytes = iconv.encode(name, 'windows-1252')
    expect([guessEncoding(bytes, 'es-ES'), guessEncoding(bytes, 'pl-PL')]).toEqual([
      'windows-1252',
      'windows-1250',
    ])
  })

  it('is reported with the words that depend on it, and can be chosen', async () => {
    const bytes = iconv.encode('port,store,till no\nCOM3,Plzeň,1', 'windows-1250')
    expect((await check(bytes)).sheet.reading).toEqual({
      encoding: 'windows-1250',
      sample: 'Plzeň',
      guessed: true,
    })
    expect((await check(bytes, { encoding: 'windows-1252' })).read).toEqual([[2, 'COM3', 'Plzeò', '1']])
  })
})

describe('an xlsx sheet', () => {
  const HEADER = ['Port', 'Store', 'Till no']
  const withCell = (cell, options = {}) =>
    workbook({ Tills: [['Spring'], [], HEADER, ['COM3', 'Plzeň', cell]] }, options)

  it.each([
    ['01', '01'],
    [{ value: 1, format: '00' }, '01'],
    [420123456789, '420123456789'],
    [{ value: 0.3541666666666667, format: 20 }, '8:30'],
    [{ value: 45292, format: 'dd\\.mm\\.yyyy' }, '01.01.2024'],
    [{ value: 45292, format: 'd.m.yyyy' }, '1.1.2024'],
    [{ value: 0.15, format: 9 }, '15%'],
    [{ type: 'str', xml: '<f>"No "&amp;1</f><v>No 1</v>' }, 'No 1'],
  ])('reads %j as it is shown', async (cell, shown) => {
    const { read, objections } = await check(withCell(cell))
    expect([read, objections]).toEqual([[[4, 'COM3', 'Plzeň', shown]], []])
  })

  it.each([
    [{ value: 45292, format: 14 }, /^Row 4: Cell C4 has a format that looks different/],
    [{ type: 'e', xml: '<v>#REF!</v>' }, /^Row 4: Cell C4 shows the error #REF!/],
    [{ type: 'n', xml: '<f>1+1</f>' }, /^Row 4: Cell C4 has a formula with no result/],
  ])('refuses %j by its cell', async (cell, cause) => {
    expect((await check(withCell(cell))).objections).toEqual([expect.stringMatching(cause)])
  })

  it('takes the visible worksheet that has the columns, and says which', async () => {
    const sheets = { Notes: [['Read me']], Old: [HEADER, ['COM1', 'a', 1]], New: [HEADER, ['COM2', 'b', 2]] }
    const { read, notes } = await check(workbook(sheets, { hidden: ['Old'] }))
    expect([read, notes]).toEqual([[[2, 'COM2', 'b', '2']], [expect.stringContaining('come from “New”')]])
  })

  it('names the rows that are hidden, filtered out or of no height', async () => {
    const Tills = [HEADER, ...[3, 4, 5, 6, 7].map((number) => [`COM${number}`, 'Brno', number])]
    const rowAttributes = { 3: 'hidden="1"', 4: 'hidden="true"', 5: 'hidden="0"', 6: 'ht="0"' }
    const beforeRows = '<cols><col min="1" max="999999999" width="9"/></cols>'
    const { rows, notes } = await check(workbook({ Tills }, { rowAttributes, beforeRows }))
    expect(rows).toHaveLength(5)
    expect(notes).toEqual([expect.stringMatching(/^3 rows are hidden in the workbook \(3–4, 6\)/)])
  })

  it('gives a merged cell to each row that it covers', async () => {
    const Tills = [
      [...HEADER, 'Baud'],
      ['COM3', 'Brno', 1, 19200],
      ['COM4', '', 2],
      ['COM5', 'Linz', 3],
    ]
    const afterRows = '<mergeCells><mergeCell ref="B2:B3"/><mergeCell ref="D2:D3"/></mergeCells>'
    const { rows } = await check(workbook({ Tills }, { afterRows }))
    expect(rows.map(({ values, line }) => `${values.store} ${line.baud}`)).toEqual([
      'Brno 19200',
      'Brno 19200',
      'Linz 9600',
    ])
  })

  it('is refused beyond 10 MB unpacked, also where it understates its size', async () => {
    const size = 11 * 2 ** 20
    const large = withCell('1', { extraFiles: { 'xl/media/filler': ' '.repeat(size) } })
    await expect(check(large)).rejects.toThrow(/10 MB unpacked/)

    const declared = Buffer.from(Uint32Array.of(size).buffer)
    for (let at; (at = large.indexOf(declared)) >= 0;) large.writeUInt32LE(100, at)
    await expect(check(large)).rejects.toThrow(/10 MB unpacked/)
  })

  it('is read at once though a link covers the whole worksheet', async () => {
    const afterRows = '<hyperlinks><hyperlink ref="A1:XFD1048576" location="Tills!A1"/></hyperlinks>'
    expect((await check(withCell('1', { afterRows }))).read).toEqual([[4, 'COM3', 'Plzeň', '1']])
  })

  it('is refused when cut short', () =>
    expect(check(withCell('1').subarray(0, 900))).rejects.toThrow(/damaged/))
})

describe('a profile from Notepad', () => {
  const shop = profile(POSUA, { welcome: ['Vítejte'] })
  const text = JSON.stringify(shop, null, 2).replaceAll('\n', '\r\n')
  it.each(['utf-8', 'utf-16le', 'utf-16be'])('opens in %s, with or without a mark', (encoding) => {
    for (const addBOM of [true, false])
      expect(profileFiles.parse('shop', iconv.encode(text, encoding, { addBOM }))).toEqual(shop)
  })
})
