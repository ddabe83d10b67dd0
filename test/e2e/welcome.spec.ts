import { readFileSync } from 'node:fs'
import { FIRICH, ascii, padLines, profile } from '../support/profiles'
import { expect, expectLines, test } from './support/fixtures'

test('opens on the editor, ready for typing, with the virtual display connected', async ({ app }) => {
  await expect(app.page.getByRole('button', { name: /Virtual display POSUA LPOS-VFD/ })).toBeVisible()
  await app.page.keyboard.type('Bakery')
  await app.page.keyboard.press('Enter')
  await app.page.keyboard.type('Open 8-20')

  await expectLines(app.preview, '       Bakery', '     Open 8-20')
  await expect(app.page.getByText('6 of 20')).toBeVisible()
  await expect(app.preview).toHaveAccessibleName('Preview. Upper line: Bakery. Lower line: Open 8-20.')
  await app.page.getByRole('radio', { name: 'Align right' }).check()
  await expectLines(app.preview, '              Bakery', '           Open 8-20')
  await app.expectAccessible()
})

test('"Show now" is gone after a power cycle, and "Write to display" comes back', async ({ app }) => {
  await app.page.getByRole('radio', { name: 'Align left' }).check()
  await app.typeLines('Just for now')
  await app.button('Show now').click()
  await expectLines(app.virtual, 'Just for now')
  await app.powerCycleVirtual()
  await expectLines(app.virtual, '')

  await app.typeLines('Vítejte', 'Příliš žluťoučký kůň')
  await app.write()
  await app.powerCycleVirtual()
  await expectLines(app.virtual, 'Vítejte', 'Příliš žluťoučký kůň')
})

test('writes to a serial port, and on a known display takes typing and two clicks', async ({
  launch,
  plugIn,
}) => {
  const display = plugIn()
  const first = await launch()
  await first.chooseDisplay({ port: display.path })
  await first.page.getByRole('radio', { name: 'Align left' }).check()
  await first.typeLines('Добро пожаловать', 'Open 8-20')
  await first.button('Write to display').click()
  await expect(first.inDialog('Write')).toBeDisabled()
  await first.expectAccessible()
  await first.expectNothingSent(display)
  await first.dialog.getByRole('checkbox', { name: /is a POSUA LPOS-VFD/ }).check()
  await first.dialog.getByRole('checkbox', { name: /^I accept/ }).check()
  await first.inDialog('Write').click()
  await expect(first.notices).toContainText('Sent.')
  expect(display.hex()).toContain(`02054c32${ascii('Open 8-20'.padEnd(20))}03`)
  expect(display.afterPowerCycle().lines).toEqual(padLines('Добро пожаловать', 'Open 8-20'))
  await first.kill()

  const second = await launch()
  await second.page.keyboard.type('Sale today')
  await second.button('Write to display').click()
  await second.inDialog('Write').click()
  await expect(second.notices).toContainText('Sent.')
  expect(display.afterPowerCycle().lines).toEqual(padLines('Sale today', 'Open 8-20'))
})

test('writing again sends the whole message', async ({ app, plugIn }) => {
  await app.acceptSample()
  const display = plugIn()
  const welcomeWrites = () => display.hex().match(/02054c3[12]/g)
  await app.chooseDisplay({ port: display.path })
  await app.write()
  await app.page.getByLabel('Lower line', { exact: true }).fill('Changed')
  await app.write()
  expect(welcomeWrites()).toEqual(['02054c31', '02054c32', '02054c31', '02054c32'])
})

test('on Firich the character set is a DIP switch step', async ({ app }) => {
  await app.chooseDisplay({ model: 'Firich FV-2029' })
  await app.page.getByRole('radio', { name: 'Align left' }).check()
  await app.typeLines('Zażółć gęślą jaźń')
  await app.startWrite()
  await expect(app.inDialog('Done')).toBeVisible()
  await expect(app.dialog).toContainText('SW4 Off, SW5 On, SW6 Off, SW7 Off')
  await app.inDialog('Set on the virtual display').click()
  await app.inDialog('Done').click()
  await app.powerCycleVirtual()
  await expectLines(app.virtual, 'Zażółć gęślą jaźń')
})

