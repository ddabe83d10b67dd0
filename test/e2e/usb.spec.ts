import { readFileSync } from 'node:fs'
import { POSUA, profile } from '../support/profiles'
import { TO_CDC, TO_HID, inOrder, receipt, switchToCdc, switchToHid } from '../support/switch-story'
import { bulkOut, usbCapture } from '../support/usb-capture'
import { expect, expectLines, test } from './support/fixtures'

test('learns the switch from captures, shows its bytes, and remembers it', async ({ app, scratch }) => {
  const remembered = scratch.pathOf(`home/recipes/${POSUA}.json`)
  const choose = (story) =>
    app.pick(
      scratch.write('switch.pcapng', usbCapture(inOrder(story), { container: 'pcapng', linkType: 249 })),
      () => app.inDialog('Choose the capture…').click(),
    )
  await app.goTo('Settings')
  await app.page.getByRole('radio', { name: 'Connection and service' }).check()
  await app.button('Switch to HID').click()
  await app.inDialog('Learn the switch…').click()
  await app.dialog.getByRole('radio', { name: 'Linux' }).check()
  await expect(app.dialog).toContainText('tcpdump -i usbmon0')
  await app.dialog.getByRole('radio', { name: 'Windows' }).check()
  await expect(app.dialog).toContainText('USBPcap')
  await app.expectAccessible()

  await choose([bulkOut(5, '55'.repeat(5000)), switchToHid(5, 6)])
  await expect(app.dialog.getByRole('alert')).toContainText('looks like a firmware update')

  await choose([receipt(2), switchToHid(5, 6, [])])
  await app.dialog.getByRole('button', { name: /^Device 1\.5/ }).click()
  await expect(app.dialog.getByRole('listitem')).toHaveText(['Send 1B 7E, then wait 80 ms', 'Send 48 0D'])
  await expect(app.dialog).toContainText('writes its whole project')
  await app.expectAccessible()
  await app.inDialog('Save the recipe').click()
  await expect(app.dialog).toContainText('Recipe: POSUA LPOS-VFD')

  await app.inDialog('Learn the switch…').click()
  await choose([switchToCdc(3, 5)])
  await app.inDialog('Save the recipe').click()
  await expect(app.inDialog('Forget')).toBeVisible()
  expect(JSON.parse(readFileSync(remembered, 'utf8'))).toMatchObject({ toCdc: TO_CDC, toHid: TO_HID })
  await app.inDialog('Forget').click()
  await expect(app.dialog).toContainText('has not published the bytes')
})

test('a profile’s mode is reached within the write, either way', async ({ app, scratch }) => {
  for (const [usbMode, note] of [
    ['hid', 'At the end, the display is switched to HID mode. The recipe is used for this.'],
    ['cdc', 'First the display is switched to CDC mode. The recipe is used for this.'],
  ]) {
    const text = `In ${usbMode}`
    await app.openProfile(
      scratch.write(`${usbMode}.json`, profile(POSUA, { welcome: [text], settings: { usbMode } })),
    )
    await expectLines(app.preview, text)
    await app.button('Write to display').click()
    await expect(app.dialog).toContainText(note)
    await app.inDialog('Write').click()
    await expect(app.dialog).toBeHidden()
    await expectLines(app.virtual, text)
    await app.goTo('Settings')
    await app.page.getByRole('radio', { name: 'Connection and service' }).check()
    await expect(app.page.getByText(`The display is in ${usbMode.toUpperCase()} mode.`)).toBeVisible()
  }
})
