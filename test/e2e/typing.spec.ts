import { HEART, LETTER_F, POSUA, profile } from '../support/profiles'
import { expect, expectLines, test } from './support/fixtures'
import { paintedCells } from './support/painted-cells'

const upperLine = (app) => app.page.getByLabel('Upper line', { exact: true })

test('a key reaches the dots of the preview and the count', async ({ app }) => {
  await app.page.getByRole('radio', { name: 'Align left' }).check()
  await app.typeLines('Caf')
  await expectLines(app.preview, 'Caf')
  await expect(app.page.getByText('3 of 20')).toBeVisible()
  await upperLine(app).press('End')
  await app.page.keyboard.type('F')

  expect((await paintedCells(app.preview))[3]).toEqual(LETTER_F)
  await expect(app.page.getByText('4 of 20')).toBeVisible()
})

test('the next key, shortcut or click finds all that was typed', async ({ app, scratch }) => {
  await app.page.getByRole('radio', { name: 'Align left' }).check()
  await app.typeLines('Tea', 'Cae')
  await app.page.keyboard.press('ArrowLeft')
  await app.page.keyboard.type('k')
  const saved = await app.saved(scratch.pathOf('shop.poledisplay'), () =>
    app.page.keyboard.press('ControlOrMeta+s'),
  )
  expect(JSON.parse(saved).welcome).toEqual(['Tea', 'Cake'])

  await app.page.keyboard.type('i')
  await app.button('Show now').click()
  await expectLines(app.virtual, 'Tea', 'Cakie')
})

test('typing goes on after a user character that was inserted mid-line', async ({ app, scratch }) => {
  const glyphs = [{ code: 0xb0, char: '♥', rows: HEART }]
  await app.openProfile(scratch.write('heart.json', profile(POSUA, { welcome: ['I tea'], glyphs })))
  await expect(upperLine(app)).toHaveValue('I tea')
  await upperLine(app).press('Home')
  await upperLine(app).press('ArrowRight')
  await app.button('Insert ♥').click()
  await app.page.keyboard.type('!')
  await expect(upperLine(app)).toHaveValue('I♥! tea')
})
