import { POSUA, profile } from '../support/profiles'
import { expect, expectLines, test } from './support/fixtures'

/** On the large preview, which belongs to no screen. */
async function drop({ page }, path) {
  const input = await page.context().newCDPSession(page)
  const data = { items: [], files: [path], dragOperationsMask: 1 }
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await input.send('Input.dispatchDragEvent', { type, x: 500, y: 150, data })
}

test('a dropped profile opens once edits are answered for, and another file is refused', async ({
  app,
  scratch,
}) => {
  await app.typeLines('Not saved')
  await drop(app, scratch.write('notes.txt', 'Buy milk'))
  await expect(app.notices).toContainText('notes.txt')
  await expect(app.page.getByLabel('Upper line', { exact: true })).toHaveValue('Not saved')

  await drop(app, scratch.write('shop.poledisplay', profile(POSUA, { welcome: ['Dropped', 'in'] })))
  await app.inDialog('Don’t save').click()
  await expectLines(app.preview, 'Dropped', 'in')
  await expect(app.page).toHaveTitle(/^shop\.poledisplay/)
})

test('a notice does not follow the user to another screen', async ({ app, scratch }) => {
  await drop(app, scratch.write('notes.txt', 'Buy milk'))
  await expect(app.notices).toContainText('notes.txt')
  await app.goTo('Settings')
  await expect(app.notices).toBeEmpty()
})

test('a dropped sheet and a dropped JPEG each open on their own screen', async ({ app, scratch }) => {
  await app.page.getByRole('radio', { name: 'Align left' }).check()
  await app.typeLines('Hello {store}')
  await drop(app, scratch.write('shops.csv', 'store\nBrno'))
  await expectLines(app.preview, 'Hello Brno')

  await drop(app, scratch.write('logo.jpg', await app.preview.screenshot({ type: 'jpeg' })))
  await expect(app.inDialog('Put in the message')).toBeVisible()
  await expect(app.notices).toBeEmpty()
})
