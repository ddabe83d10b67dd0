import { appendFileSync, existsSync } from 'node:fs'
import { FIRICH, ascii, padLines } from '../support/profiles'
import { hasPseudoTerminals } from '../support/pty-display'
import { bulkOut, usbCapture } from '../support/usb-capture'
import { expect, expectLines, test } from './support/fixtures'

function bench({ page }) {
  return {
    entries: page.getByRole('listbox', { name: 'Traffic' }).getByRole('option'),
    choose: (name) => page.getByRole('radio', { name, exact: true }).check(),
    async send(label, typed) {
      await page.getByLabel(label).fill(typed)
      await page.getByLabel(label).press('Enter')
    },
  }
}

test('the console sends exactly what was given, logs it, and replays a saved capture', async ({
  app,
  plugIn,
  scratch,
}) => {
  const { page } = app
  const { entries, choose, send } = bench(app)
  const display = plugIn({ model: FIRICH })
  await app.chooseDisplay({ port: display.path, model: 'Firich FV-2029' })
  await app.goTo('Test bench')

  await send('Bytes in hex', '14 0')
  await expect(page.getByRole('alert')).toContainText('odd number of digits')
  await send('Bytes in hex', '1G')
  await expect(page.getByRole('alert')).toContainText('not hexadecimal')
  await send('Bytes in hex', '14 0E')
  await expect.poll(display.hex).toBe('140e')
  await expect(entries).toHaveText([/Unknown command/, /Unknown command/])

  await choose('Command')
  await page
    .getByRole('combobox', { name: 'Command' })
    .selectOption({ label: 'Move cursor to position · 1B 6C column row' })
  await page.getByLabel('row', { exact: true }).selectOption({ label: '2 (02)' })
  await app.button('Send').click()
  await expect(entries.last()).toContainText('column 1, row 2')
  await app.expectAccessible()
  await choose('Text')
  await send('Text to send', 'Café')
  const sent = `140e1b6c0102${ascii('Caf')}82`
  await expect.poll(display.hex).toBe(sent)
  await expectLines(app.preview, '', 'Café')

  const path = scratch.pathOf('capture.jsonl')
  await app.saved(path, () => app.button('Save capture…').click())
  await app.pick(path, () => app.button('Open capture…').click())
  await expect(page.getByText('It is “Cursor off” on HP LD220')).toBeVisible()
  await expectLines(app.preview, '')
  await app.button('Replay').click()
  await expect.poll(display.hex, { timeout: 30_000 }).toBe(sent + sent)
  await app.expectAccessible()
})

test('logs while another screen is in front, and steps through 100,000 entries', async ({ app, scratch }) => {
  const { page } = app
  const { entries } = bench(app)
  await app.goTo('Test bench')
  await expect(page.getByText('No traffic yet.')).toBeVisible()
  await app.goTo('Welcome')
  await app.typeLines('Logged')
  await app.button('Show now').click()
  await expectLines(app.virtual, '       Logged')
  await app.goTo('Test bench')
  await expect(entries.last()).toContainText('Logged')

  const sales = Array.from({ length: 50_000 }, (_, sale) => `\x0cSale ${sale + 1}`).join('')
  await app.pick(scratch.write('till.bin', sales), () => app.button('Open capture…').click())
  await expect(page.getByText('100,000 entries', { exact: true })).toBeVisible({ timeout: 30_000 })
  await page.getByRole('listbox', { name: 'Traffic' }).press('End')
  await expectLines(app.preview, 'Sale 50000')
  await page.keyboard.press('ArrowUp')
  await app.button('Step back').click()
  await expectLines(app.preview, 'Sale 49999')
  expect(await entries.count()).toBeLessThan(50)
})

test('Settings leads to a USB capture’s connection settings, and to its other port', async ({
  app,
  scratch,
}) => {
  const { page } = app
  const { entries, choose } = bench(app)
  const sevenBits = { address: 5, setup: '40 04 0702 0100 0000' }
  const capture = usbCapture([
    sevenBits,
    bulkOut(5, `0c ${ascii('Tea')}`),
    { ...bulkOut(5, '57'), endpoint: 4 },
  ])
  await app.goTo('Settings')
  await choose('Wrong text')
  await expect(page.getByText('com0com')).toBeVisible()
  await app.expectAccessible()
  await app.pick(scratch.write('sale.pcap', capture), () => app.button('Open capture…').click())
  await expect(page.getByText('The connection settings in the capture are 7E1.')).toBeVisible()
  await expect(entries).toHaveText([/7E1.*Connection settings/, /Tea/])
  await app.button('USB device 1.5, endpoint 4').click()
  await expect(entries).toHaveText([/“W”/])
})

