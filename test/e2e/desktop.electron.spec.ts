import { once } from 'node:events'
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { pathToFileURL } from 'node:url'
import { HEART, POSUA, profile } from '../support/profiles'
import { desktop } from './support/desktop'
import { expect, expectLines, test } from './support/fixtures'

const upperLine = ({ page }) => page.getByLabel('Upper line', { exact: true })
const welcomeFile = (scratch, name) =>
  scratch.write(`${name}.poledisplay`, profile(POSUA, { welcome: [name, ''] }))
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'))
const CLEAN_EXIT = [0, null]

test('a menu item and its shortcut each act once', async ({ app }) => {
  const { menu, press } = desktop(app)
  const aligned = (side) => app.page.getByRole('radio', { name: `Align ${side}` })
  await aligned('left').check()
  await upperLine(app).fill('Edited')
  await aligned('right').check()

  await press('Z')
  await expectLines(
    app.preview,
    'Edited',
    await app.page.getByLabel('Lower line', { exact: true }).inputValue(),
  )
  await menu('Edit', 'Undo')
  await expect(upperLine(app)).not.toHaveValue('Edited')
  await expect(aligned('left')).toBeChecked()
  await press('Z', 'shift')
  await expect(upperLine(app)).toHaveValue('Edited')
  await expect(aligned('left')).toBeChecked()

  // In another text box, Undo is about that box and leaves the profile alone.
  await menu('Display', 'Choose display…')
  const port = app.dialog.getByLabel('Or type a port')
  await port.pressSequentially('C')
  await menu('Edit', 'Undo')
  await expect(port).toHaveValue('')
  await expect(upperLine(app)).toHaveValue('Edited')
})

test('opens a profile from the command line, from a second start and from the recent ones', async ({
  launch,
  scratch,
}) => {
  const [first, , third] = ['First', 'Second', 'Third one'].map((name) => welcomeFile(scratch, name))
  const app = await launch({ args: [first] })
  await expectLines(app.preview, 'First')
  await app.launchAgain(['Second.poledisplay'], scratch.path)
  await expectLines(app.preview, 'Second')

  await upperLine(app).fill('Edited')
  await app.launchAgain([pathToFileURL(third).href])
  await app.inDialog('Don’t save').click()
  await expectLines(app.preview, 'Third one')
  expect(app.electron.windows()).toHaveLength(1)
  await desktop(app).close()
  await app.exited

  const next = await launch()
  const { menu, recent } = desktop(next)
  expect(await recent()).toEqual(['Third one.poledisplay', 'Second.poledisplay', 'First.poledisplay'])
  await menu('File', 'Recent profiles', 'Second.poledisplay')
  await expectLines(next.preview, 'Second')
  rmSync(first)
  await menu('File', 'Recent profiles', 'First.poledisplay')
  await expect(next.notices).toContainText(first)
  await expectLines(next.preview, 'Second')
})

test('closes without a question when nothing is at stake, and remembers its size', async ({
  launch,
  scratch,
}) => {
  const size = ({ page }) => page.evaluate(() => [window.outerWidth, window.outerHeight])
  const first = await launch()
  await first.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].setSize(1010, 705))
  await expect.poll(() => size(first)).toEqual([1010, 705])
  await desktop(first).close()
  expect(await first.exited).toEqual(CLEAN_EXIT)

  // As if the screen that it was on had been unplugged.
  const saved = scratch.pathOf('home/window.json')
  writeFileSync(saved, JSON.stringify({ ...readJson(saved), x: 30_000 }))
  const second = await launch()
  await expect.poll(() => size(second)).toEqual([1010, 705])
  expect(await second.page.evaluate(() => window.screenX < window.screen.width)).toBe(true)
})

test('asks before losing an edit, even one made an instant before closing', async ({ launch, scratch }) => {
  const first = await launch()
  const { close, questions } = desktop(first)
  // With its timers stopped, the page never gets round to sending the edit by itself.
  await first.page.evaluate(() => void (window.setTimeout = () => 0))
  await upperLine(first).fill('Last moment')
  await close('Cancel')
  await expect.poll(questions).toEqual([expect.stringContaining('Save them?')])

  await first.answerDialog('showSaveDialog', { filePath: scratch.pathOf('missing/shop.poledisplay') })
  await close('Save')
  await expect(first.notices).toContainText('shop.poledisplay')

  const path = scratch.pathOf('shop.poledisplay')
  await first.answerDialog('showSaveDialog', { filePath: path })
  await close('Save')
  expect(await first.exited).toEqual(CLEAN_EXIT)
  expect(readJson(path).welcome[0]).toBe('Last moment')

  const second = await launch()
  await expect(second.page).toHaveTitle(/^shop\.poledisplay/)
  await upperLine(second).fill('Thrown away')
  await desktop(second).close('Don’t save')
  expect(await second.exited).toEqual(CLEAN_EXIT)
  expect(readJson(path).welcome[0]).toBe('Last moment')
  await expect(upperLine(await launch())).not.toHaveValue('Thrown away')
})

