import { appendFileSync } from 'node:fs'
import { hasPseudoTerminals } from '../support/pty-display'
import { padLines } from '../support/profiles'
import { bulkOut, usbCapture } from '../support/usb-capture'
import { expect, expectLines, test } from './support/fixtures'

/** Clear, and "Хлеб 45" in code page 866. */
const TRAFFIC = Buffer.from('0c95aba5a1203435', 'hex')

test('says why a POS program’s text is wrong, and mends the display', async ({ app, plugIn }) => {
  test.skip(!hasPseudoTerminals, 'Pseudo-terminals need Linux')
  const { page } = app
  const display = plugIn({ line: { baud: 19200, parity: 'none' } })
  await app.chooseDisplay({ port: display.path, baud: '19200' })
  await app.goTo('Test bench')
  await page.getByRole('radio', { name: 'Listen', exact: true }).check()
  await app.button('Start listening').click()
  appendFileSync(await page.getByLabel('Listening on').inputValue(), TRAFFIC)

  const diagnosis = page.getByRole('region', { name: 'Diagnosis' })
  await expect(diagnosis).toContainText('seems to be in code page 866, where it reads “Хлеб”')
  await expectLines(diagnosis.getByRole('img', { name: /^As it is/ }), 'ò½Ñí 45')
  await expectLines(diagnosis.getByRole('img', { name: /^As it was meant/ }), 'Хлеб 45')
  await app.expectAccessible()

  await app.button('Put “Russia” into the profile').click()
  await expect(app.button('“Russia” is in the profile')).toBeDisabled()
  await app.button('Write to display').click()
  await app.dialog.getByRole('checkbox', { name: /^I accept that the POS program’s text/ }).check()
  await app.dialog.getByRole('checkbox', { name: /^The display on/ }).check()
  await app.inDialog('Write').click()
  await expect(diagnosis).toContainText('No usual mistake was found')

  display.afterPowerCycle()
  await app.button('Replay').click()
  await expect.poll(display.lines).toEqual(padLines('Хлеб 45'))
})

test('offers a command set as a setting, “Find my letters”, or no cause at all', async ({ app, scratch }) => {
  const { page } = app
  const diagnosis = page.getByRole('region', { name: 'Diagnosis' })
  const open = (name, hex) =>
    app.pick(scratch.write(name, Buffer.from(hex, 'hex')), () => app.button('Open capture…').click())
  await app.chooseDisplay({ model: 'Partner Tech CD-7220' })
  await app.goTo('Test bench')

  await open('epson.bin', '0c1f240102546561')
  await app.button('Put “Epson” into the profile').click()
  await expect(app.button('“Epson” is in the profile')).toBeDisabled()
  // The display is still in its old command set, until the profile is written.
  await expect(diagnosis).toContainText('is in CD5220')

  await open('third-line.bin', '0c5465611b6c0103546f74616c')
  await expect(diagnosis).toContainText(/The cause is not recognised.*has an argument out of range/)
  await expectLines(diagnosis.getByRole('img', { name: /^As it is/ }), 'TeaTotal')
  await app.expectAccessible()

  await open('greek.bin', '0ccae1f6ddf220322e3530')
  await diagnosis.getByRole('button', { name: 'Find my letters…' }).click()
  await expect(app.dialog.getByRole('textbox').first()).toHaveValue('Καφές')
})

test('opens a dump in another format, and asks which USB device is the display', async ({ app, scratch }) => {
  const { page } = app
  const open = (name, content) =>
    app.pick(scratch.write(name, content), () => app.button('Open capture…').click())
  const lastEntry = () => page.getByRole('listbox', { name: 'Traffic' }).press('End')
  await app.goTo('Test bench')

  await open('till.txt', '54 65 61')
  await expect(page.getByText('If these numbers are bytes in hex')).toBeVisible()
  await page.getByLabel('Format').selectOption({ label: 'plain hex' })
  await expect(page.getByText('Read as plain hex.')).toBeVisible()
  await expectLines(app.preview, 'Tea')

  await open('till.pcap', usbCapture([bulkOut(5, '0c41'), bulkOut(6, '1b6352 0c 80f0')]))
  await expect(page.getByRole('alert')).toContainText('which of these is the display')
  await app.button('USB device 1.6').click()
  await expect(page.getByText('what was sent to USB device 1.6')).toBeVisible()
  await lastEntry()
  await expectLines(app.preview, 'АЁ')
  await expect(app.preview).toHaveAttribute('title', /may show something else/)
  await app.expectAccessible()
})

test('one click gives a CD-7220 the command set that the POS program uses', async ({
  app,
  plugIn,
  scratch,
}) => {
  test.skip(!hasPseudoTerminals, 'Pseudo-terminals need Linux')
  const display = plugIn({ model: 'partner-cd7220' })
  await app.chooseDisplay({ port: display.path, model: 'Partner Tech CD-7220' })
  await app.goTo('Test bench')
  const inEpson = Buffer.from('\x0c\x1f\x24\x01\x01Tea\x1f\x24\x01\x02Total 2.40')
  await app.pick(scratch.write('pos.bin', inEpson), () => app.button('Open capture…').click())

  await app.button('Put “Epson” into the profile').click()
  await app.write()
  expect(display.hex()).toContain('0205433103')
  await app.button('Replay').click()
  await expect.poll(display.lines).toEqual(padLines('Tea', 'Total 2.40'))
})
