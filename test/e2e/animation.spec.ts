import { dotArt } from '../../shared/emulator/frame'
import { FIRICH, padLines, profile } from '../support/profiles'
import { expect, expectLines, test } from './support/fixtures'

test('draws a glyph, uses it in a layer, and stores, starts and stops the animation', async ({
  app,
  plugIn,
}) => {
  await app.acceptSample()
  const display = plugIn()
  await app.chooseDisplay({ port: display.path })
  await app.page.getByRole('radio', { name: 'Align left' }).check()
  await app.goTo('Characters')
  await app.page.getByRole('gridcell', { name: 'Row 1, column 1' }).click()
  for (const key of ['ArrowDown', 'Space', 'ArrowRight', 'Space']) await app.page.keyboard.press(key)
  await app.goTo('Animation')
  await app.typeLines('Fresh bread', 'We ')
  await app.button('Insert ①').click()
  await app.button('Duplicate').click()
  await app.typeLines('Gift cards', 'at the till')
  await app.button('Move earlier').click()
  await expectLines(app.page.getByTestId('layer-1'), 'Gift cards', 'at the till')
  await expectLines(app.page.getByTestId('layer-2'), 'Fresh bread', 'We \ufffd')
  await app.page.getByRole('slider', { name: /Each layer stays for/ }).fill('500')
  await app.expectAccessible()

  await app.button('Step').click()
  await expectLines(app.preview, 'Gift cards', 'at the till')
  await app.button('Step').click()
  await expectLines(app.preview, 'Fresh bread', 'We \ufffd')
  await app.button('Play preview').click()
  await expectLines(app.preview, 'Gift cards', 'at the till')
  await app.button('Pause').click()
  await app.expectNothingSent(display)

  await app.write()
  await expect.poll(display.hex).toMatch(/1b5331.*1b5332.*1b44030a$/)
  expect(display.afterPowerCycle().lines).toEqual(padLines('Welcome!', 'Have a nice day'))
  const written = display.hex().length
  await app.button('Start on display').click()
  // Playing leaves the user character on, which the till's text would show.
  await expect(app.dialog).toContainText('░ → ①')
  await app.acceptReview()
  await expect.poll(() => display.hex().slice(written)).toMatch(/1b2501.*1b44030a$/)
  expect(display.hex().slice(written)).not.toMatch(/1b26|1b53|0205/)
  expect(dotArt(display.emulator.frame(500))[1][3]).toEqual(['#....', '##...', ...Array(5).fill('.....')])
  await app.button('Stop on display').click()
  await expect.poll(() => display.emulator.isMoving(0)).toBe(false)
})

test('Firich’s layer 1 is the welcome message', async ({ app, scratch }) => {
  await app.openProfile(
    scratch.write('firich.json', profile(FIRICH, { welcome: ['Hello'], layers: [['Clash']] })),
  )
  await app.goTo('Animation')
  await expect(app.page.getByRole('heading', { name: 'Layer 1: the welcome message' })).toBeVisible()
  await app.button('Move it to a free layer').click()
  await expectLines(app.page.getByTestId('layer-2'), 'Clash')
  await app.page.getByLabel('Layer 2 plays').check()
  await expect(app.page.getByText('the preview is approximate')).toBeVisible()
  await app.typeLines('Changed here')
  await app.goTo('Welcome')
  await expect(app.page.getByLabel('Upper line', { exact: true })).toHaveValue('Changed here')
})

test('scrolling text keeps to its limit, and a set without blinking says which has it', async ({ app }) => {
  await app.acceptSample()
  await app.chooseDisplay({ model: 'POS90 VFD', commandSet: 'Aedex' })
  await app.goTo('Animation')
  await expect(app.page.getByText('choose one of these command sets: Epson, LD220, ADM788.')).toBeVisible()
  await app.page.getByLabel('Text to scroll').fill('x'.repeat(46))
  await expect(app.page.getByRole('alert')).toContainText('46 characters, and 45 fit')
  await app.expectAccessible()

  await app.page.getByLabel('Text to scroll').fill('Big sale')
  await app.button('Step').click()
  await app.button('Step').click()
  await expectLines(app.preview, 'ig sale', '  Have a nice day')
})

test('with reduced motion a moving display is shown at rest', async ({ app }) => {
  await app.acceptSample()
  await app.page.emulateMedia({ reducedMotion: 'reduce' })
  await app.goTo('Animation')
  await app.page.getByRole('radio', { name: 'Scrolling and blinking' }).check()
  await app.page.getByLabel('Text to scroll').fill('Big sale')
  await app.button('Start on display').click()
  await expectLines(app.virtual, 'Big sale', '  Have a nice day')

  // By the second calm step of the preview, the display's own text has long moved on.
  await app.button('Play preview').click()
  await expect(app.preview).not.toHaveAttribute('data-lines', /^B?ig sale/)
  await expectLines(app.virtual, 'Big sale', '  Have a nice day')
})
