import { expect, expectLines, test } from './support/fixtures'

const choose = (app, label, option) =>
  app.page.getByLabel(label, { exact: true }).selectOption({ label: option })

test('the DM-D110’s switches rule parity and data bits', async ({ app }) => {
  const meaning = app.page.getByTestId('dip-meaning')
  await app.chooseDisplay({ model: 'Epson DM-D110' })
  await app.goTo('Settings')
  await choose(app, 'Parity', 'Even')
  await expect(meaning).toContainText('8 data bits; parity: Even; 9600 baud')
  await app.page.getByRole('switch', { name: 'SW4' }).click()
  await expect(app.page.getByLabel('Parity', { exact: true }).locator(':checked')).toHaveText('Odd')
  await app.page.getByRole('switch', { name: 'SW2' }).click()
  await expect(meaning).toContainText('7 data bits, though this program sends 8; parity: Odd')
})

test('a BA63 is reached at its own parity, and shows Greek', async ({ app }) => {
  await app.chooseDisplay({ model: 'Wincor BA63' })
  await expect(app.page.getByRole('button', { name: /Wincor BA63 · 9600 8O1/ })).toBeVisible()
  await app.typeLines('Καλημέρα', 'Total 4.50')
  await app.button('Show now').click()
  await expectLines(app.virtual, '      Καλημέρα', '     Total 4.50')
})

test('after a P07303’s baud rate is changed, the user says which one works', async ({ app }) => {
  await app.chooseDisplay({ model: 'P07303' })
  await app.goTo('Settings')
  await choose(app, 'Baud rate', '19200')
  await app.startWrite()
  await expect(app.dialog).toContainText('Switch the display off and on')
  await app.inDialog('Done').click()
  await app.powerCycleVirtual()
  await app.button('Use 19200 8N1').click()
  await app.goTo('Welcome')
  await app.typeLines('Faster')
  await app.button('Show now').click()
  await expectLines(app.virtual, '       Faster')
})
