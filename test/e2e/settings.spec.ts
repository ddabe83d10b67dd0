import { mkdirSync } from 'node:fs'
import { POSUA, padLines } from '../support/profiles'
import { expect, expectLines, test } from './support/fixtures'

const choose = (app, label, option) =>
  app.page.getByLabel(label, { exact: true }).selectOption({ label: option })
const acceptChangedText = (app) => app.dialog.getByRole('checkbox', { name: /^I accept/ }).check()
const openPart = (app, name) => app.page.getByRole('radio', { name }).check()

test('stores baud, parity and character set, follows the line, and asks whether it is readable', async ({
  app,
  plugIn,
}) => {
  await app.acceptSample()
  const display = plugIn()
  await app.chooseDisplay({ port: display.path })
  await app.goTo('Settings')
  await choose(app, 'Baud rate', '38400')
  await choose(app, 'Parity', 'Odd')
  await choose(app, 'Character set', 'Sweden (code page 858)')
  await expect(app.page.getByText('has no command for brightness')).toBeVisible()
  await app.expectAccessible()
  await app.button('Write to display').click()
  await app.dialog.getByRole('checkbox', { name: /^The display on/ }).check()
  await acceptChangedText(app)
  await app.inDialog('Write').click()

  await expect(app.dialog).toContainText('now uses 38400 8O1')
  await expect(app.dialog).toContainText('Set the POS program')
  await app.expectAccessible()
  expect(display.hex()).toMatch(/0205533503.*0205423603.*0205503503/)
  expect([display.baud(), display.lines()]).toEqual([38400, padLines('CODE OK', 'abc XYZ 0123456789')])
  await app.inDialog('Yes, it is readable').click()
  await expect.poll(display.lines).toEqual(padLines('      Welcome!', '  Have a nice day'))

  await openPart(app, 'History')
  await expect(app.page.getByRole('row', { name: /9600 8N1 → 38400 8O1 Sent/ })).toBeVisible()
  await app.expectAccessible()
})

test('a write can be stopped between steps, and an earlier profile written again', async ({ app }) => {
  await app.acceptSample()
  await app.goTo('Settings')
  await choose(app, 'Baud rate', '300')
  await app.startWrite()
  await app.inDialog('Yes, it is readable').click()
  await expect(app.dialog).toBeHidden()

  // At 300 baud each step takes long enough to stop in.
  await app.goTo('Welcome')
  await app.typeLines('Slow', 'write')
  await app.startWrite()
  await expect(app.dialog.getByRole('status')).toContainText('Store welcome line 1')
  await app.inDialog('Stop after this step').click()
  await expect(app.dialog).toContainText(/Cancelled after [23] of 5 steps/)
  await expect(app.dialog.getByRole('listitem').nth(1)).toHaveText('Store welcome line 1')
  await app.inDialog('Close').click()

  await app.goTo('Settings')
  await openPart(app, 'History')
  await app.page
    .getByRole('row', { name: /Welcome!/ })
    .getByRole('button', { name: 'Write again' })
    .click()
  await app.inDialog('Don’t save').click()
  await app.inDialog('Write').click()
  await app.inDialog('Yes, it is readable').click()
  await expect(app.dialog).toBeHidden()
  await app.powerCycleVirtual()
  await expectLines(app.virtual, '      Welcome!', '  Have a nice day')
})

test('finds a display whose settings were lost, then erases its welcome message', async ({ app }) => {
  await app.acceptSample()
  await app.goTo('Settings')
  await choose(app, 'Baud rate', '4800')
  await app.startWrite()
  await app.inDialog('Yes, it is readable').click()
  await expect(app.dialog).toBeHidden()
  await app.chooseDisplay({ baud: '19200' })

  await openPart(app, 'Connection and service')
  await app.expectAccessible()
  await app.button('Find my display').click()
  await app.inDialog('Start').click()
  const shown = app.dialog.getByRole('img', { name: /^Virtual display/ })
  let code
  const readCode = async () => (code = /CODE (\d+) /.exec(await shown.getAttribute('data-lines'))?.[1])
  await expect.poll(readCode, { intervals: [100], timeout: 30_000 }).toBeDefined()
  await app.dialog.getByLabel('The number after CODE').fill(code)
  await app.inDialog('Continue').click()
  await app.inDialog('None of these').click()
  await expect(app.dialog).toContainText('at 4800 8N1')
  await app.inDialog('Use this display').click()

  await app.button('Erase…').click()
  await expect(app.dialog).toContainText('also resets the user characters and the baud rate')
  await acceptChangedText(app)
  await app.inDialog('Write').click()
  await expect(app.dialog).toContainText('now uses 9600 8N1')
  await expectLines(app.virtual, 'CODE OK', 'abc XYZ 0123456789')
})