test('a signal ends it without a question, and the edit is back at the next start', async ({ launch }) => {
  test.skip(process.platform === 'win32', 'Windows has no signals')
  const first = await launch()
  await upperLine(first).fill('Interrupted')
  first.electron.process().kill('SIGTERM')
  expect(await first.exited).toEqual(CLEAN_EXIT)
  await expect(upperLine(await launch())).toHaveValue('Interrupted')
})

test('asks before quitting or a shutdown during a write, and then sends no more', async ({
  launch,
  plugIn,
  scratch,
}) => {
  const display = plugIn()
  // At 1200 baud this takes long enough to be interrupted.
  const glyphs = Array.from({ length: 90 }, (_, index) => ({ code: 160 + index, rows: HEART }))
  const app = await launch({
    args: [scratch.write('full.poledisplay', profile(POSUA, { glyphs, settings: { baud: 19200 } }))],
  })
  const { close, holdsUpShutdown, questions } = desktop(app)
  await expect(app.page).toHaveTitle(/^full/)
  expect(await holdsUpShutdown()).toBe(false)
  await app.chooseDisplay({ port: display.path, baud: '1200' })
  await app.startWrite()
  await expect.poll(display.hex).not.toBe('')

  await close('Keep writing')
  await expect.poll(questions).toEqual([expect.stringContaining('A display is being written')])
  expect(await holdsUpShutdown('Keep writing')).toBe(true)
  await expect.poll(questions).toEqual([expect.stringContaining('A display is being written')])
  await close('Stop and quit')
  expect(await app.exited).toEqual(CLEAN_EXIT)
  // The baud rate is the profile's last step.
  expect(display.baud()).toBe(1200)
})

test('file dialogs open in the folder that was last used', async ({ launch, scratch }) => {
  const app = await launch({ args: [welcomeFile(scratch, 'shop')] })
  await expect(app.page).toHaveTitle(/^shop/)
  mkdirSync(scratch.pathOf('copies'))
  await app.electron.evaluate(({ dialog }, filePath) => {
    globalThis.offered = []
    dialog.showSaveDialog = dialog.showOpenDialog = async (_, { defaultPath }) => {
      globalThis.offered.push(defaultPath)
      return { filePath, filePaths: [] }
    }
  }, scratch.pathOf('copies/copy.poledisplay'))
  await desktop(app).press('s', 'shift')
  await expect(app.page).toHaveTitle(/^copy/)
  await desktop(app).press('o')
  await expect
    .poll(() => app.electron.evaluate(() => globalThis.offered))
    .toEqual([scratch.pathOf('shop.poledisplay'), scratch.pathOf('copies')])
})

test('exports diagnostics from the Help menu', async ({ app, scratch }) => {
  await app.acceptSample()
  await app.write()
  const saved = await app.saved(scratch.pathOf('report.json'), () =>
    desktop(app).menu('Help', 'Export diagnostics…'),
  )
  expect(JSON.parse(saved)).toMatchObject({
    system: { platform: process.platform, electron: expect.any(String) },
    devices: [{ port: 'virtual', history: [expect.anything()] }],
  })
})

test('the page has no Node, reaches no network, goes nowhere, and is refused bad calls', async ({
  app,
  scratch,
}) => {
  const { page } = app
  expect(
    await page.evaluate(() => [typeof require, typeof process, Object.keys(window.poleDisplayBridge)]),
  ).toEqual(['undefined', 'undefined', ['call', 'listen']])

  const call = (...args) => page.evaluate((given) => window.poleDisplayBridge.call(...given), args)
  const path = welcomeFile(scratch, 'Private')
  for (const bad of [
    ['toString'],
    ['session.setPreferences', { theme: 7 }],
    ['profile.open', { path }],
    ['profile.open', { id: path }],
  ])
    expect(await call(...bad)).toMatchObject({ ok: false, refused: true })

  let connections = 0
  const server = createServer((socket) => {
    connections++
    socket.destroy()
  })
    .listen(0, '127.0.0.1')
    .unref()
  await once(server, 'listening')
  const url = `http://127.0.0.1:${server.address().port}/`
  const home = page.url()
  expect(
    await page.evaluate(
      (to) =>
        fetch(to).then(
          () => 'answered',
          () => 'refused',
        ),
      url,
    ),
  ).toBe('refused')
  expect(await page.evaluate((to) => window.open(to), url)).toBeNull()
  expect(await page.evaluate(() => Notification.requestPermission())).toBe('denied')
  const navigation = await app.electron.evaluate(
    ({ webContents }, to) =>
      new Promise((resolve) => {
        const [contents] = webContents.getAllWebContents()
        contents.once('will-navigate', ({ defaultPrevented }) =>
          resolve({ defaultPrevented, url: contents.getURL() }),
        )
        void contents.executeJavaScript(`location.href = ${JSON.stringify(to)}`)
      }),
    url,
  )
  expect(navigation).toEqual({ defaultPrevented: true, url: home })
  expect(connections).toBe(0)
  server.close()
})
