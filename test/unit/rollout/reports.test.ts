import Papa from 'papaparse'
import { expect, it } from 'vitest'
import { DEFAULT_LINE } from '../../../shared/display/line-settings'
import { blankFrame } from '../../../shared/emulator/frame'
import { fromArt } from '../../../shared/display/glyph'
import { english } from '../../../shared/support/messages/english'
import { findModel } from '../../../shared/models/registry'
import { frameSvg } from '../../../shared/reports/frame-svg'
import { html, trusted } from '../../../shared/reports/html'
import { reportCsv, sampleSheet } from '../../../shared/rollout/csv-files'
import { reportPage } from '../../../shared/rollout/report-page'
import { checkSheet } from '../../../src-main/rollout/check-sheet'
import { readSheet } from '../../../src-main/rollout/read-sheet'
import { FIRICH, POSUA, profile } from '../../support/profiles'

const SHOP = profile(FIRICH, { welcome: ['{store}', 'Till {till}'], settings: { baud: 19200 } })

async function rowsOf(text) {
  const sheet = await readSheet(Buffer.from(text), SHOP, { locale: 'en' })
  return (await checkSheet(SHOP, sheet, { line: DEFAULT_LINE })).rows
}

it.each([
  ['01', '="01"'],
  ['8-20', '="8-20"'],
  ['1E5', '="1E5"'],
  ['March 1', '="March 1"'],
  ['=1+1', "'=1+1"],
  ['@SUM(A1)', "'@SUM(A1)"],
  ['+420 123', "'+420 123"],
  ['Brno 1', 'Brno 1'],
  ['Main Street', 'Main Street'],
])('keeps %s as text in the CSV report', async (store, cell) => {
  const csv = reportCsv(SHOP, await rowsOf(`port,store,till\nCOM3,${store},a`), english)
  const [row] = Papa.parse(csv, { header: true }).data
  expect(row).toMatchObject({ Row: '2', Port: 'COM3', Status: 'Ready', 'Upper line': cell, store: cell })
})

it('prints each display with its dots and switches, and users’ text as text', async () => {
  const rows = await rowsOf('port,store,till\n<b>,<script>x</script>,1\nCOM4,Brno,2')
  const page = reportPage({ sheetName: '<i>.csv', profile: SHOP, rows }, english, 'en')
  expect(page).not.toMatch(/<(script|b|i)>|src=|href=/)
  expect(page).toContain('&#60;script&#62;x&#60;/script&#62;')
  expect(page).toContain('aria-label="Brno / Till 2"')
  // The manual: CD5220 is SW2 and SW3 on, and 19200 baud is SW8 off.
  expect(page.match(/aria-label="SW2 On, SW3 On, .*SW8 Off"/g)).toHaveLength(2)
})

it('gives a sample sheet that reads back', async () => {
  const sample = sampleSheet(SHOP, { till: '01' }, [{ port: 'virtual', line: DEFAULT_LINE }])
  expect(await rowsOf(sample)).toMatchObject([
    { port: 'virtual', welcome: ['store', 'Till 01'], problems: [] },
  ])
})

it('escapes all but trusted markup', () => {
  const markup = html`<p title="${`"'`}">${['a&b', false, 0, trusted('<br>')]}</p>`
  expect(String(markup)).toBe('<p title="&#34;&#39;">a&#38;b0<br></p>')
})

it('draws each run of lit dots where it is', () => {
  const blank = blankFrame(findModel(POSUA))
  const dots = blank.dots.with(21, fromArt(['##..#', ...Array(6).fill('.....')]))
  expect(frameSvg({ ...blank, dots })).toContain('d="M8 12h2M12 12h1"')
})