test('marks a character that the display lacks, and replaces it in one click', async ({ app }) => {
  await app.typeLines('Joe’s bar')
  await expect(app.page.locator('mark')).toHaveText('’')
  await expect(app.page.getByRole('alert')).toContainText('Cannot be shown: ’')
  await app.expectAccessible()
  await app.button('Replace all').click()
  await expect(app.page.getByLabel('Upper line', { exact: true })).toHaveValue("Joe's bar")
  await expect(app.page.getByRole('alert')).toHaveCount(0)

  await app.page.keyboard.press('Control+z')
  await expect(app.page.locator('mark')).toHaveText('’')
  await app.page.keyboard.press('Control+Shift+z')
  await expect(app.page.locator('mark')).toHaveCount(0)
})

test('refuses an over-long line and a control character before sending a byte', async ({ app, plugIn }) => {
  const display = plugIn()
  await app.chooseDisplay({ port: display.path })
  await app.typeLines('This line is far too long', 'Tab\there')
  await app.button('Write to display').click()
  await expect(app.dialog).toContainText('Welcome line 1 is too long: 25 characters')
  await expect(app.dialog).toContainText('Welcome line 2, column 4: a control character')
  await expect(app.inDialog('Write')).toBeDisabled()
  await app.expectNothingSent(display)
})

test('names a missing port and its remedy', async ({ app, scratch }) => {
  await app.chooseDisplay({ port: scratch.pathOf('ttyGone') })
  await app.button('Show now').click()
  await expect(app.notices).toContainText('was not found. Check the cable')
})

test('mirrors typing with a few bytes a character, and stores nothing', async ({ app, plugIn }) => {
  const display = plugIn()
  await app.chooseDisplay({ port: display.path })
  await app.page.getByRole('radio', { name: 'Align left' }).check()
  await app.typeLines('Tea')
  await app.page.getByLabel('Show on the display as I type').check()
  await expect.poll(display.lines).toEqual(padLines('Tea'))
  const before = display.hex()

  await app.page.getByLabel('Upper line', { exact: true }).fill('Team')
  await expect.poll(display.lines).toEqual(padLines('Team'))
  expect(display.hex().slice(before.length)).toBe('1b6c04016d')
  expect(display.afterPowerCycle().lines).toEqual(padLines())
})

test('a display without a stored welcome says so, and shows the text instead', async ({ app }) => {
  await app.chooseDisplay({ model: 'Virtuos LCD' })
  await expect(app.page.getByText('has no published command that stores a welcome message')).toBeVisible()
  await app.button('Show now').click()
  await expectLines(app.virtual, '      Welcome!', '  Have a nice day')
})

test('saves a profile, opens one, and asks before losing edits', async ({ app, scratch }) => {
  await app.typeLines('Saved', 'text')
  const saved = await app.saved(scratch.pathOf('shop.poledisplay'), () => app.button('Save').click())
  expect(JSON.parse(saved)).toEqual(
    profile('posua-lpos-vfd', { welcome: ['Saved', 'text'], align: 'centre' }),
  )

  await app.typeLines('Not saved')
  await app.openProfile(scratch.write('other.json', profile(FIRICH, { welcome: ['From {store}'] })))
  await app.inDialog('Don’t save').click()
  await app.page.getByLabel('store', { exact: true }).fill('Brno')
  await expectLines(app.preview, 'From Brno')

  await app.openProfile(scratch.write('newer.json', { ...profile(FIRICH), version: 2 }))
  await expect(app.notices).toContainText('format version 2')
  await expectLines(app.preview, 'From Brno')
})

test('unsaved work survives a crash', async ({ launch, scratch }) => {
  const first = await launch()
  await first.typeLines('Never saved', 'but kept')
  await expect(() =>
    expect(readFileSync(scratch.pathOf('home/draft.json'), 'utf8')).toContain('but kept'),
  ).toPass()
  await first.kill()

  const second = await launch()
  await expect(second.page.getByLabel('Upper line', { exact: true })).toHaveValue('Never saved')
  await expect(second.page.getByText('· edited')).toBeVisible()
})
