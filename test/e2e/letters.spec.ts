import { expect, expectLines, test } from './support/fixtures'

const GENERIC = { model: 'generic-escpos' }

async function codeBefore(word, display) {
  let code
  const read = () => (code = new RegExp(`(\\d+) ${word}`).exec(display.lines().join('|'))?.[1])
  await expect.poll(read, { intervals: [100], timeout: 60_000 }).toBeDefined()
  return code
}

test('finds the code page of refused letters, and offers it for the profile', async ({ app, plugIn }) => {
  const display = plugIn({ ...GENERIC, quirks: { pages: { 6: '866' } } })
  await app.chooseDisplay({ port: display.path, model: 'Generic ESC/POS' })
  await app.typeLines('Привет, 2027')
  await app.button('Find my letters…').click()
  await expect(app.dialog.getByLabel('A short word')).toHaveValue('Привет')
  await expect(app.dialog).toContainText('The test sends the code page command (1B 74)')
  expect(display.hex()).toBe('')
  await app.inDialog('Start').click()

  const code = app.dialog.getByLabel('The number in front of the word')
  await code.fill(await codeBefore('Привет', display))
  await expect(code).toBeFocused()
  await code.press('Enter')
  await expect(app.dialog).toContainText('code page number 6, encoding 866')
  await app.expectAccessible()
  await app.inDialog('Done').click()
  await expect(app.preview).toHaveAttribute('data-lines', /Привет, 2027/)
  const assumed = app.page.getByText('We assume that this is the display')
  await expect(assumed).toBeVisible()

  await app.button('Find my letters…').click()
  await app.inDialog('Start').click()
  await code.fill(await codeBefore('Привет', display))
  await code.press('Enter')
  await app.inDialog('Add to the profile').click()
  await expect(assumed).toBeHidden()
  await app.button('Show now').click()
  await expect.poll(() => display.lines()[0].trim()).toBe('Привет, 2027')
})

test('marks an assumed character, and replaces it when it was never right', async ({ app }) => {
  await app.chooseDisplay({ model: 'Generic ESC/POS' })
  await app.typeLines('Café £5 a cup, now')
  await expect(app.preview).toHaveAttribute('title', /may show something else/)
  await app.button('Find my letters…').click()
  await expect(app.dialog.getByLabel('A short word')).toHaveValue('£5')
  await app.inDialog('Start').click()
  await app.inDialog('The word was never right').click()
  await expect(app.dialog).toContainText('Switch the display off and on')
  await app.inDialog('Replace the letters').click()
  await expectLines(app.preview, 'Café GBP5 a cup, now')
})

test('is offered when no picture matches, and waits where wrong settings could do harm', async ({
  app,
  plugIn,
}) => {
  const display = plugIn()
  await app.chooseDisplay({ port: display.path, baud: '38400' })
  await app.typeLines('Привет')
  await app.button('Show now').click()
  await app.page.getByRole('button', { name: 'Find out the character set…' }).last().click()
  await expect(app.dialog).toContainText('Click the picture that matches')
  await app.inDialog('No picture matches: find my letters…').click()
  const before = display.hex()
  await app.inDialog('Start').click()
  await expect(app.dialog).toContainText('Make sure that the display uses 38400 8N1')
  expect(display.hex()).toBe(before)
  await app.inDialog('The settings are right').click()
  await codeBefore('Привет', display)
  await app.page.keyboard.press('Escape')
  await expect(app.notices).toContainText('Switch the display off and on before')
})
