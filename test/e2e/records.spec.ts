import { cpSync } from 'node:fs'
import { runCli } from '../support/cli'
import { POSUA, profile } from '../support/profiles'
import { RELEASED_DATA } from '../support/released'
import { expect, test } from './support/fixtures'

const chosen = (app, name) => app.page.getByRole('button', { name })

test('a data folder of version 1.0 opens whole, with its doubt about a line', async ({ launch, scratch }) => {
  cpSync(RELEASED_DATA, scratch.pathOf('home'), { recursive: true })
  const app = await launch()
  await expect(chosen(app, /COM3 POSUA LPOS-VFD · 19200 8N1/)).toBeVisible()
  await expect(app.page.getByLabel('Upper line', { exact: true })).toHaveValue('Welcome to {store}')
  await app.goTo('Rollout')
  await expect(app.page.getByRole('main')).toContainText('1 of 3')

  // Choosing the display does not settle the doubt.
  await app.chooseDisplay({ port: 'COM5' })
  await app.goTo('Settings')
  await app.page.getByRole('radio', { name: 'History' }).check()
  await expect(app.page.getByRole('row', { name: /9600 8N1 \/ 38400 8N1 Interrupted/ })).toBeVisible()
  await expect(app.button('Use 9600 8N1')).toBeVisible()
  await app.button('Use 38400 8N1').click()
  await expect(chosen(app, /COM5 POSUA LPOS-VFD · 38400 8N1/)).toBeVisible()
  await expect(app.button('Use 9600 8N1')).toBeHidden()
  await expect(app.notices).toBeEmpty()
})

test('the window follows what the command line does to its display', async ({ app, scratch, plugIn }) => {
  const display = plugIn()
  await app.chooseDisplay({ port: display.path })
  const file = scratch.write(
    'fast.json',
    profile(POSUA, { welcome: ['By command'], settings: { baud: 19200 } }),
  )
  await runCli(scratch.pathOf('home'), ['apply', file, '--port', display.path])
  await expect(chosen(app, /POSUA LPOS-VFD · 19200 8N1/)).toBeVisible()
  await app.goTo('Settings')
  await app.page.getByRole('radio', { name: 'History' }).check()
  await expect(app.page.getByRole('row', { name: /By command/ })).toBeVisible()
})
