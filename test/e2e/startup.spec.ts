import { readFileSync, readdirSync } from 'node:fs'
import { unzipSync } from 'fflate'
import { expect, test } from './support/fixtures'

const FOLDER = 'pole-display-greeting'

/** Presses the dialog's main button, and gives the files: from the folder in Electron, or from a browser's download. */
async function saveFolder(app, scratch) {
  if (app.electron) {
    await app.answerDialog('showOpenDialog', { filePaths: [scratch.path] })
    await app.inDialog('Make the folder').click()
    await expect(app.dialog).toContainText(scratch.pathOf(FOLDER))
    const names = readdirSync(scratch.pathOf(FOLDER))
    return Object.fromEntries(
      names.map((name) => [`${FOLDER}/${name}`, readFileSync(scratch.pathOf(`${FOLDER}/${name}`))]),
    )
  }
  const download = app.page.waitForEvent('download')
  await app.inDialog('Download the folder').click()
  return unzipSync(readFileSync(await (await download).path()))
}

test('a display that stores no greeting gets a start-up folder from the main button', async ({
  app,
  scratch,
}) => {
  await expect(app.button('Show at every start')).not.toHaveClass(/primary/)
  await app.chooseDisplay({ model: 'POS90 VFD' })
  await app.typeLines('Bakery', 'Open 8-20')
  await expect(app.button('Write to display')).toBeHidden()
  await expect(app.button('Show at every start')).toHaveClass(/primary/)
  await app.button('Show at every start').click()

  const port = app.dialog.getByLabel('port on the POS computer')
  await port.fill('/dev/ttyS1')
  await expect(app.dialog.getByRole('alert')).toContainText('is not a Windows port')
  await port.fill('com 12')
  await expect(app.dialog.getByRole('alert')).toBeHidden()
  await app.expectAccessible()

  const files = await saveFolder(app, scratch)
  const textOf = (name) => Buffer.from(files[`${FOLDER}/${name}`]).toString('latin1')
  expect(textOf('greeting.cmd')).toContain('set "PORT=COM12"')
  expect(textOf('part-1.bin')).toMatch(/Bakery[^]*Open 8-20/)
  await expect(app.dialog).toContainText('install.cmd')
})
