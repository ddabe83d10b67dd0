import { mkdirSync, readFileSync, readdirSync } from 'node:fs'
import { POSUA, padLines, profile } from '../support/profiles'
import { expect, expectLines, test } from './support/fixtures'

for (const { locale, write, tooLong, language } of [
  { locale: 'cs-CZ', write: 'Zapsat do displeje', tooLong: 'má 21 znaků, vejde se 20', language: 'Jazyk' },
  { locale: 'ru-RU', write: 'Записать в дисплей', tooLong: '21, а помещается 20', language: 'Язык' },
])
  test(`speaks the system’s ${locale}, errors included, until another language is chosen`, async ({
    launch,
    scratch,
  }) => {
    const first = await launch({ locale })
    await expect(first.button(write)).toBeVisible()
    await first.page.keyboard.type('x'.repeat(21))
    await expect(first.page.getByRole('alert')).toContainText(tooLong)

    await first.page.getByRole('navigation').getByRole('button').last().click()
    await first.dialog.getByLabel(language).selectOption('English')
    await first.inDialog('Done').click()
    await expect(first.page.getByRole('alert')).toContainText('21 characters, and 20 fit')
    await expect(first.page.locator('html')).toHaveAttribute('lang', 'en')
    await expect(() =>
      expect(readFileSync(scratch.pathOf('home/settings.json'), 'utf8')).toContain('"en"'),
    ).toPass()
    await first.kill()

    await expect((await launch({ locale })).button('Write to display')).toBeVisible()
  })

test('a display is chosen, set up and written by keyboard alone', async ({ app, plugIn }) => {
  const display = plugIn()
  const { keyboard } = app.page
  async function tabTo(control) {
    await expect(control).toBeVisible()
    for (let presses = 0; presses < 60 && !(await control.and(app.page.locator(':focus')).count()); presses++)
      await keyboard.press('Tab')
    await expect(control).toBeFocused()
  }
  const field = (label) => app.page.getByLabel(label, { exact: true })

  await keyboard.press('Control+d')
  await tabTo(field('Or type a port'))
  await keyboard.type(`${display.path}\n`)
  await expect(field('Upper line')).toBeFocused()
  await keyboard.type('Bakery\nOpen 8-20')

  await keyboard.press('Control+3')
  await expect(app.page.getByRole('heading', { name: 'Layer 1' })).toBeVisible()
  await tabTo(field('Upper line'))
  await keyboard.type('Fresh bread')

  await keyboard.press('Control+4')
  await tabTo(field('Baud rate'))
  await keyboard.type('19200')

  await keyboard.press('Control+Enter')
  await expect(app.dialog.getByRole('checkbox')).toBeFocused()
  await keyboard.press('Space')
  await tabTo(app.inDialog('Write'))
  await keyboard.press('Enter')
  await expect(app.inDialog('Yes, it is readable')).toBeFocused({ timeout: 15_000 })
  await keyboard.press('Enter')
  await expect(app.dialog).toBeHidden()

  await expect.poll(display.lines).toEqual(padLines('    Fresh bread'))
  expect(display.baud()).toBe(19200)
  expect(display.afterPowerCycle().lines).toEqual(padLines('       Bakery', '     Open 8-20'))
})

test('a typed port may begin with the name of a listed one', async ({ app }) => {
  await app.page.keyboard.press('Control+d')
  await expect(app.dialog.getByRole('radio', { name: /Virtual display/ })).toBeChecked()
  const typed = app.dialog.getByLabel('Or type a port')
  await typed.pressSequentially('virtual2')
  await expect(typed).toHaveValue('virtual2')
  await app.dialog.getByRole('radio', { name: /Virtual display/ }).check()
  await expect(typed).toHaveValue('')
})

test('mark and space parity are offered only where the port can be set to them', async ({ app }) => {
  await app.page.keyboard.press('Control+d')
  const parities = app.dialog.getByLabel('Parity', { exact: true }).getByRole('option')
  await expect(parities).toHaveCount(5)
  await app.dialog.getByLabel('Or type a port').fill('a-real-port')
  await expect(parities).toHaveCount(process.platform === 'win32' ? 5 : 3)
})

test('the preferences and the choice of display are accessible', async ({ app }) => {
  for (const opener of [app.button('Preferences'), app.page.getByTitle('Choose display…')]) {
    await opener.click()
    await expect(app.dialog).toBeVisible()
    await app.expectAccessible()
    await app.page.keyboard.press('Escape')
    await expect(opener).toBeFocused()
  }
})

for (const [fault, draft] of Object.entries({
  'an unknown model': { profile: profile('toaster') },
  'numbers for text': { profile: profile(POSUA, { welcome: [1, 2] }), values: {} },
  'no profile': ['Buy milk'],
}))
  test(`a draft with ${fault} is set aside, and the editor works`, async ({ launch, scratch }) => {
    mkdirSync(scratch.pathOf('home'))
    scratch.write('home/draft.json', JSON.stringify(draft))
    const app = await launch()
    await expect(app.notices).toContainText('draft.json was damaged')
    await expect(app.notices.getByRole('button', { name: 'Dismiss' })).toHaveCount(1)
    const aside = readdirSync(scratch.pathOf('home')).find((name) => name.startsWith('draft.json.damaged'))
    expect(JSON.parse(readFileSync(scratch.pathOf(`home/${aside}`), 'utf8'))).toEqual(draft)

    await app.page.keyboard.type('Bakery')
    await app.write()
    await expectLines(app.virtual, '       Bakery')
  })
