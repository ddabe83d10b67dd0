import { FIRICH } from '../support/profiles'
import { expect, test } from './support/fixtures'

const codeOn = (display) => /CODE (\d+)[ .*-]/.exec(display.lines().join('|'))?.[1]

test('finds a display at unknown settings, after a write showed nothing', async ({ app, plugIn }) => {
  const line = { baud: 19200, parity: 'none' }
  const display = plugIn({ model: FIRICH, commandSet: 'epson', charset: 'germany', line })
  const before = structuredClone(display.eeprom())
  const pickWhatItShows = () =>
    expect(() =>
      app.dialog.locator(`button [data-lines="${display.lines().join('|')}"]`).click({ timeout: 2000 }),
    ).toPass()

  await app.chooseDisplay({ port: display.path })
  await app.typeLines('Hello')
  await app.button('Show now').click()
  await app.button('Nothing on the display?').click()
  expect(display.lines().join()).not.toContain('Hello')

  await expect(app.dialog).toContainText('A printer would print the text')
  await app.expectAccessible()
  await app.inDialog('Start').click()
  const code = app.dialog.getByLabel('The number after CODE')
  await expect(code).toBeFocused()
  let read
  await expect.poll(() => (read = codeOn(display)), { intervals: [100], timeout: 60_000 }).toBeDefined()
  await code.fill('000')
  await code.press('Enter')
  await expect(app.dialog).toContainText('“000” is not one of the numbers')
  await app.expectAccessible()
  await code.fill(read)
  await code.press('Enter')

  await expect(app.dialog).toContainText('Which picture has the same lower line')
  await app.expectAccessible()
  await pickWhatItShows()
  await expect(app.dialog).toContainText('Which picture looks like the display now?')
  await pickWhatItShows()

  await expect(app.dialog).toContainText(`Found on ${display.path} at 19200 8N1`)
  await app.dialog.getByRole('radio', { name: 'Firich FV-2029' }).check()
  await expect(app.dialog).toContainText(/Command set: Epson.*Stored character set: Germany/)
  await app.expectAccessible()
  await app.inDialog('Use this display').click()
  await expect(app.dialog).toBeHidden()

  await app.typeLines('Grüße')
  await app.button('Show now').click()
  await expect.poll(() => display.lines()[0].trim()).toBe('Grüße')
  expect(display.eeprom()).toEqual(before)
})

test('from the device dialog, lists what to check, and falls silent when closed', async ({ app, plugIn }) => {
  const display = plugIn({ line: { baud: 300, parity: 'none' } })
  await app.page.getByRole('button', { name: 'Choose display…' }).click()
  await app.dialog.getByLabel('Or type a port').fill(display.path)
  await app.dialog.getByRole('radio', { name: 'Virtuos LCD', exact: true }).check()
  await app.inDialog('Find my display').click()
  await app.dialog.getByLabel('Try only the settings').check()
  await app.inDialog('Start').click()
  await expect(app.dialog.getByText('a TTL adapter')).toBeVisible({ timeout: 20_000 })
  await app.page.keyboard.press('Escape')

  // The port would stay busy with a sweep that went on.
  await app.button('Show now').click()
  await expect(app.button('Nothing on the display?')).toBeVisible()
})
