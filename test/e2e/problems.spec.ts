import { POS90, profile } from '../support/profiles'
import { expect, test } from './support/fixtures'

test('all the missing letters of a text get one message, and nothing moves', async ({ app }) => {
  await app.resize(1024, 768)
  const lower = app.page.getByLabel('Lower line', { exact: true })
  await expect.poll(() => app.page.evaluate('innerWidth')).toBe(1024)
  const before = await lower.boundingBox()
  await app.typeLines('Cảm ơn quý khách', 'Hẹn gặp lại')
  await expect(app.page.getByRole('alert')).toHaveText(/Cannot be shown: ả ơ ẹ ặ ạ/)
  await expect(app.page.getByTestId('summary')).toHaveText('1 thing to fix before writing')
  expect(await lower.boundingBox()).toEqual(before)

  await app.button('Draw all').click()
  await expect(app.page.getByRole('alert')).toHaveCount(0)
  await expect(lower).toHaveValue('Hẹn gặp lại')
})

test('the things to fix are listed, and each leads to its place', async ({ app, scratch }) => {
  const faulty = profile(POS90, {
    commandSet: 'dsp800',
    screen: ['Hello'],
    layers: [['One'], ['Two', 'x'.repeat(21)]],
    marquee: { text: 'News' },
    settings: { usbMode: 'hid' },
  })
  await app.openProfile(scratch.write('faulty.poledisplay', JSON.stringify(faulty)))
  const goTo = async (words) => {
    await app.button('3 things to fix before writing').click()
    await app.dialog
      .getByRole('alert')
      .filter({ hasText: words })
      .getByRole('button', { name: 'Go there' })
      .click()
  }
  const focused = app.page.getByRole('alert').filter({ has: app.page.locator(':focus') })

  await goTo('Layer 2, line 2 is too long')
  await expect(app.page.locator('input:focus')).toHaveValue('x'.repeat(21))
  await goTo('scrolling text')
  await expect(focused).toContainText('scrolling text')
  await goTo('no USB modes')
  await expect(focused).toContainText('no USB modes')
  await app.page.keyboard.press('Enter')

  await app.button('2 things to fix before writing').click()
  await expect(app.dialog.getByRole('alert')).toHaveCount(2)
  await app.expectAccessible()
})

test('at 1024×768 Animation shows its Play buttons, and Rollout no write button but its own', async ({
  app,
}) => {
  await app.resize(1024, 768)
  await app.goTo('Animation')
  for (const name of ['Play preview', 'Start on display'])
    await expect(app.button(name)).toBeInViewport({ ratio: 1 })
  await app.goTo('Rollout')
  await expect(app.button('Write to display')).toBeHidden()
})

test('at 1024×768 a review that changes the POS program’s text is in view from end to end', async ({
  app,
  plugIn,
}) => {
  await app.resize(1024, 768)
  await app.chooseDisplay({ port: plugIn().path })
  await app.typeLines('Coffee 2€')
  await app.button('Write to display').click()
  await expect(app.dialog.getByRole('checkbox')).toHaveCount(2)
  for (const tick of await app.dialog.getByRole('checkbox').all())
    await expect(tick).toBeInViewport({ ratio: 1 })
  await expect(app.dialog.getByRole('heading', { level: 3 }).first()).toBeInViewport()
})

test('a note on the unknown set offers a button, and names no command-line option', async ({ app }) => {
  await app.typeLines('Příliš žluťoučký kůň')
  await app.button('Show now').click()
  await expect(app.notices).toContainText('To prevent it, state the display’s character set.')
  await expect(app.notices.getByRole('button', { name: 'Find out the character set…' })).toBeVisible()
})

test('an unknown set is left to the review, while the text can be written', async ({ app }) => {
  await app.typeLines('Grüße aus Köln!')
  await expect(app.page.getByTestId('summary')).toContainText('Will store: welcome message')
  await expect(app.button('Find out the character set…')).toBeHidden()
  await app.button('Write to display').click()
  await expect(app.inDialog('Find out the character set…')).toBeVisible()
})
