import { POS90, padLines } from '../support/profiles'
import { expect, expectLines, test } from './support/fixtures'

const FIND_OUT = 'Find out the character set…'

test('changing only a setting leaves the shop’s greeting alone', async ({ app, plugIn }) => {
  const display = plugIn()
  await app.chooseDisplay({ port: display.path })
  await expectLines(app.preview, '      Welcome!', '  Have a nice day')
  await app.goTo('Settings')
  await app.page.getByLabel('Baud rate', { exact: true }).selectOption({ label: '19200' })
  await app.startWrite()
  await app.inDialog('Yes, it is readable').click()
  await expect(app.dialog).toBeHidden()
  expect(display.hex()).toContain('0205423703')
  expect(display.hex()).not.toContain('02054c')
})

test('the review pictures the POS program’s text, and finding out the set spares it', async ({
  app,
  plugIn,
}) => {
  const display = plugIn({ charset: 'germany' })
  await app.chooseDisplay({ port: display.path })
  await app.page.getByRole('radio', { name: 'Align left' }).check()
  await app.typeLines('Coffee 2€')
  await app.button('Write to display').click()
  await expect(app.page.getByTestId('pos-text-before')).toHaveAttribute('data-lines', /^Order #12/)
  await expect(app.page.getByTestId('pos-text-after')).toHaveAttribute('data-lines', /^Order £12/)
  await app.expectAccessible()

  await app.inDialog(FIND_OUT).click()
  await expect.poll(display.lines).toEqual(padLines('# $ § Ä ä ª'))
  const picture = app.button('# $ § Ä ä ª Germany')
  await expect(picture).toBeVisible()
  await app.expectAccessible()
  await picture.click()

  await expect(app.page.getByTestId('pos-text-after')).toBeHidden()
  await app.dialog.getByRole('checkbox').check()
  await app.inDialog('Write').click()
  await expect(app.dialog).toBeHidden()
  expect(display.hex()).not.toContain('020553')
  expect(display.afterPowerCycle().lines).toEqual(padLines('Coffee 2€'))
})

test('a write that changes the POS program’s text offers the harmless ways, and needs a tick', async ({
  app,
  plugIn,
}) => {
  const display = plugIn({ charset: 'russia' })
  await app.chooseDisplay({ port: display.path })
  await app.page.getByRole('radio', { name: 'Align left' }).check()
  await app.typeLines('Coffee 2€')
  await app.button('Write to display').click()
  await app.dialog.getByRole('checkbox', { name: /^The display on/ }).check()
  const tick = app.dialog.getByRole('checkbox', { name: /^I accept/ })
  await expect(app.inDialog('Write')).toBeDisabled()
  await tick.check()
  await expect(app.inDialog('Write')).toBeEnabled()

  // Once the set is known, the change is another one, and drawing can avoid it.
  await app.inDialog(FIND_OUT).click()
  await app.page.getByRole('button', { name: /Russia$/ }).click()
  await expect(app.inDialog('Draw the characters')).toBeVisible()
  await expect(tick).not.toBeChecked()

  await app.inDialog('Replace the characters').click()
  await expect(tick).toBeHidden()
  await app.inDialog('Write').click()
  await expect(app.dialog).toBeHidden()
  expect(display.hex()).not.toContain('020553')
  expect(display.afterPowerCycle().lines).toEqual(padLines('Coffee 2EUR'))
})

test('declaring POS90’s set makes its Cyrillic usable', async ({ app, plugIn }) => {
  const display = plugIn({ model: POS90, charset: 'russia' })
  await app.chooseDisplay({ port: display.path, model: 'POS90 VFD' })
  await app.page.getByRole('radio', { name: 'Align left' }).check()
  await app.typeLines('Привет')
  await expect(app.page.getByRole('alert').getByRole('button', { name: FIND_OUT })).toBeVisible()
  await expect(app.page.locator('main .callout.warning')).toHaveCount(0)

  await app.page.getByRole('button', { name: 'Choose display…' }).click()
  await app.dialog.getByLabel('The display’s present character set').selectOption({ label: 'Russia' })
  await app.inDialog('Use this display').click()
  await expectLines(app.preview, 'Привет')
  await app.button('Show now').click()
  await expect.poll(display.lines).toEqual(padLines('Привет'))
})

test('Show now says when it cannot put the set back, and the switches come with their wiring warnings', async ({
  app,
}) => {
  await app.typeLines('Café')
  await app.button('Show now').click()
  await expect(app.notices).toContainText('may look wrong after this text')
  await expect(app.notices.getByRole('button', { name: FIND_OUT })).toBeVisible()

  await app.chooseDisplay({ model: 'Firich FV-2029' })
  await app.goTo('Settings')
  await expect(app.page.getByTestId('wiring')).toContainText('12 V on pin 9')
})