test('listens to a POS program, and lints what it sends', async ({ app }) => {
  test.skip(!hasPseudoTerminals, 'Pseudo-terminals need Linux')
  const { page } = app
  const { entries, choose } = bench(app)
  await app.goTo('Test bench')
  await choose('Listen')
  await app.button('Start listening').click()
  const path = await page.getByLabel('Listening on').inputValue()

  for (const part of ['\x1bQATotal', ' 12.50\r', '\x1bl\x01\x02']) appendFileSync(path, part)
  await expectLines(app.virtual, 'Total 12.50')
  await expectLines(app.preview, 'Total 12.50')
  await app.button('Findings: 1').click()
  await expect(entries).toHaveText([/ignored in string mode/])
  await app.expectAccessible()

  await app.button('Stop listening').click()
  await expect.poll(() => existsSync(path)).toBe(false)
})

test('sends and reads feature reports', async ({ app }) => {
  const { page } = app
  const { entries, choose, send } = bench(app)
  await app.goTo('Settings')
  await choose('Connection and service')
  await app.button('Switch to HID').click()
  await app.inDialog('Start').click()
  await app.inDialog('Done').click()
  await app.goTo('Test bench')
  await send('Bytes in hex', '03 41 42')
  await expect(page.getByRole('alert')).toContainText('takes 1 byte after its id')
  await send('Bytes in hex', '03 41')
  await expectLines(app.virtual, 'A')
  await choose('Report')
  await page.getByRole('combobox', { name: 'Report' }).selectOption({ label: '05 Cursor position report' })
  await app.button('Read').click()
  await expect(page.getByLabel('bytes after its id')).toHaveValue('00 01 02 14 00')
  await expect(entries.last()).toContainText('row 0, column 1')
  await app.expectAccessible()
})

test('a tester judges cases on a real port, and exports the results', async ({ app, plugIn, scratch }) => {
  const { page } = app
  const display = plugIn({ model: FIRICH })
  await app.chooseDisplay({ port: display.path, model: 'Firich FV-2029' })
  await app.goTo('Test bench')
  await bench(app).choose('Conformance')
  const cases = ['One', 'Two'].map((name) => ({ name, steps: [{ text: name }] }))
  const file = scratch.write('mine.json', { format: 'poledisplay-cases', version: 1, model: FIRICH, cases })
  await app.pick(file, () => app.button('Add cases…').click())
  await expectLines(app.preview, 'One')
  await page.getByLabel(/Include \d+ cases that overwrite/).check()
  await expect(app.button('Full run')).toBeDisabled()
  await page.getByLabel(/Include \d+ cases that overwrite/).uncheck()

  const question = page.getByRole('group', { name: /^Does the display show/ })
  await app.button('Full run').click()
  await expect(question).toBeFocused()
  await expect.poll(display.lines).toEqual(padLines('One'))
  await app.expectAccessible()
  await page.keyboard.press('p')
  await expectLines(app.preview, 'Two')
  await page.getByLabel('Note (optional)').fill('Flickers')
  await app.button('Fail').click()
  await expect(page.getByText(/^1 passed, 1 failed/)).toBeVisible()
  await app.button('Stop').click()
  await expect(app.button('Continue')).toBeEnabled()

  const xml = await app.saved(scratch.pathOf('results.xml'), () => app.button('Save JUnit').click())
  expect(xml.toString()).toContain('name="Two"><failure message="Judged by the tester: Flickers"')
  expect(xml.toString().match(/<system-out>/g)).toHaveLength(1)
})

test('catches a fault in the virtual display, which is sound again afterwards', async ({ app }) => {
  const { page } = app
  await app.goTo('Test bench')
  await bench(app).choose('Conformance')
  await page.getByLabel('Fault to give').selectOption({ label: 'Fault: wrong wrap' })
  const runOverwrite = async () => {
    await page.getByRole('option', { name: 'Overwrite mode · 1B 11' }).click()
    await app.button('Run this case').click()
  }
  await page.getByRole('listbox', { name: 'Cases' }).press('PageDown')
  await runOverwrite()
  await expect(page.getByRole('alert')).toContainText('cells have the wrong dots')
  await app.expectAccessible()

  await app.button('New run').click()
  await page.getByLabel('Fault to give').selectOption({ label: 'No fault' })
  await runOverwrite()
  await expect(page.getByText('The virtual display shows the expected dots.')).toBeVisible()
})

test('a quick run takes ten screens, and its report says which assumptions held', async ({
  app,
  scratch,
}) => {
  await app.goTo('Test bench')
  await bench(app).choose('Conformance')
  await app.button('Quick run').click()
  await expect(app.page.getByText('10 passed, 0 failed, 0 skipped, 0 left')).toBeVisible()
  const report = await app.saved(scratch.pathOf('report.json'), () => app.button('Save report').click())
  expect(JSON.parse(report).assumptions).toContainEqual(
    expect.objectContaining({ about: 'allSetsLive', result: 'held' }),
  )
})
