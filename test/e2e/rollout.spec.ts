import { symlinkSync } from 'node:fs'
import iconv from 'iconv-lite'
import { padLines } from '../support/profiles'
import { expect, expectLines, test } from './support/fixtures'

async function startRollout(app) {
  await app.page.getByRole('radio', { name: 'Align left' }).check()
  await app.typeLines('Hello {store}', 'Till {till}')
  await app.goTo('Rollout')
}

const openSheet = (app, path) => app.pick(path, () => app.button('Open sheet…').click())
const rowsOf = (app) => app.page.getByRole('listbox', { name: 'Displays' }).getByRole('option')

async function confirmModel(app, { changesPosText = false } = {}) {
  await app.dialog.getByRole('checkbox', { name: /Every display in this rollout is a POSUA/ }).check()
  if (changesPosText) {
    await expect(app.inDialog('Write')).toBeDisabled()
    await app.dialog.getByRole('checkbox', { name: /^I accept/ }).check()
  }
  await app.expectAccessible()
  await app.inDialog('Write').click()
}

test('checks a sheet, writes all ports, retries the failed one and reports', async ({
  app,
  plugIn,
  scratch,
}) => {
  const [first, second, late] = [plugIn(), plugIn(), scratch.pathOf('late')]
  const sheet = (port) =>
    scratch.write(
      'shops.csv',
      iconv.encode(`Port;Store;Till\n${first.path};Plzeň;01\n${port};Brno;02`, 'windows-1250'),
    )
  await startRollout(app)
  const sample = await app.saved(scratch.pathOf('sample.csv'), () =>
    app.button('Save a sample sheet…').click(),
  )
  expect(sample.toString()).toContain('port,baud,parity,store,till')
  await app.expectAccessible()

  await openSheet(app, sheet(first.path))
  await expect(app.page.getByText(/Row 3: The port .* is already in row 2/)).toBeVisible()
  await expect(app.button('Write 2 displays')).toBeHidden()
  await app.expectAccessible()

  await openSheet(app, sheet(late))
  await expectLines(app.preview, 'Hello Plzeň', 'Till 01')
  await app.page.getByLabel('Encoding').selectOption('Western European (windows-1252)')
  await expect(rowsOf(app).first()).toContainText('Plzeò')
  await app.page.getByLabel('Encoding').selectOption('Central European (windows-1250)')
  await expect(rowsOf(app).first()).toContainText('Plzeň')

  await app.button('Write 2 displays').click()
  await expect(app.dialog).toBeVisible()
  await app.expectNothingSent(first)
  await confirmModel(app, { changesPosText: true })
  await expect(app.button('Retry 1 failed row')).toBeVisible()
  await expect(rowsOf(app)).toContainText(['Sent', 'Failed'])
  await expect(app.page.getByText(/Row 3: .* was not found/)).toBeVisible()
  await app.expectAccessible()

  const before = first.hex()
  symlinkSync(second.path, late)
  await app.button('Retry 1 failed row').click()
  await expect(rowsOf(app)).toContainText(['Sent', 'Sent'])
  expect(first.hex()).toBe(before)
  expect(first.afterPowerCycle().lines).toEqual(padLines('Hello Plzeň', 'Till 01'))
  expect(second.afterPowerCycle().lines).toEqual(padLines('Hello Brno', 'Till 02'))

  const csv = await app.saved(scratch.pathOf('report.csv'), () => app.button('Save CSV report').click())
  expect(csv.toString()).toContain(`3,${late},Sent,Hello Brno,Till 02`)
  const page = await app.saved(scratch.pathOf('report.html'), () =>
    app.button('Save printable report').click(),
  )
  expect(page.toString()).toContain('aria-label="Hello Plzeň / Till 01"')
})

test('takes one key for each display on one cable, and resumes after a restart', async ({
  launch,
  plugIn,
  scratch,
}) => {
  const display = plugIn()
  const prompt = (app, row) => app.page.getByText(`Plug the display for row ${row} into`)
  const first = await launch()
  await first.chooseDisplay({ port: display.path })
  await startRollout(first)
  await openSheet(first, scratch.write('shops.csv', 'store,till\nBrno,1\nLinz,2\nGraz,3'))
  await expect(prompt(first, 2)).toBeVisible()
  await first.page.keyboard.press('Enter')
  await confirmModel(first)
  await expect(prompt(first, 3)).toBeVisible()
  expect(display.afterPowerCycle().lines).toEqual(padLines('Hello Brno', 'Till 1'))
  await first.button('Skip').click()
  await expect(prompt(first, 4)).toBeVisible()
  await first.expectAccessible()
  await first.kill()

  const app = await launch()
  await app.goTo('Rollout')
  await expect(rowsOf(app)).toContainText(['Sent', 'Skipped', 'Ready'])
  await expect(prompt(app, 4)).toBeVisible()
  await app.page.keyboard.press('Enter')
  await expect(app.page.getByText('No row is waiting.')).toBeVisible()
  expect(display.afterPowerCycle().lines).toEqual(padLines('Hello Graz', 'Till 3'))

  await rowsOf(app).nth(1).click()
  await app.page.keyboard.press('Enter')
  await expect(rowsOf(app)).toContainText(['Sent', 'Sent', 'Sent'])
  expect(display.afterPowerCycle().lines).toEqual(padLines('Hello Linz', 'Till 2'))
})

test('draws only the rows in view of 10,000', async ({ app, scratch }) => {
  const rows = Array.from({ length: 10_000 }, (_, index) => `Shop,${index + 1}`)
  await startRollout(app)
  await openSheet(app, scratch.write('shops.csv', ['store,till', ...rows].join('\n')))
  await rowsOf(app).first().click({ timeout: 30_000 })
  await app.page.keyboard.press('End')
  await expectLines(app.preview, 'Hello Shop', 'Till 10000')
  expect(await rowsOf(app).count()).toBeLessThan(50)
})
