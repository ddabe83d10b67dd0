import { POSUA, profile } from '../support/profiles'
import { expect, expectLines, test } from './support/fixtures'

test('a dropped profile opens once edits are answered for, and another file is refused', async ({
  app,
  scratch,
}) => {
  const input = await app.page.context().newCDPSession(app.page)
  async function drop(path) {
    const data = { items: [], files: [path], dragOperationsMask: 1 }
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await input.send('Input.dispatchDragEvent', { type, x: 500, y: 150, data })
  }

  await app.typeLines('Not saved')
  await drop(scratch.write('notes.txt', 'Buy milk'))
  await expect(app.notices).toContainText('notes.txt')
  await expect(app.page.getByLabel('Upper line', { exact: true })).toHaveValue('Not saved')

  await drop(scratch.write('shop.poledisplay', profile(POSUA, { welcome: ['Dropped', 'in'] })))
  await app.inDialog('Don’t save').click()
  await expectLines(app.preview, 'Dropped', 'in')
  await expect(app.page).toHaveTitle(/^shop\.poledisplay/)
})
