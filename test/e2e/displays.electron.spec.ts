import { EVENT_CHANNEL } from '../../shared/ipc/channels'
import { expect, test } from './support/fixtures'

/** A test cannot give a pseudo-terminal USB ids, so these ports are added to every list that the window gets. */
async function listPorts(app, ports) {
  const { value: list } = await app.call('ports.list')
  await app.electron.evaluate(
    ({ BrowserWindow }, { channel, list, added }) => {
      const { webContents } = BrowserWindow.getAllWindows()[0]
      const send = webContents.send.bind(webContents)
      webContents.send = (to, { name, payload }) =>
        send(to, {
          name,
          payload: name === 'ports.changed' ? { ...payload, ports: [payload.ports[0], ...added] } : payload,
        })
      webContents.send(channel, { name: 'ports.changed', payload: list })
    },
    { channel: EVENT_CHANNEL, list, added: ports },
  )
}

test('a display is found by the name on its label, and comes at its own factory settings', async ({
  app,
  plugIn,
}) => {
  await app.page.getByRole('button', { name: 'Choose display…' }).click()
  await app.dialog.getByLabel('Or type a port').fill(plugIn().path)
  const search = app.dialog.getByRole('searchbox')
  const models = app.dialog.getByRole('group', { name: 'Model' })
  await expect(models.getByRole('radio')).toHaveCount(17)
  await app.expectAccessible()

  await search.fill('no such make')
  await expect(models.getByRole('radio')).toHaveCount(2)
  await expect(models).toContainText('This display is not in the list')

  await search.fill('diebold')
  await expect(models).toContainText('This program can store nothing on it.')
  await search.press('Enter')
  await app.inDialog('Use this display').click()
  await expect(app.page.getByRole('button', { name: 'Choose display…' })).toContainText(/BA63.*9600 8O1/)
})

test('a display with ids of its own is offered when plugged in, and one with a shared id is not', async ({
  app,
  plugIn,
}) => {
  const adapter = { port: plugIn().path, possibleModels: ['bixolon-bcd1100'] }
  const display = { port: plugIn().path, model: 'hp-ld220' }
  const offer = app.page.getByRole('status').filter({ hasText: 'is plugged in' })
  await listPorts(app, [adapter, display])
  await expect(offer).toContainText(`HP LD220 is plugged in at ${display.port}`)
  await app.button('Use it').click()

  await expect(offer).toBeHidden()
  await expect(app.page.getByRole('button', { name: 'Choose display…' })).toContainText(
    `${display.port}HP LD220 · 9600 8N1`,
  )
})