test('after a crash during a line change, both settings are offered', async ({ launch, scratch }) => {
  const [before, after] = [9600, 19200].map((baud) => ({ baud, parity: 'none' }))
  mkdirSync(scratch.pathOf('home'))
  scratch.write('home/settings.json', { version: 1, preferences: { lastPort: 'COM77' } })
  const facts = { model: POSUA, line: before, possibleLines: [before, after] }
  scratch.write('home/displays.json', {
    version: 1,
    displays: [{ id: 'COM77-1', places: [{ port: 'COM77' }], facts }],
  })

  const app = await launch()
  await expect(app.button('Use 9600 8N1')).toBeVisible()
  await app.button('Use 19200 8N1').click()
  await expect(app.page.getByRole('button', { name: /COM77 POSUA LPOS-VFD · 19200 8N1/ })).toBeVisible()
  await expect(app.button('Use 9600 8N1')).toBeHidden()
})

test('Firich’s switches follow the settings, and the settings follow the switches', async ({ app }) => {
  const switchesOn = () =>
    app.page
      .getByRole('switch', { checked: true })
      .evaluateAll((all) => all.map((one) => one.ariaLabel).join(' '))
  await app.chooseDisplay({ model: 'Firich FV-2029' })
  await app.goTo('Settings')
  await choose(app, 'Character set', 'Russia (code page 866)')
  await choose(app, 'Baud rate', '19200')
  await expect.poll(switchesOn).toBe('SW2 SW3 SW6 SW7')
  await app.expectAccessible()

  const meaning = app.page.getByTestId('dip-meaning')
  await app.page.getByRole('switch', { name: 'SW7' }).click()
  await expect(meaning).toContainText('not in the manual')
  await app.page.getByRole('switch', { name: 'SW6' }).click()
  await app.page.getByRole('switch', { name: 'SW2' }).click()
  await expect(meaning).toHaveText('These mean: Epson commands; character set: User characters; 19200 baud.')
})

test('a CD-7220 stores a command set, and the window goes on in it', async ({ app, plugIn }) => {
  const display = plugIn({ model: 'partner-cd7220' })
  await app.chooseDisplay({ port: display.path, model: 'Partner Tech CD-7220' })
  await app.acceptSample()
  await app.goTo('Settings')
  await choose(app, 'Command set', 'Aedex')
  await choose(app, 'Baud rate', '19200')
  await app.startWrite()

  // Aedex ignores plain text, so this line shows only if it was sent in Aedex.
  await expect.poll(display.lines).toEqual(padLines('CODE OK', 'abc XYZ 0123456789'))
  expect(display.hex()).toMatch(/0205433403.*02054c31.*0205423703/)
  await app.inDialog('Yes, it is readable').click()
  await expect.poll(display.lines).toEqual(padLines('      Welcome!', '  Have a nice day'))
})

test('switches between CDC and HID by recipe and by the guided steps, and offers CDC for what HID cannot do', async ({
  app,
}) => {
  await app.acceptSample()
  await app.goTo('Settings')
  await openPart(app, 'Connection and service')
  await app.button('Switch to HID').click()
  await expect(app.dialog).toContainText('has not published the bytes')
  await app.expectAccessible()
  await app.inDialog('Start').click()
  await expect(app.dialog).toContainText('answers in HID mode')
  await app.inDialog('Done').click()
  await app.button('Show now').click()
  await expectLines(app.virtual, '      Welcome!', '  Have a nice day')

  await app.button('Write to display').click()
  await expect(app.dialog).toContainText('Not available in HID mode: welcome message')
  await app.inDialog('Switch to CDC').click()
  await app.dialog.getByRole('radio', { name: 'With MPOS-Master' }).check()
  await app.inDialog('Start').click()
  await app.inDialog('Simulate MPOS-Master').click()
  await app.inDialog('Done').click()
  await app.inDialog('Write').click()
  await expect(app.dialog).toBeHidden()
})
